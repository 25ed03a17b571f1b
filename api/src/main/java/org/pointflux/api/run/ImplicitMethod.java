package org.pointflux.api.run;

import java.util.Map;

/**
 * The strategy of an implicit march to a steady state: which CFL number to take, how exactly to solve, and whether to
 * keep the result. It knows no physics. Under MPI it runs on every rank and sees the same numbers there, so its choices
 * must depend on nothing else.
 */
@FunctionalInterface
public interface ImplicitMethod {
    /**
     * Takes one step. If it accepts no trial, the state stays as it was, and the step still counts.
     *
     * @param system the equations at the present state
     * @param memory the finite numbers that it keeps from step to step, under names of its own; at first empty. They are
     *     stored in checkpoints, so the method itself must keep nothing.
     */
    void step(ImplicitSystem system, Map<String, Double> memory);
}
