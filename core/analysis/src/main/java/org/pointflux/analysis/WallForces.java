package org.pointflux.analysis;

import java.util.Arrays;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;

/** The force of a flow on its walls, which is the momentum that the numerical flux carries through them. */
public final class WallForces {
    private final int momentum;
    private final int dimension;

    /**
     * Prepares for the simulations of a law.
     *
     * @param law the law
     * @throws InputException if it has no {@link ConservationLaw#momentum()}
     */
    public WallForces(ConservationLaw law) {
        momentum = law.momentum()
                .orElseThrow(() -> new InputException("Forces need an equation with a momentum; this one has "
                        + String.join(", ", law.conserved()) + "."));
        dimension = law.dimension();
    }

    /**
     * {@return the force on a wall, with a component for each axis} In two dimensions it is per unit of span.
     *
     * @param simulation the simulation, or what its observer is shown
     * @param wall the boundary's name
     * @throws InputException if there is no such boundary
     */
    public double[] on(Progress simulation, String wall) {
        return Arrays.copyOfRange(simulation.boundaryFlux(wall), momentum, momentum + dimension);
    }

    /** The part of a wall's force that diffusion carries. */
    double[] friction(Progress simulation, String wall) {
        return Arrays.copyOfRange(simulation.diffusiveFlux(wall), momentum, momentum + dimension);
    }
}
