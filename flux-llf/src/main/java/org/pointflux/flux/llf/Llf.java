package org.pointflux.flux.llf;

import java.util.Optional;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;

/**
 * The local Lax-Friedrichs (Rusanov) flux: the mean of the physical fluxes, less half the jump times the fastest wave
 * speed. Within the step limit, forward Euler with it is a convex combination of admissible states.
 */
public final class Llf implements NumericalFlux {
    private final ConservationLaw law;
    private final int variables;

    private Llf(ConservationLaw law) {
        this.law = law;
        this.variables = law.conserved().size();
    }

    @Override
    public double compute(double[] left, double[] right, double[] normal, double[] flux) {
        double speed = Math.max(law.waveSpeed(left, normal), law.waveSpeed(right, normal));
        for (int k = 0; k < variables; k++) {
            flux[k] = 0.5 * speed * (left[k] - right[k]);
        }
        law.addFlux(left, normal, 0.5, flux);
        law.addFlux(right, normal, 0.5, flux);
        return speed;
    }

    @Override
    public Optional<BlockFlux> blocks() {
        return law.blocks().map(blocks -> new LlfBlocks(blocks, variables));
    }

    /** Offers {@code llf}. */
    public static final class Provider implements NumericalFlux.Provider {
        @Override
        public String name() {
            return "llf";
        }

        @Override
        public String description() {
            return "Local Lax-Friedrichs, for any law. Diffusive, and keeps density and pressure positive.";
        }

        @Override
        public NumericalFlux create(Settings settings, ConservationLaw law) {
            return new Llf(law);
        }
    }
}
