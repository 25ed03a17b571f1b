package org.pointflux.api.physics;

/**
 * A Dirichlet condition for a law with {@link Diffusion}: values at which the points of a boundary are held, as a no-slip
 * wall holds the velocity. What it takes to hold them counts as the boundary's diffusive flux, and so gives a wall's
 * friction and heat flux. One instance is shared by all threads.
 */
@FunctionalInterface
public interface HeldState {
    /**
     * Gives a state the boundary's values, and leaves the rest of it free. Doing so twice must change nothing more.
     *
     * @param position the point's position
     * @param normal the boundary's outward unit normal there
     * @param time the time
     * @param state the conserved variables, to be changed, and the law's fields; it is not complete, and may not be admissible
     */
    void hold(double[] position, double[] normal, double time, double[] state);
}
