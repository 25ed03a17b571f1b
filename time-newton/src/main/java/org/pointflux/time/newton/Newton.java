package org.pointflux.time.newton;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.run.ImplicitMethod;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.api.run.TimeIntegrator;

/** Offers {@code newton}, which finds a steady state by {@link PseudoTransientContinuation}. */
public final class Newton implements TimeIntegrator.Provider {
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", "The fraction of its peak to which the residual must fall.")
            .above(0)
            .atMost(1)
            .orElse(1e-8);
    private static final Option<Integer> MAX_STEPS = Option.integer(
                    "max-steps", "The steps after which the run warns and writes its results.")
            .atLeast(1)
            .orElse(1000);

    private record Implicit(Optional<SteadyGoal> steadyGoal, Optional<ImplicitMethod> implicitMethod)
            implements TimeIntegrator {
        @Override
        public int order() {
            return 1;
        }

        /** Its step tends to one of forward Euler as the CFL number falls. */
        @Override
        public List<Stage> stages() {
            return List.of(Stage.of(1));
        }
    }

    @Override
    public String name() {
        return "newton";
    }

    @Override
    public String description() {
        return "Finds a steady state implicitly, by a Newton-Krylov method that chooses its own CFL number. It needs no end.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TOLERANCE, MAX_STEPS);
    }

    @Override
    public TimeIntegrator create(Settings settings) {
        return new Implicit(
                Optional.of(new SteadyGoal(settings.get(TOLERANCE), settings.get(MAX_STEPS))),
                Optional.of(new PseudoTransientContinuation()));
    }
}
