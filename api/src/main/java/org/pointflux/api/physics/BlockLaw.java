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
}
