package org.pointflux.solver;

/** The solver's own loops over columns. Both implementations do the same arithmetic in the same order. */
interface Lanes {
    /** {@code sums[to + k] += f[flux + k] geometry[area + k] sign}. */
    void spread(int count, double[] f, int flux, double[] geometry, int area, double[] sums, int to, double sign);

    /** {@code u[at + k] += sums[sum + k] scale[k]}. */
    void advance(int count, double[] u, int at, double[] sums, int sum, double[] scale);

    /** {@code u[at + k] += weight (base[from + k] - u[at + k])}, a form whose weights sum to exactly 1. */
    void blend(int count, double[] u, int at, double weight, double[] base, int from);
}
