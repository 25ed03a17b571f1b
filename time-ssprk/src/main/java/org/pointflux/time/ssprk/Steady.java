package org.pointflux.time.ssprk;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.api.run.TimeIntegrator;

/** Offers {@code steady}. It takes local time steps with SSPRK(4,2), whose four stages allow three times the Euler step. */
public final class Steady implements TimeIntegrator.Provider {
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", "The fraction of its peak to which the residual must fall.")
            .above(0)
            .atMost(1)
            .orElse(1e-6);
    private static final Option<Integer> MAX_STEPS = Option.integer(
                    "max-steps", "The steps after which the run warns and writes its results.")
            .atLeast(1)
            .orElse(20_000);

    private record LocalTimeStepping(int order, List<Stage> stages, Optional<SteadyGoal> steadyGoal)
            implements TimeIntegrator {}

    @Override
    public String name() {
        return "steady";
    }

    @Override
    public String description() {
        return "Marches to a steady state, each point with its own step. It needs no end.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TOLERANCE, MAX_STEPS);
    }

    @Override
    public TimeIntegrator create(Settings settings) {
        return new LocalTimeStepping(
                2,
                Tableau.Ssprk42.STAGES,
                Optional.of(new SteadyGoal(settings.get(TOLERANCE), settings.get(MAX_STEPS))));
    }
}
