package org.pointflux.linear;

/** A cheap approximation to the inverse of a matrix. */
@FunctionalInterface
public interface Preconditioner {
    /** {@return the identity, which leaves a Krylov method unpreconditioned} */
    static Preconditioner identity() {
        return (residual, correction) -> System.arraycopy(residual, 0, correction, 0, residual.length);
    }

    /**
     * Solves {@code A correction = residual} approximately.
     *
     * @param residual the right-hand side, with zeros at the copies; it must not be changed
     * @param correction takes the result; its entries at the copies need only be finite
     */
    void apply(double[] residual, double[] correction);
}
