package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.space.Ranks;

/**
 * How far a value at a face may pass those of the neighbours. It shrinks as the spacing to the power 3/2: slower than
 * a smooth extremum flattens, which therefore keeps its slope, and fast enough for a shock's overshoot to vanish. It is a
 * share of the variable's range, or of its own size where that is less and the variable keeps its sign, as a density does.
 */
final class Leeway {
    /** In spacings. Toward a steady state it is larger, since a limiter that keeps switching never settles. */
    private static final double REACH = 0.5;

    private static final double STEADY_REACH = 5;
    private static final double LARGEST = 0.05;
    /** A point counts as dry below this share of the greatest depth. */
    private static final double DRY = 1e-4;

    final double share;
    /** For each sloped variable: its range, and what is added to its size if it changes sign. */
    final double[] ranges;

    final double[] floors;
    double dryBelow;

    /** For each sloped variable, each tile's extremes. */
    final double[][] least;

    final double[][] greatest;

    private final Ranks ranks;

    /** For each sloped variable, its greatest value and the negative of its least. */
    private final double[] extremes;

    Leeway(Problem problem, int tiles) {
        ranks = problem.ranks();
        extremes = new double[2 * problem.stored()];
        double across = Math.pow((double) problem.cloud().share().wholeSize(), 1.0 / problem.dimension());
        share = Math.min(LARGEST, Math.pow((problem.localSteps() ? STEADY_REACH : REACH) / across, 1.5));
        ranges = new double[problem.stored()];
        floors = new double[ranges.length];
        least = new double[ranges.length][tiles];
        greatest = new double[ranges.length][tiles];
    }

    /** The leeway of a variable that has a value. */
    double of(int variable, double value) {
        return Math.min(Math.abs(value) + floors[variable], ranges[variable]) * share;
    }

    /** Draws the conclusions from the tiles' extremes. */
    void update() {
        Arrays.fill(extremes, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < ranges.length; k++) {
            for (int t = 0; t < least[k].length; t++) {
                extremes[2 * k] = Math.max(extremes[2 * k], greatest[k][t]);
                extremes[2 * k + 1] = Math.max(extremes[2 * k + 1], -least[k][t]);
            }
        }
        ranks.max(extremes);
        for (int k = ranges.length - 1; k >= 0; k--) {
            double high = extremes[2 * k];
            double low = -extremes[2 * k + 1];
            ranges[k] = high - low;
            floors[k] = 10 * Math.max(0, Math.min(-low, high));
            dryBelow = DRY * high;
        }
    }
}
