/** Boundary layers: stretched rows of points along walls, laid into a cloud that a generator has made. */
package org.pointflux.geometry.layer;
