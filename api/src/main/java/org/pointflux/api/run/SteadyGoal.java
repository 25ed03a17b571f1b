package org.pointflux.api.run;

/**
 * When a march to a steady state ends.
 *
 * @param tolerance the fraction of its peak to which the residual must fall
 * @param mostSteps the steps after which to give up
 */
public record SteadyGoal(double tolerance, int mostSteps) {}
