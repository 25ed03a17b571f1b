package org.pointflux.equations;

import java.util.Optional;
import org.pointflux.api.physics.Diffusion;

/**
 * Fick's law for a scalar: {@code g = -k grad u}.
 *
 * @param constant the diffusivity k, unless it varies
 * @param place where a state holds it if it varies, and else -1
 */
record ScalarDiffusion(double constant, int place) implements Diffusion {
    /** The diffusion of a constant diffusivity, or none if that is 0. */
    static Optional<Diffusion> of(double diffusivity) {
        return diffusivity == 0 ? Optional.empty() : Optional.of(new ScalarDiffusion(diffusivity, -1));
    }

    @Override
    public double addFlux(double[] state, double[][] gradients, double[] normal, double[] flux) {
        double diffusivity = place < 0 ? constant : state[place];
        for (int axis = 0; axis < normal.length; axis++) {
            flux[0] -= diffusivity * gradients[0][axis] * normal[axis];
        }
        return diffusivity;
    }

    @Override
    public boolean isIsotropic(int variable) {
        return true;
    }
}
