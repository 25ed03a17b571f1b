package org.pointflux.api.physics;

import org.pointflux.api.space.PointCloud;

/**
 * The capability of a boundary condition whose ghost state depends on the force on a wall, as a far field's does on a
 * body's lift. The force lags: it is held fixed within a step, and renewed after it. Such a condition therefore serves
 * steady runs only.
 *
 * <p>The solver's residual takes its ghost states from {@link #couple}. The inherited {@link #ghost} should give those
 * for no force, as a check of the plugin tries it.
 */
public interface ForceCoupledCondition extends BoundaryCondition {
    /** A ghost state that knows the force. It is compiled as {@link BoundaryCondition#ghost} is. */
    @FunctionalInterface
    interface Ghost {
        /**
         * Writes the ghost's conserved variables.
         *
         * @param inside the complete state at the face
         * @param position the face's position
         * @param normal its outward unit normal
         * @param force the force of the flow on the wall, with a component for each axis; not to be changed
         * @param ghost a copy of the inside state; to be changed
         */
        void ghost(double[] inside, double[] position, double[] normal, double[] force, double[] ghost);
    }

    /** {@return the name of the wall} The solver refuses one that is no {@linkplain #isWall() wall}. */
    String wall();

    /**
     * Prepares for one simulation. Each cloud has a point for each of its faces, and under MPI is the same on every rank.
     *
     * @param own the faces that have this condition
     * @param wall the faces of the wall
     * @return the ghost state
     * @throws org.pointflux.api.InputException if the condition does not fit these faces
     */
    Ghost couple(PointCloud own, PointCloud wall);
}
