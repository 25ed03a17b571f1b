package org.pointflux.solver.kernel;

import org.pointflux.api.physics.Columns;

/** The solver's own loops over the lanes of vectors. Both implementations do the same arithmetic in the same order. */
public interface Lanes {
    /** {@code out[at + k] = 0}. */
    void clear(int count, double[] out, int at);

    /** {@code sums[to + k] += a[i + k] b[j + k]}. */
    void addProduct(int count, double[] a, int i, double[] b, int j, double[] sums, int to);

    /** {@code out[at + k] = a[from + k] + b[from + k] sign}. */
    void combine(int count, double[] a, double[] b, int from, double sign, double[] out, int at);

    /** {@code u[at + k] += weight (base[from + k] - euler[start + k])}, a form whose weights sum to exactly 1. */
    void blend(int count, double[] u, int at, double weight, double[] base, int from, double[] euler, int start);

    /** Carries each variable along its slopes to the faces, by the offsets that begin at a column of the geometry. */
    void extrapolate(
            int count,
            int dimension,
            int variables,
            Columns values,
            Columns slopes,
            Columns geometry,
            int offsets,
            Columns out);

    /**
     * Finds a batch's gradients from its values, and how far each point's neighbours lie above and below it.
     *
     * @param links the number of neighbours that each point has
     * @param weights for each axis, link after link, each point's weight for the difference to that neighbour
     */
    void findGradients(int links, int dimension, double[] weights, GradientBatch batch);

    /**
     * Finds how far a batch's gradients carry the highest and the lowest face from each point.
     *
     * @param offsets the vectors to the faces, in the order of the weights
     */
    void findExcursions(int links, int dimension, double[] offsets, GradientBatch batch);

    /** Gives each point the tolerance {@code min(|value| + floor, range) fraction}. */
    void findTolerances(double floor, double range, double fraction, GradientBatch batch);

    /** Multiplies a batch's gradients by its factors. Where a factor is negative, or either is NaN, the result is 0. */
    void scaleGradients(int dimension, GradientBatch batch);
}
