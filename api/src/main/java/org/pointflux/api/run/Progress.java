package org.pointflux.api.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A view of a running simulation. It is valid until the simulation takes its next step. Under MPI every rank must ask
 * for the solution, the statistics or a boundary's flux at the same moments.
 */
public interface Progress {
    /** {@return the time reached; on the way to a steady state, the number of steps} */
    double time();

    /** {@return the number of steps taken} */
    long steps();

    /** {@return the length of the latest step, or 0 before the first} */
    double stepSize();

    /** {@return a copy of the present state} */
    Solution solution();

    /** {@return the totals and extremes of the present state, which cost less than a copy of it} */
    Statistics statistics();

    /**
     * {@return how fast each conserved variable leaves through a boundary} For a wall, the entries for momentum are
     * the force on it.
     *
     * @param boundary the boundary's name
     */
    double[] boundaryFlux(String boundary);

    /**
     * {@return the part of {@link #boundaryFlux} that is diffusive, such as a wall's friction and heat} It is zero for a law
     * without {@link org.pointflux.api.physics.Diffusion}.
     *
     * @param boundary the boundary's name
     */
    default double[] diffusiveFlux(String boundary) {
        return new double[boundaryFlux(boundary).length];
    }

    /**
     * {@return the torque about the x, y and z axes, by the right-hand rule, of the momentum that leaves through a
     * boundary} Each face's force acts at its centroid.
     *
     * @param boundary the boundary's name
     * @param center the point that the axes pass through; coordinates that are left out are 0
     * @param ambientPressure a pressure that is taken off each face, or 0
     * @throws org.pointflux.api.InputException if the law has no momentum
     */
    default double[] boundaryTorque(String boundary, double[] center, double ambientPressure) {
        throw new UnsupportedOperationException(getClass().getName() + " does not know the forces on single faces");
    }

    /**
     * {@return the value of each of {@link Solution#variables()} at one point}
     *
     * @param point the point's index; under MPI, of one that this rank owns
     */
    double[] values(int point);

    /**
     * {@return for each of some points, its {@link #values(int)}} Under MPI every rank must ask, if only for none; this is
     * then the only way to read single points of fields that hold derivatives.
     *
     * @param points their indices
     */
    default double[][] valuesAt(int[] points) {
        return Arrays.stream(points).mapToObj(this::values).toArray(double[][]::new);
    }

    /** {@return the {@link Solution#variables()} of its solutions} */
    default List<String> variables() {
        return solution().variables();
    }

    /** {@return the present value of each {@link Quantity#integral}, by name and in order} Every rank must ask. */
    default Map<String, Double> integrals() {
        return Map.of();
    }

    /**
     * {@return on the way to a steady state, how far the residual has fallen from its peak; otherwise NaN} The residual
     * is the root mean square of the change that a local step would make, over all points and conserved variables.
     */
    double residual();
}
