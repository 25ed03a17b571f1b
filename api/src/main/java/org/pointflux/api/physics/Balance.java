package org.pointflux.api.physics;

/**
 * The part of a law that acts on edges beside the flux, as a bed does on shallow water. It changes both states before
 * any numerical flux sees them, and adds a term at each end. One instance is shared by all threads.
 */
@FunctionalInterface
public interface Balance {
    /**
     * Treats a block of edges. What leaves the left end is the flux plus the left term; what reaches the right end is
     * the flux plus the right term.
     *
     * @param count the number of edges
     * @param left copies of the complete states behind the normals, to be changed into other complete states
     * @param right the same in front of the normals
     * @param normals the unit normals, a column for each axis
     * @param leftTerms a column of zeros for each conserved variable, to be added to
     * @param rightTerms the same for the right ends
     */
    void apply(int count, Columns left, Columns right, Columns normals, Columns leftTerms, Columns rightTerms);

    /**
     * Adds what acts between a point and one of its faces, where at second order the fixed fields differ.
     *
     * @param count the number of edges
     * @param points the complete states at the points of one end
     * @param faces those states, carried along their slopes to the faces
     * @param normals the unit normals
     * @param terms that end's terms, to be added to
     */
    default void addSlope(int count, Columns points, Columns faces, Columns normals, Columns terms) {}

    /**
     * Does the same for a balance that needs to know which way the face lies from its point. The solver calls this form.
     *
     * @param count the number of edges
     * @param points the complete states at the points of one end
     * @param faces those states, carried along their slopes to the faces
     * @param normals the unit normals
     * @param isLeft whether these are the left ends, from which the normals point away
     * @param terms that end's terms, to be added to
     */
    default void addSlope(int count, Columns points, Columns faces, Columns normals, boolean isLeft, Columns terms) {
        addSlope(count, points, faces, normals, terms);
    }
}
