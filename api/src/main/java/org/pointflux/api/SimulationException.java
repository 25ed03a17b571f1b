package org.pointflux.api;

/** A computation on valid input could not go on. The message says when and where, and suggests a remedy. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Reports a failed computation.
     *
     * @param message the text for the user
     */
    public SimulationException(String message) {
        super(message);
    }
}
