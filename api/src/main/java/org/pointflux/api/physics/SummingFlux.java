package org.pointflux.api.physics;

import java.util.Arrays;

/**
 * A block method that is fused with the sums that follow it. It saves storing each flux and reading it back, which on a
 * lattice costs as much as computing it.
 */
public abstract class SummingFlux implements BlockFlux {
    private final int dimension;
    private final int variables;
    private final Columns unitFaces;
    private final Columns leaving;
    private final Columns entering;

    /**
     * Makes the scratch space.
     *
     * @param law the law that the flux serves
     */
    protected SummingFlux(ConservationLaw law) {
        dimension = law.dimension();
        variables = law.conserved().size();
        unitFaces = Columns.allocate(dimension + 1, MOST_EDGES);
        leaving = Columns.allocate(variables + 1, MOST_EDGES);
        entering = Columns.allocate(variables + 1, MOST_EDGES);
        Arrays.fill(unitFaces.array(), 1);
    }

    /**
     * Adds each edge's fluxes and then its wave speed, all times its area, to that row of two tables.
     *
     * @param count the number of edges, a multiple of {@link Columns#ROWS}
     * @param left the states behind the normals
     * @param right the states in front of them, with their columns spaced like those of {@code left}
     * @param faces the unit normals, a column for each axis, and then a column of areas
     * @param leaving the sums of the left points
     * @param entering the sums of the right points, with their columns spaced like those of {@code leaving}
     */
    public abstract void add(int count, Columns left, Columns right, Columns faces, Columns leaving, Columns entering);

    @Override
    public final void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        for (int axis = 0; axis < dimension; axis++) {
            System.arraycopy(normals.array(), normals.start(axis), unitFaces.array(), unitFaces.start(axis), count);
        }
        Arrays.fill(entering.array(), 0);
        add(count, left, right, unitFaces, leaving, entering);
        for (int k = 0; k <= variables; k++) {
            System.arraycopy(entering.array(), entering.start(k), fluxes.array(), fluxes.start(k), count);
        }
    }
}
