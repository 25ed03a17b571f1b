package org.pointflux.solver.march;

import org.pointflux.api.space.Ranks;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.residual.Residual;

/**
 * Holds a scalar to its maximum principle in super-steps, whose stages are no convex combinations. Their first stage is a plain
 * Euler step, and so shows how fast boundaries, sources or a converging flow really widen the scalar's range.
 */
final class ScalarBounds {
    /** As a fraction of the scalar's greatest size. */
    private static final double ROUND_OFF = 1e-13;

    private final Layout layout;
    private final Ranks ranks;

    /** For the start, the first stage and the result: the greatest value, and the negative of the least. */
    private final double[] extremes = new double[6];

    ScalarBounds(Residual residual) {
        layout = residual.layout;
        ranks = residual.problem.ranks();
    }

    /**
     * Whether a step has widened the range at most twice as fast as its first stage did. Every rank must ask.
     *
     * @param fraction the first stage's part of the step
     */
    boolean hold(double[] start, double[] first, double fraction, double[] result) {
        measure(start, 0);
        measure(first, 2);
        measure(result, 4);
        ranks.max(extremes);
        double slack = ROUND_OFF * Math.max(extremes[0], extremes[1]);
        for (int side = 0; side < 2; side++) {
            double growth = extremes[2 + side] - extremes[side];
            if (extremes[4 + side] - extremes[side] > slack + (growth > 0 ? 2 * growth / fraction : 0)) {
                return false;
            }
        }
        return true;
    }

    private void measure(double[] values, int place) {
        double greatest = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < layout.points(); slot++) {
            greatest = values[slot] > greatest ? values[slot] : greatest;
            least = values[slot] < least ? values[slot] : least;
        }
        extremes[place] = greatest;
        extremes[place + 1] = -least;
    }
}
