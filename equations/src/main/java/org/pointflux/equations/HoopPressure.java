package org.pointflux.equations;

import org.pointflux.api.physics.Axisymmetry;
import org.pointflux.api.physics.IdealGas;

/** The axisymmetric terms of an inviscid gas without swirl. */
final class HoopPressure implements Axisymmetry {
    private static final int RADIAL = 1;

    private final IdealGas gas;

    HoopPressure(IdealGas gas) {
        this.gas = gas;
    }

    @Override
    public void addHoopTerms(double[] state, double[] terms) {
        terms[gas.momentumIndex(RADIAL)] += gas.pressure(state);
    }

    /** A ring that grows at the rate v / y loses density at that rate, and pressure gamma times as fast. */
    @Override
    public double expansionSpeed(double[] state) {
        return gas.gamma() * Math.max(0, gas.velocity(state, RADIAL));
    }
}
