package org.pointflux.api.space;

/** A box along the axes. */
public final class Bounds {
    private final double[] min;
    private final double[] max;

    /**
     * Makes a box.
     *
     * @param min its least corner
     * @param max its greatest corner
     */
    public Bounds(double[] min, double[] max) {
        this.min = min.clone();
        this.max = max.clone();
    }

    /** {@return the number of axes} */
    public int dimension() {
        return min.length;
    }

    /**
     * {@return the least coordinate}
     *
     * @param axis the axis, from 0
     */
    public double min(int axis) {
        return min[axis];
    }

    /**
     * {@return the greatest coordinate}
     *
     * @param axis the axis, from 0
     */
    public double max(int axis) {
        return max[axis];
    }

    /**
     * {@return the length of a side}
     *
     * @param axis the axis, from 0
     */
    public double length(int axis) {
        return max[axis] - min[axis];
    }

    /** {@return the length of the longest side} */
    public double longestSide() {
        double longest = 0;
        for (int axis = 0; axis < min.length; axis++) {
            longest = Math.max(longest, length(axis));
        }
        return longest;
    }

    /**
     * {@return whether a position lies in the box, once that is widened on every side}
     *
     * @param position the position
     * @param margin how far to widen the box
     */
    public boolean contains(double[] position, double margin) {
        for (int axis = 0; axis < min.length; axis++) {
            if (position[axis] < min[axis] - margin || position[axis] > max[axis] + margin) {
                return false;
            }
        }
        return true;
    }

    /**
     * {@return the distance below which two places in this box count as one} It is a billionth of the spacing, or
     * eight units in the last place of the coordinates if that is more.
     *
     * @param spacing the distance between points
     */
    public double tolerance(double spacing) {
        double farthest = 0;
        for (int axis = 0; axis < min.length; axis++) {
            farthest = Math.max(farthest, Math.max(Math.abs(min[axis]), Math.abs(max[axis])));
        }
        return Math.max(1e-9 * spacing, 8 * Math.ulp(farthest));
    }
}
