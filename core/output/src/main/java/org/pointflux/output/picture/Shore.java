package org.pointflux.output.picture;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds where water covers a terrain, as a wetness at each point that is positive at the wet ones. It is made so that its
 * interpolant vanishes along a smooth shoreline, which does not follow the steps of the cloud.
 */
final class Shore {
    /** The neighbours' weight in an indicator. It is under 1, so that they cannot change a point's sign. */
    private static final double SMOOTHING = 0.9;

    private Shore() {}

    /** The wetness for some depths. On a bank it is the height of the water beside it above the bed, so a lake meets its true shore. */
    static double[] ofDepths(Terrain terrain, double[] depths, double wetDepth) {
        double[] levels = new double[depths.length];
        Arrays.setAll(levels, i -> depths[i] > wetDepth ? terrain.bed[i] + depths[i] : Double.NaN);
        double[] beside = terrain.meanAround(levels);
        double[] wetness = new double[depths.length];
        Arrays.setAll(wetness, i -> {
            double depth = depths[i] > 0 ? depths[i] : 0;
            double onBank = beside[i] - terrain.bed[i];
            return (depth <= wetDepth && onBank < 0 ? onBank : depth) - wetDepth;
        });
        return wetness;
    }

    /** The wetness where it is only known which points are wet. The shoreline then runs about half-way to the dry ones. */
    static double[] ofPoints(Terrain terrain, IntPredicate isWet) {
        double[] signs = new double[terrain.bed.length];
        Arrays.setAll(signs, i -> isWet.test(i) ? 1 : -1);
        double[] around = terrain.meanAround(signs);
        Arrays.setAll(signs, i -> signs[i] + (Double.isNaN(around[i]) ? 0 : SMOOTHING * around[i]));
        return signs;
    }

    /** The values of the wet points, carried on to the dry ones beside them, with NaN at all others. */
    static double[] extend(Terrain terrain, double[] wetValues, double[] wetness) {
        double[] extended = terrain.meanAround(wetValues);
        Arrays.setAll(extended, i -> wetness[i] > 0 ? wetValues[i] : extended[i]);
        return extended;
    }
}
