package org.pointflux.solver;

/** The solver's own loops over columns. Both implementations do the same arithmetic in the same order. */
interface Lanes {
    /** The limiter's corner is rounded where the room is within this share of what the slope needs. */
    double ROUNDING = 0.2;

    /** {@code sums[to + k] += f[flux + k] geometry[area + k] sign}. */
    void spread(int count, double[] f, int flux, double[] geometry, int area, double[] sums, int to, double sign);

    /** {@code u[at + k] += sums[sum + k] scale[k]}. */
    void advance(int count, double[] u, int at, double[] sums, int sum, double[] scale);

    /** {@code u[at + k] += weight (base[from + k] - u[at + k])}, a form whose weights sum to exactly 1. */
    void blend(int count, double[] u, int at, double weight, double[] base, int from);

    /** {@code out[at + k] += slopes[slope + k] geometry[offset + k]}. */
    void extend(int count, double[] slopes, int slope, double[] geometry, int offset, double[] out, int at);

    /**
     * Finds one variable's slopes in a group. Each is scaled down until no face's value passes the neighbours' by more
     * than the {@link Leeway}, as in Barth and Jespersen's limiter, but with its corner rounded off.
     *
     * @param values the variable in each of the group's rows
     * @param slopes takes the slopes, axis after axis; 0 where a value is NaN
     */
    void slopes(
            SlopeGroup group,
            int dimension,
            double[] values,
            double share,
            double range,
            double floor,
            double[] slopes);
}
