package org.pointflux.casefile.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import org.pointflux.geometry.Interpolator;

/**
 * Carries shallow water over to points that sample the bed differently. The surface keeps its level and the depth follows
 * from the new bed, so a lake at rest stays at rest. Dry land stays dry, and a thin sheet on a slope keeps its depth.
 */
final class FreeSurfaceTransfer {
    /** Beside deeper water, a point counts as dry below this fraction of that depth, since a bank keeps a film. */
    private static final double FILM = 0.01;

    /** Anywhere, it does so below this fraction of the greatest depth. */
    private static final double TRACE = 1e-6;

    private final double[][] primitives;
    private final double[] depths;
    private final double[] levels;
    private final double trace;

    /** Takes the old points' primitive variables, of which the depth is the first, and the heights of their surface. */
    FreeSurfaceTransfer(double[][] primitives, double[] levels) {
        this.primitives = primitives;
        this.depths = primitives[0];
        this.levels = levels;
        this.trace = TRACE * Arrays.stream(depths).max().orElse(0);
    }

    /** The depth at the place of an old point, over a new bed. */
    double depth(int old, double bed) {
        return depths[old] <= trace || bed + depths[old] == levels[old] ? depths[old] : Math.max(0, levels[old] - bed);
    }

    /** The primitive variables at a place among old points, over a new bed. */
    double[] interpolate(Interpolator.Weights weights, double bed) {
        int[] points = weights.points();
        double deepest = Arrays.stream(points).mapToDouble(j -> depths[j]).max().orElseThrow();
        double film = Math.max(trace, FILM * deepest);
        IntPredicate isWet = j -> depths[j] > film;
        int[] wet = Arrays.stream(points).filter(isWet).toArray();
        double[] values = new double[primitives.length];
        if (wet.length == 0) {
            values[0] = weights.apply(j -> depths[j]);
            return values;
        }
        // The points come nearest first. The nearest wet one stands in for the dry ones, whose level is the bed's.
        Arrays.setAll(values, k -> weights.apply(j -> primitives[k][isWet.test(j) ? j : wet[0]]));
        double level = weights.apply(j -> levels[isWet.test(j) ? j : wet[0]]);
        DoubleSummaryStatistics surface =
                Arrays.stream(wet).mapToDouble(j -> levels[j]).summaryStatistics();
        // Dry land below the level lies ahead of a front or behind a dike. A bank above it tells nothing of that.
        int witness = Arrays.stream(points)
                .filter(j -> isWet.test(j) || levels[j] < surface.getMin() - film)
                .findFirst()
                .orElseThrow();
        if (surface.getMax() - surface.getMin() > deepest) {
            // The surface falls by more than the water is deep, so its level is known less well than its depth.
            values[0] = weights.apply(j -> depths[j]);
        } else {
            values[0] = isWet.test(witness) ? Math.max(0, level - bed) : depths[witness];
        }
        return values;
    }
}
