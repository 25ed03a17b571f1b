package org.pointflux.api.physics;

/** A {@link ConservationLaw} for many states at once. Each count is a multiple of {@link Columns#ROWS}. */
public interface BlockLaw {
    /**
     * Completes states from their conserved variables.
     *
     * @param count the number of states
     * @param states a column for each entry of a state
     * @return whether all are finite and admissible
     */
    boolean derive(int count, Columns states);

    /**
     * Computes physical fluxes and the range of wave velocities.
     *
     * @param count the number of states
     * @param states complete states
     * @param normals the unit normals, a column for each axis
     * @param fluxes takes a column for each conserved variable, then {@link ConservationLaw#slowestWave} and {@link
     *     ConservationLaw#fastestWave}
     */
    void flux(int count, Columns states, Columns normals, Columns fluxes);

    /**
     * Does {@link ConservationLaw#toSloped} for many states, if it can.
     *
     * @param count the number of states
     * @param states complete states, which are not changed
     * @param sloped takes a column for each sloped variable
     * @return whether it did so; if not, the plain method is used
     */
    default boolean toSloped(int count, Columns states, Columns sloped) {
        return false;
    }

    /**
     * Does {@link ConservationLaw#fromSloped} for many states, if it can.
     *
     * @param count the number of states
     * @param states the states
     * @return whether it did so; if not, the plain method is used
     */
    default boolean fromSloped(int count, Columns states) {
        return false;
    }
}
