package org.pointflux.api.physics;

/**
 * Makes a law in two dimensions that of a body of revolution, with x along the axis and y as the radius:
 *
 * <pre>d(y u)/dt + d(y f)/dx + d(y g)/dy = h</pre>
 *
 * <p>The solver weights all areas and volumes by {@code 2 pi y}, and on the axis holds each of the law's {@linkplain
 * ConservationLaw#vectorVariables() vectors} along it. The law supplies only the hoop term h. One instance is shared by
 * all threads.
 */
public interface Axisymmetry {
    /**
     * Adds the hoop term: the stress in the azimuthal direction, which pushes a ring outward. For a gas it is the pressure,
     * in the radial momentum. A scalar has none.
     *
     * @param state a complete state
     * @param terms an entry for each conserved variable, to be added to
     */
    void addHoopTerms(double[] state, double[] terms);

    /**
     * {@return how fast a ring's moving outward drains its state, never negative} With this speed s, the state {@code u -
     * dt (g - h) / y} must be admissible whenever {@code dt s < y}. The time step allows for it.
     *
     * @param state a complete state
     */
    double expansionSpeed(double[] state);
}
