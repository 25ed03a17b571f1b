package org.pointflux.geometry;

import java.util.Arrays;
import java.util.List;

/** A flat convex polygon in space, which may be empty. Its corners run anticlockwise round its normal. */
public final class ConvexPolygon {
    private static final ConvexPolygon EMPTY = new ConvexPolygon(new Vector[0]);

    private final Vector[] corners;

    private ConvexPolygon(Vector[] corners) {
        this.corners = corners;
    }

    /**
     * {@return the polygon through some corners}
     *
     * @param corners the corners, in order
     */
    public static ConvexPolygon of(Vector... corners) {
        return new ConvexPolygon(corners.clone());
    }

    /** {@return its corners} */
    public List<Vector> corners() {
        return List.of(corners);
    }

    /** {@return whether nothing is left of it} */
    public boolean isEmpty() {
        return corners.length == 0;
    }

    /**
     * {@return the part behind a plane, where {@code normal . x <= height}}
     *
     * @param normal the plane's normal, of any length
     * @param height the value of {@code normal . x} on the plane
     */
    public ConvexPolygon behind(Vector normal, double height) {
        int beyond = 0;
        for (Vector corner : corners) {
            beyond += normal.dot(corner) > height ? 1 : 0;
        }
        if (beyond == 0 || beyond == corners.length) {
            return beyond == 0 ? this : EMPTY;
        }
        Vector[] kept = new Vector[corners.length + beyond];
        int count = 0;
        Vector last = corners[corners.length - 1];
        double before = normal.dot(last) - height;
        for (Vector corner : corners) {
            double excess = normal.dot(corner) - height;
            if ((excess > 0) != (before > 0)) {
                kept[count++] = last.plus(corner.minus(last).times(before / (before - excess)));
            }
            if (excess <= 0) {
                kept[count++] = corner;
            }
            last = corner;
            before = excess;
        }
        return new ConvexPolygon(count == kept.length ? kept : Arrays.copyOf(kept, count));
    }

    /**
     * {@return the greatest product of a corner with a direction}
     *
     * @param direction the direction
     */
    public double reach(Vector direction) {
        double reach = Double.NEGATIVE_INFINITY;
        for (Vector corner : corners) {
            double product = direction.dot(corner);
            reach = product > reach ? product : reach;
        }
        return reach;
    }

    /** {@return the greatest distance of a corner from the origin} */
    public double radius() {
        double squared = 0;
        for (Vector corner : corners) {
            squared = corner.dot(corner) > squared ? corner.dot(corner) : squared;
        }
        return Math.sqrt(squared);
    }

    /** {@return its area times its unit normal} */
    public Vector area() {
        Vector sum = Vector.ZERO;
        for (int k = 2; k < corners.length; k++) {
            sum = sum.plus(twiceArea(k));
        }
        return sum.times(0.5);
    }

    /** {@return its centroid; without an area, one of its corners} */
    public Vector centroid() {
        Vector sum = Vector.ZERO;
        double total = 0;
        for (int k = 2; k < corners.length; k++) {
            double weight = twiceArea(k).length();
            sum = sum.plus(corners[k - 1]
                    .minus(corners[0])
                    .plus(corners[k].minus(corners[0]))
                    .times(weight));
            total += 3 * weight;
        }
        return isEmpty() ? Vector.ZERO : corners[0].plus(sum.times(total > 0 ? 1 / total : 0));
    }

    private Vector twiceArea(int corner) {
        return corners[corner - 1].minus(corners[0]).cross(corners[corner].minus(corners[0]));
    }
}
