/** Searches and triangles on point clouds, for components that need them. */
package org.pointflux.geometry;
