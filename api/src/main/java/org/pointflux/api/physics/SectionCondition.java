package org.pointflux.api.physics;

import org.pointflux.api.space.PointCloud;

/**
 * The capability of a boundary condition that treats its faces as one cross-section, as a river's discharge is spread over a valley. It
 * gives each face a number, from the geometry and the states of all, and makes the ghost state of a face from that number.
 *
 * <p>The solver takes its ghost states from {@link #couple}. The inherited {@link #ghost} should give those of a section that is a single
 * face of size 1, as a check of the plugin tries it.
 */
public interface SectionCondition extends BoundaryCondition {
    /** The condition on the faces of one simulation. */
    interface Section {
        /**
         * Finds each face's number. One thread calls it, before each evaluation of the residual, and it should not allocate.
         *
         * @param states for each face, the conserved variables and fields of its point; not to be changed
         * @param time the time of the stage
         * @param numbers takes the number of each face
         * @throws org.pointflux.api.InputException if a value that the user gave is wrong at this time
         */
        void update(double[][] states, double time, double[] numbers);

        /**
         * Writes the ghost's conserved variables. It is compiled as {@link BoundaryCondition#ghost} is.
         *
         * @param inside the complete state at the face
         * @param normal its outward unit normal
         * @param number its number
         * @param ghost a copy of the inside state; to be changed
         */
        void ghost(double[] inside, double[] normal, double number, double[] ghost);
    }

    /**
     * Prepares for one simulation.
     *
     * @param faces the faces that have this condition, each on a point of its own; under MPI the same on every rank
     * @return the condition on them
     * @throws org.pointflux.api.InputException if the condition does not fit these faces
     */
    Section couple(PointCloud faces);
}
