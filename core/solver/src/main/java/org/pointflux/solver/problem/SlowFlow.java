package org.pointflux.solver.problem;

import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.run.Solution;

/**
 * Points out a slow flow of gas past walls, whose pressures an upwind flux gets wrong without {@link LowMachFlux}. In one
 * dimension a slow flow is only sound, which needs no such help.
 */
public final class SlowFlow {
    /** Below this greatest Mach number, the scaling more than halves an airfoil's false drag. */
    private static final double SLOW = 0.25;

    /** A gas that is slower still is at rest. */
    private static final double STILL = 1e-6;

    /** Pressures that differ by more than this fraction will drive a fast flow, as in a blast. */
    private static final double EVEN = 0.1;

    private SlowFlow() {}

    /** Warns if a state is such a flow, and returns whether it did. Every rank must call it. */
    public static boolean warn(Problem problem, Solution state, Context context) {
        if (!(problem.law() instanceof Gas gas)
                || gas.dimension() == 1
                || problem.flux() instanceof LowMachFlux
                || problem.boundaries().byName().values().stream().noneMatch(condition -> condition.isWall())) {
            return false;
        }
        // The greatest Mach number and pressure, and the negative of the least pressure.
        double[] extremes = {0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double[] point = new double[gas.stateSize()];
        int stored = problem.stored();
        problem.cloud().share().own().forEach(i -> {
            for (int k = 0; k < stored; k++) {
                point[k] = state.conserved(k, i);
            }
            gas.derive(point);
            double squares = 0;
            for (int axis = 0; axis < gas.dimension(); axis++) {
                squares += gas.velocity(point, axis) * gas.velocity(point, axis);
            }
            extremes[0] = Math.max(extremes[0], Math.sqrt(squares) / gas.soundSpeed(point));
            extremes[1] = Math.max(extremes[1], gas.pressure(point));
            extremes[2] = Math.max(extremes[2], -gas.pressure(point));
        });
        problem.ranks().max(extremes);
        boolean slow = extremes[0] > STILL && extremes[0] < SLOW && extremes[1] + extremes[2] < EVEN * extremes[1];
        if (slow) {
            context.warn("The flow is slow, at most Mach " + Messages.number(extremes[0], 2)
                    + ", so the flux's dissipation will spoil its pressures and forces."
                    + " Set scheme.low-mach = true, with the flux \"hllc\" or \"roe\" at order 2"
                    + (problem.steady() ? " and time.type = \"newton\"." : "."));
        }
        return slow;
    }
}
