package org.pointflux.api.physics;

/** The right-hand side s of {@code du/dt + div f(u) = s}. It is treated explicitly. */
@FunctionalInterface
public interface Source {
    /**
     * Evaluates the source.
     *
     * @param state the complete state
     * @param position its position
     * @param time the time of the stage
     * @param rates takes the rate of each conserved variable
     */
    void at(double[] state, double[] position, double time, double[] rates);
}
