package org.pointflux.casefile.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pointflux.api.run.Solution;

/**
 * What a simulation starts from. A start is warm if its state comes from another run, and cold if it comes from the
 * case's expressions.
 *
 * @param state the state at time 0
 * @param cold beside a warm state, the one that the case's expressions give, if it has any
 * @param bookmark the entries of a simulation's bookmark that a warm start begins with
 */
public record StartState(Solution state, Optional<Solution> cold, Map<String, Double> bookmark) {
    /** The entry of a bookmark that a steady run's tolerance is a fraction of. */
    static final String PEAK_RESIDUAL = "peak residual";

    /** The entries that say where an implicit method has damped the slopes begin with this. */
    static final String DAMPED_SLOPES = "slopes";

    /** A cold start. */
    public static StartState of(Solution state) {
        return new StartState(state, Optional.empty(), Map.of());
    }

    /** This start, with a peak residual of at least some size. */
    public StartState judgedBy(double residual) {
        Map<String, Double> seeded = new HashMap<>(bookmark);
        seeded.merge(PEAK_RESIDUAL, residual, Math::max);
        return new StartState(state, cold, seeded);
    }

    /** The state that is nearest to the free stream, whose pressure the coefficients may refer to. */
    public Solution undisturbed() {
        return cold.orElse(state);
    }
}
