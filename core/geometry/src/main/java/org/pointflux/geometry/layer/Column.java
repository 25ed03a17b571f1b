package org.pointflux.geometry.layer;

import org.pointflux.geometry.Vector;

/**
 * A straight line of layer points, before it is known where it must stop.
 *
 * @param point the index of the boundary point that it stands on
 * @param foot that point's position
 * @param ray its direction and rows
 * @param spacing the generator's spacing at the foot
 * @param gap the distance from the foot to the nearest other column's
 * @param upright the least ratio of a point's distance from its own wall to its height, which is 1 on a flat wall
 */
record Column(int point, Vector foot, Ray ray, double spacing, double gap, double upright) {
    Vector at(int row) {
        return foot.plus(ray.direction().times(ray.rows().height(row)));
    }

    /** The distance from a row's point to its nearest neighbour. */
    double thickness(int row) {
        return Math.min(gap, ray.rows().step(row));
    }
}
