package org.pointflux.geometry.layer;

import org.pointflux.geometry.Vector;

/**
 * A direction in which rows are laid from a boundary point.
 *
 * @param direction a unit vector into the domain
 * @param firstRow the lowest row that gets a point, which is 1 except within a {@link Fan}
 */
record Ray(Vector direction, Rows rows, int firstRow) {}
