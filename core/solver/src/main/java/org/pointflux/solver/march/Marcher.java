package org.pointflux.solver.march;

import java.util.Map;
import org.pointflux.api.Context;
import org.pointflux.solver.residual.Residual;

/** Advances a state by its {@link Residual}, one step at a time. Every rank must make the same calls. */
public interface Marcher {
    /** The marcher that an integrator asks for, with the initial state evaluated. It takes over the state's arrays. */
    static Marcher of(
            Residual residual, double[][] state, double time, StepControl control, Counters counters, Context context) {
        return control.integrator()
                .steadyGoal()
                .map(goal -> control.integrator()
                        .implicitMethod()
                        .<Marcher>map(
                                method -> new ImplicitMarcher(residual, state, time, goal, counters, method, context))
                        .orElseGet(() -> new LocalStepMarcher(residual, state, time, goal, control, counters, context)))
                .orElseGet(() -> new TimeAccurateMarcher(residual, state, time, control, counters, context));
    }

    /** The present state, by slot. */
    double[][] state();

    /** The present time; toward a steady state, the number of steps. */
    double time();

    /** Takes one step that does not pass an end, and evaluates its result. A stage that fails leaves the state as it was. */
    void step(double end);

    /** Evaluates the present state again, after the residual has been used for another. */
    void refresh();

    /** Toward a steady state, the size of the residual as a fraction of its peak; else NaN. */
    default double relativeResidual() {
        return Double.NaN;
    }

    default boolean isSteady() {
        return false;
    }

    /** Adds to a bookmark what it needs, beside the {@link Counters}, to resume with the same bits. */
    default void save(Map<String, Double> bookmark) {}
}
