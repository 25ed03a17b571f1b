package org.pointflux.solver;

import org.pointflux.api.physics.Columns;

/** The solver's own loops over columns. Both implementations do the same arithmetic in the same order. */
interface Lanes {
    /** The limiter's corner is rounded where the room is within this share of what the slope needs. */
    double ROUNDING = 0.2;

    /** Where {@link #slopes} puts how far each point's neighbours lie above it, and (as a negative number) below it. */
    int ABOVE = 3 * SlopeGroup.SIZE;

    int BELOW = 4 * SlopeGroup.SIZE;

    /** {@code out[at + k] = 0}. */
    void clear(int count, double[] out, int at);

    /** {@code sums[to + k] += a[i + k] b[j + k]}. */
    void addProduct(int count, double[] a, int i, double[] b, int j, double[] sums, int to);

    /** {@code out[at + k] = a[from + k] + b[from + k] sign}. */
    void combine(int count, double[] a, double[] b, int from, double sign, double[] out, int at);

    /** {@code u[at + k] += weight (base[from + k] - euler[start + k])}, a form whose weights sum to exactly 1. */
    void blend(int count, double[] u, int at, double weight, double[] base, int from, double[] euler, int start);

    /** Carries each variable along its slopes, by the offsets that begin at a column of the geometry. */
    void carry(
            int count,
            int dimension,
            int variables,
            Columns values,
            Columns slopes,
            Columns geometry,
            int offsets,
            Columns out);

    /**
     * Finds one variable's slopes in a group. Each is scaled down until no face's value passes the neighbours' by more
     * than the {@link Leeway}, as in Barth and Jespersen's limiter, but with its corner rounded off.
     *
     * @param values the variable in each of the group's rows
     * @param slopes takes the slopes, axis after axis, 0 where a value is NaN; then {@link #ABOVE} and {@link #BELOW}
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
