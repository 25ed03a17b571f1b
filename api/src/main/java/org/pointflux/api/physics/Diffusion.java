package org.pointflux.api.physics;

/**
 * The capability of a law whose flux also depends on gradients, through viscosity, heat conduction or diffusion:
 *
 * <pre>du/dt + div (f(u) + g(u, grad w)) = 0</pre>
 *
 * <p>The gradients are those of the primitive variables w, unless {@link #toGradientVariables} changes them. One instance
 * is shared by all threads. Fick's law for a scalar is
 *
 * <pre>{@code
 * (state, gradients, normal, flux) -> {
 *     for (int axis = 0; axis < normal.length; axis++) {
 *         flux[0] -= diffusivity * gradients[0][axis] * normal[axis];
 *     }
 *     return diffusivity;
 * }
 * }</pre>
 */
@FunctionalInterface
public interface Diffusion {
    /**
     * Adds the diffusive flux {@code g . normal}. It must be zero where all gradients are, and linear in the normal.
     *
     * @param state the mean of the complete states on a face's two sides
     * @param gradients for each variable, its derivative along each axis. In a body of revolution a third entry follows:
     *     for the radial component of a vector, that component over the radius; for any other variable, 0.
     * @param normal a unit normal
     * @param flux a zero for each conserved variable, to be added to
     * @return the greatest diffusivity at that state, as an area over a time, such as {@code 4 mu / (3 rho)}. It limits
     *     the time step, and must not depend on the gradients' signs.
     */
    double addFlux(double[] state, double[][] gradients, double[] normal, double[] flux);

    /**
     * Replaces primitive variables by others whose gradients the flux needs, such as the pressure by the temperature.
     * Vectors must keep their places.
     *
     * @param state a complete state
     * @param variables its primitive variables, to be changed
     */
    default void toGradientVariables(double[] state, double[] variables) {}

    /**
     * {@return whether the flux reads a variable's gradient} One that it does not read is given as 0, which saves time.
     *
     * @param variable its index among the gradients
     */
    default boolean needsGradient(int variable) {
        return true;
    }

    /**
     * {@return whether the flux reads a variable's gradient only along the normal, as the laws of Fick and Fourier do} Its part along
     * the face may then be given as 0, which saves time.
     *
     * @param variable its index among the gradients
     */
    default boolean isIsotropic(int variable) {
        return false;
    }

    /**
     * Adds the diffusive part of the {@linkplain Axisymmetry#addHoopTerms hoop term} of a body of revolution. For a gas it
     * is minus the azimuthal viscous stress, in the radial momentum. A scalar has none.
     *
     * @param state a complete state
     * @param gradients as for {@link #addFlux}
     * @param terms an entry for each conserved variable, to be added to
     */
    default void addHoopTerms(double[] state, double[][] gradients, double[] terms) {}
}
