package org.pointflux.runner.setup;

import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Settings;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.solver.SimulationBuilder;

/** The section [time]. */
public record Clock(TimeIntegrator integrator, Settings settings) {
    public Clock {
        if (integrator.steadyGoal().isEmpty() && settings.find(CommonKeys.END).isEmpty()) {
            throw new InputException("end is missing: give the time to stop at.");
        }
    }

    /** The time to stop at; toward a steady state, the most steps. */
    public double end() {
        return integrator
                .steadyGoal()
                .map(goal -> (double) goal.mostSteps())
                .orElseGet(() -> settings.get(CommonKeys.END));
    }

    public boolean isSteady() {
        return integrator.steadyGoal().isPresent();
    }

    /** How much of the run is done, from 0 to 1. */
    public double share(Progress progress) {
        double fallen = integrator
                .steadyGoal()
                .map(goal -> Math.log(progress.residual()) / Math.log(goal.tolerance()))
                .filter(share -> share > 0)
                .orElse(0.0);
        return Math.max(progress.time() / end(), fallen);
    }

    /** Where the run stands, in a few words. */
    public String describe(Progress progress) {
        return (isSteady()
                        ? "residual " + Messages.number(progress.residual(), 2)
                        : "t = " + Messages.number(progress.time(), 4))
                + ", step " + progress.steps();
    }

    void configure(SimulationBuilder builder) {
        builder.cfl(settings.get(CommonKeys.CFL));
        settings.find(CommonKeys.LARGEST_STEP).ifPresent(builder::largestStep);
    }
}
