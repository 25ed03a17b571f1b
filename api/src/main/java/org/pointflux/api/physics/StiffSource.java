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
}
