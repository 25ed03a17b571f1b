package org.pointflux.solver.residual;

import org.pointflux.api.physics.ConservationLaw;

/**
 * How much of the jump to its ghost state a wall sees in a steady flow of second order. That jump adds {@code rho c} times
 * the velocity toward the wall to its pressure. In subsonic flow this velocity is only an error, largest round a nose, and
 * the term is a false drag that the wall's own pressures do not show. So there the wall takes the pressure alone. In
 * supersonic flow the term turns the gas at a corner, and halves the overshoot at a shock's foot. One instance serves one thread.
 */
final class SteadyWall {
    /** The jump fades in from Mach 1 to this. A switch would keep a run from settling. */
    private static final double SUPERSONIC = 1.5;

    private final ConservationLaw law;
    private final int momentum;
    private final double[] direction;

    /** Takes a law that has a momentum. */
    SteadyWall(ConservationLaw law) {
        this.law = law;
        momentum = law.momentum().orElseThrow();
        direction = new double[law.dimension()];
    }

    /** The fraction of the jump, for the complete state at a face. The Mach number comes from the waves, so any law has one. */
    double kept(double[] state) {
        double squares = 0;
        for (int axis = 0; axis < direction.length; axis++) {
            squares += state[momentum + axis] * state[momentum + axis];
        }
        if (squares == 0) {
            return 0;
        }
        for (int axis = 0; axis < direction.length; axis++) {
            direction[axis] = state[momentum + axis] / Math.sqrt(squares);
        }
        double slowest = law.slowestWave(state, direction);
        double fastest = law.fastestWave(state, direction);
        return slowest > 0 ? Math.min(1, 2 * slowest / (fastest - slowest) / (SUPERSONIC - 1)) : 0;
    }
}
