package org.pointflux.api.physics;

/** A {@link NumericalFlux} for a block of edges. One thread uses each instance. */
@FunctionalInterface
public interface BlockFlux {
    /** The most edges in a block. */
    int MOST_EDGES = 256;

    /**
     * Computes, for each row, what {@link NumericalFlux#compute} would.
     *
     * @param count the number of edges, a multiple of {@link Columns#ROWS}
     * @param left the states behind the normals, a column for each entry of a state
     * @param right the states in front of them, with their columns spaced like those of {@code left}
     * @param normals the unit normals, a column for each axis
     * @param fluxes takes a column for each conserved variable, and then one of wave speeds
     */
    void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes);
}
