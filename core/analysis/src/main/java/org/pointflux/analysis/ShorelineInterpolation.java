package org.pointflux.analysis;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.geometry.Interpolator;

/**
 * Interpolates all of a law's outputs at a place. Between wet and dry points, the surface and the velocity are
 * extrapolated from the wet ones until the surface meets the bed; a plain interpolation would draw the water up the
 * bank.
 */
final class ShorelineInterpolation {
    private static final int DEPTH = 0;

    /** Beside deeper water, a point counts as dry below this fraction of that depth, since a bank keeps a film. */
    private static final double FILM = 0.01;

    private final int outputs;

    /** The place of the surface's height among the outputs, or -1 if the law has no shore. */
    private final int level;

    ShorelineInterpolation(ConservationLaw law) {
        outputs = law.outputs().size();
        level = law.levelOutput().orElse(-1);
    }

    /** The outputs at one place, from those at each point. */
    double[] interpolate(Interpolator.Weights weights, IntFunction<double[]> atPoint) {
        double[] plain = new double[outputs];
        Arrays.setAll(plain, k -> weights.apply(i -> atPoint.apply(i)[k]));
        if (level < 0) {
            return plain;
        }
        int[] points = weights.points();
        double[] depths = new double[points.length];
        double deepest = Double.NEGATIVE_INFINITY;
        double film = Double.POSITIVE_INFINITY;
        for (int k = 0; k < points.length; k++) {
            depths[k] = atPoint.apply(points[k])[DEPTH];
            deepest = Math.max(deepest, depths[k]);
            film = Math.min(film, depths[k]);
        }
        double dry = FILM * deepest;
        if (film >= dry) {
            return plain;
        }
        double[] nearestWet = Arrays.stream(points)
                .mapToObj(atPoint)
                .filter(values -> values[DEPTH] >= dry)
                .findFirst()
                .orElseThrow();
        double[] wet = IntStream.range(0, outputs)
                .mapToDouble(
                        k -> weights.apply(i -> (atPoint.apply(i)[DEPTH] >= dry ? atPoint.apply(i) : nearestWet)[k]))
                .toArray();
        double bed = weights.apply(i -> atPoint.apply(i)[level] - atPoint.apply(i)[DEPTH]);
        // Where the bed falls away from the water, its edge is a front, and the depth tapers toward the dry points.
        boolean isFront = Arrays.stream(points)
                .mapToObj(atPoint)
                .anyMatch(values -> values[DEPTH] < dry && values[level] < nearestWet[level] - dry);
        double depth = isFront ? Math.min(plain[DEPTH], wet[level] - bed) : wet[level] - bed;
        double[] result = depth > film
                ? wet
                : atPoint.apply(points[indexOf(film, depths)]).clone();
        result[DEPTH] = Math.max(film, depth);
        result[level] = bed + result[DEPTH];
        return result;
    }

    private static int indexOf(double value, double[] values) {
        return IntStream.range(0, values.length)
                .filter(k -> values[k] == value)
                .findFirst()
                .orElseThrow();
    }
}
