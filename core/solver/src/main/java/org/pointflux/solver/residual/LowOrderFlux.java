package org.pointflux.solver.residual;

import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;

/** The local Lax-Friedrichs flux, to which a point falls back where the chosen flux has left it not admissible. */
record LowOrderFlux(ConservationLaw law) implements NumericalFlux {
    @Override
    public double compute(double[] left, double[] right, double[] normal, double[] flux) {
        double speed = Math.max(law.waveSpeed(left, normal), law.waveSpeed(right, normal));
        for (int k = 0; k < flux.length; k++) {
            flux[k] = 0.5 * speed * (left[k] - right[k]);
        }
        law.addFlux(left, normal, 0.5, flux);
        law.addFlux(right, normal, 0.5, flux);
        return speed;
    }
}
