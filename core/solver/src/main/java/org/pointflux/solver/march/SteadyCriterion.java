package org.pointflux.solver.march;

import org.pointflux.api.run.SteadyGoal;

/** Says when a march has reached its steady state. */
final class SteadyCriterion {
    /** A residual that is this small a fraction of the state is round-off, and can fall no further. */
    private static final double ROUND_OFF = 1e-14;

    private final double tolerance;
    private final Counters counters;
    private double relativeResidual;

    SteadyCriterion(SteadyGoal goal, Counters counters) {
        this.counters = counters;
        tolerance = goal.tolerance();
    }

    /** Takes the sums, over all ranks, of the squares of the changes that a local step would bring, and of the state. */
    void measure(double[] squares) {
        double size = Math.sqrt(squares[0]);
        counters.peakResidual = Math.max(counters.peakResidual, size);
        relativeResidual = size <= ROUND_OFF * Math.sqrt(squares[1]) ? 0 : size / counters.peakResidual;
    }

    double relativeResidual() {
        return relativeResidual;
    }

    boolean isMet() {
        return relativeResidual <= tolerance;
    }
}
