/**
 * Delaunay triangulations of point clouds in two and three dimensions. {@link org.pointflux.geometry.delaunay.Delaunay}
 * makes them, and {@link org.pointflux.geometry.delaunay.TriangleLocator} finds the triangle that holds a position.
 */
package org.pointflux.geometry.delaunay;
