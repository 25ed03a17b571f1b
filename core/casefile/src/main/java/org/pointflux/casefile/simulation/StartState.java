package org.pointflux.casefile.simulation;

import java.util.Optional;
import org.pointflux.api.run.Solution;

/**
 * What a simulation starts from. A start is warm if its state comes from another run, and cold if it comes from the
 * case's expressions.
 *
 * @param state the state at time 0
 * @param cold beside a warm state, the one that the case's expressions give, if it has any
 * @param peakResidual the least residual that a steady run's tolerance is to be a fraction of; 0 for a cold start
 */
public record StartState(Solution state, Optional<Solution> cold, double peakResidual) {
    /** A cold start. */
    public static StartState of(Solution state) {
        return new StartState(state, Optional.empty(), 0);
    }

    /** The state that is nearest to the free stream, whose pressure the coefficients may refer to. */
    public Solution undisturbed() {
        return cold.orElse(state);
    }
}
