package org.pointflux.runner.setup;

import org.pointflux.api.Settings;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.solver.Simulation;

/** The section [time]. */
record Clock(TimeIntegrator integrator, Settings settings) {
    double end() {
        return settings.get(CommonKeys.END);
    }

    void configure(Simulation.Builder builder) {
        builder.cfl(settings.get(CommonKeys.CFL));
        settings.find(CommonKeys.LARGEST_STEP).ifPresent(builder::largestStep);
    }
}
