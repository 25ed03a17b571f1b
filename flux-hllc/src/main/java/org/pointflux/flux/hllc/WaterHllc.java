package org.pointflux.flux.hllc;

import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.Water;

/**
 * HLLC for shallow water. The depth and the normal discharge have the flux of HLL, and the water that crosses takes its own tangential
 * velocity along. So a shear layer, as between a channel and its flood plain, is not smeared into a false friction.
 */
final class WaterHllc implements NumericalFlux {
    /** Stands for zero in the clipped speeds, so that their difference never vanishes. */
    private static final double TINY = 1e-100;

    private final Water water;

    WaterHllc(Water water) {
        this.water = water;
    }

    @Override
    public double compute(double[] left, double[] right, double[] normal, double[] flux) {
        double slowest = Math.min(Math.min(water.slowestWave(left, normal), water.slowestWave(right, normal)), -TINY);
        double fastest = Math.max(Math.max(water.fastestWave(left, normal), water.fastestWave(right, normal)), TINY);
        double leftWeight = fastest / (fastest - slowest);
        for (int k = 0; k < flux.length; k++) {
            flux[k] = leftWeight * slowest * (right[k] - left[k]);
        }
        water.addFlux(left, normal, leftWeight, flux);
        water.addFlux(right, normal, 1 - leftWeight, flux);
        if (normal.length == 2) {
            double[] upwind = flux[0] < 0 ? right : left;
            double tangential =
                    upwind[0] > water.dryDepth() ? (upwind[2] * normal[0] - upwind[1] * normal[1]) / upwind[0] : 0;
            double change = flux[0] * tangential - (flux[2] * normal[0] - flux[1] * normal[1]);
            flux[1] -= change * normal[1];
            flux[2] += change * normal[0];
        }
        return Math.max(-slowest, fastest);
    }
}
