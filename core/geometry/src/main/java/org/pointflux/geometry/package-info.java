/** Spatial searches, interpolation and small geometric values, for components that need them. */
package org.pointflux.geometry;
