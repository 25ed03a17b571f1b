package org.pointflux.api.physics;

/**
 * The {@link Balance} of a force that has a potential, as gravity on a gas does. The potential is the law's fixed
 * field. Only its differences between points count, so it does not jump across periodic sides, and an open boundary's
 * states are taken at its points and not at its faces' centroids.
 */
public interface BodyForce extends Balance {
    /**
     * Takes out of a neighbour's state what the force accounts for at rest. Slopes are then those of the departure from
     * rest, and a resting fluid has none.
     *
     * @param point the {@link ConservationLaw#toSloped sloped variables} of a point
     * @param neighbour those of a neighbour, to be changed into what they would be at the point's potential
     */
    void align(double[] point, double[] neighbour);

    /**
     * Adds the work that the force does on what crosses some edges, once their fluxes are known.
     *
     * @param count the number of edges
     * @param left the states behind the normals, as {@link #apply} left them
     * @param right the same in front of the normals
     * @param fluxes the numerical fluxes, a column for each conserved variable
     * @param leftTerms the terms of the left ends, to be added to
     * @param rightTerms the same for the right ends
     */
    void addWork(int count, Columns left, Columns right, Columns fluxes, Columns leftTerms, Columns rightTerms);
}
