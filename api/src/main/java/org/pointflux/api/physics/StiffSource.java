package org.pointflux.api.physics;

/** A source that is treated implicitly, point by point, after the explicit part of each stage. */
@FunctionalInterface
public interface StiffSource {
    /**
     * Takes an implicit step.
     *
     * @param state a complete state, whose conserved variables take the result
     * @param step the length of the step
     */
    void relax(double[] state, double step);

    /**
     * Takes that step after a forward Euler step of the other terms. A source that takes the part {@code 1 - O(step)} of
     * itself explicitly, at the earlier state, gets a higher {@link #order()} from the integrator.
     *
     * @param earlier the complete state before the Euler step; not to be changed
     * @param state the complete state after it, whose conserved variables take the result
     * @param step the length of both steps
     */
    default void relax(double[] earlier, double[] state, double step) {
        relax(state, step);
    }

    /** {@return the order in time that it allows where it is not stiff} Order 1 keeps the steps shorter beside a boundary. */
    default int order() {
        return 1;
    }
}
