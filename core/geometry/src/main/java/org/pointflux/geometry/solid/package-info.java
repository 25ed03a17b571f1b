/** Shapes in three dimensions. */
package org.pointflux.geometry.solid;
