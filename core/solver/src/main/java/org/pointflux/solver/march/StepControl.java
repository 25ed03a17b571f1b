package org.pointflux.solver.march;

import java.util.Optional;
import org.pointflux.api.run.Schedule;
import org.pointflux.api.run.TimeIntegrator;

/**
 * The user's say in the steps.
 *
 * @param cfl the CFL number: the fraction of the longest stable step that is taken
 * @param schedule what keeps the steps in pace with boundary values and sources that change in time
 */
public record StepControl(TimeIntegrator integrator, double cfl, double largestStep, Optional<Schedule> schedule) {}
