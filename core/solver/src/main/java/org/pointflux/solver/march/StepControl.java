package org.pointflux.solver.march;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pointflux.api.run.Schedule;
import org.pointflux.api.run.TimeIntegrator;

/**
 * The user's say in the steps.
 *
 * @param cfl the CFL number: the fraction of the longest stable step that is taken
 * @param schedule what keeps the steps in pace with boundary values and sources that change in time
 * @param errorTolerance the greatest relative error of a step, if the integrator's embedded method is to control it
 * @param mayFallBack whether a state that is not admissible is repaired by first-order LLF, or ends the run
 * @param superSteps whether stabilised stages may stand in for the integrator's where diffusion limits the step
 */
public record StepControl(
        TimeIntegrator integrator,
        double cfl,
        double largestStep,
        Optional<Schedule> schedule,
        OptionalDouble errorTolerance,
        boolean mayFallBack,
        boolean superSteps) {}
