package org.pointflux.solver.march;

import java.util.Map;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.solver.residual.Residual;

/** Says when a march has reached its steady state: the residual has fallen far enough, and the forces have settled. */
final class SteadyCriterion {
    /** A residual that is this small a fraction of the state is round-off, and can fall no further. */
    private static final double ROUND_OFF = 1e-14;

    /** The {@link ForceSwing} that counts as settled, unless the tolerance is looser. On an airfoil it is 0.002 in lift. */
    private static final double SETTLED = 1e-3;

    private final double tolerance;
    private final Counters counters;
    private final ForceSwing forces;
    private double relativeResidual;
    private boolean met;

    SteadyCriterion(Residual residual, SteadyGoal goal, Counters counters) {
        this.counters = counters;
        tolerance = goal.tolerance();
        forces = new ForceSwing(residual, counters.bookmark);
    }

    /**
     * Judges the state that was last evaluated. Every rank must call it.
     *
     * @param squares the sums, over all ranks, of the squares of the changes that a local step would bring, and of the state
     */
    void measure(double step, double[][] state, double[] squares) {
        double size = Math.sqrt(squares[0]);
        counters.peakResidual = Math.max(counters.peakResidual, size);
        relativeResidual = size <= ROUND_OFF * Math.sqrt(squares[1]) ? 0 : size / counters.peakResidual;
        forces.record(step);
        met = relativeResidual == 0
                || (relativeResidual <= tolerance && forces.isWithin(Math.max(SETTLED, tolerance), state));
    }

    double relativeResidual() {
        return relativeResidual;
    }

    boolean isMet() {
        return met;
    }

    void save(Map<String, Double> bookmark) {
        forces.save(bookmark);
    }
}
