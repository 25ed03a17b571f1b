package org.pointflux.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;

/**
 * Lift, drag, moment and pressure coefficients. The free stream's pressure is taken off each force, so that a wall that
 * is not a closed body has meaningful coefficients too. Lift and pitch lie in the plane of x and y.
 * A body of revolution has only drag.
 */
public final class ForceCoefficients {
    /** The name of the primitive variable that is taken to be the pressure. */
    private static final String PRESSURE = "p";

    private final WallForces forces;
    private final FreeStream stream;
    private final int dimension;
    private final Share share;
    private final boolean revolved;
    private final Map<String, List<Face>> faces;
    private final double freePressure;

    /**
     * Prepares for one simulation.
     *
     * @param initial its initial state, whose median pressure serves if the stream has none
     * @param stream the undisturbed flow
     * @throws InputException if the law has no momentum
     */
    public ForceCoefficients(Solution initial, FreeStream stream) {
        PointCloud cloud = initial.operators().cloud();
        this.forces = new WallForces(initial.law());
        this.stream = initial.operators().isRevolved() ? stream.aboutAxis() : stream;
        this.dimension = cloud.dimension();
        this.share = cloud.share();
        this.revolved = initial.operators().isRevolved();
        this.faces = cloud.faces().stream().collect(Collectors.groupingBy(Face::boundary));
        this.freePressure = initial.law().primitives().contains(PRESSURE)
                ? stream.pressure.orElseGet(() -> median(cloud.share(), initial.values(PRESSURE)))
                : 0;
    }

    /**
     * {@return the coefficient of the force on a wall across the stream}
     *
     * @param simulation the simulation, or what its observer is shown
     * @param wall the boundary's name
     */
    public double lift(Progress simulation, String wall) {
        double[] force = netForce(simulation, wall);
        double angle = Math.toRadians(stream.degrees);
        return (force[1] * Math.cos(angle) - force[0] * Math.sin(angle)) / stream.referenceForce(dimension);
    }

    /**
     * {@return the coefficient of the force on a wall along the stream}
     *
     * @param simulation the simulation, or what its observer is shown
     * @param wall the boundary's name
     */
    public double drag(Progress simulation, String wall) {
        return alongStream(netForce(simulation, wall));
    }

    /**
     * {@return the part of the {@link #drag} that is not {@linkplain #frictionDrag friction}}
     *
     * @param simulation the simulation, or what its observer is shown
     * @param wall the boundary's name
     */
    public double pressureDrag(Progress simulation, String wall) {
        return drag(simulation, wall) - frictionDrag(simulation, wall);
    }

    /**
     * {@return the part of the {@link #drag} that comes of the viscous stress} It is 0 for a law without diffusion.
     *
     * @param simulation the simulation, or what its observer is shown
     * @param wall the boundary's name
     */
    public double frictionDrag(Progress simulation, String wall) {
        // Adding to 0 turns -0.0 into 0.0.
        return 0 + alongStream(Arrays.copyOf(forces.friction(simulation, wall), 2));
    }

    private double alongStream(double[] force) {
        double angle = Math.toRadians(stream.degrees);
        return (force[0] * Math.cos(angle) + force[1] * Math.sin(angle)) / stream.referenceForce(dimension);
    }

    /**
     * {@return the coefficient of the pitching moment on a wall, about the stream's center} It is positive nose up for a
     * body whose nose points toward -x, which is clockwise in the plane of x and y.
     *
     * @param simulation the simulation, or what its observer is shown
     * @param wall the boundary's name
     */
    public double moment(Progress simulation, String wall) {
        double aboutZ = simulation.boundaryTorque(wall, stream.center(), freePressure)[2];
        // Subtracting from 0 gives no moment as 0.0, where negating would give -0.0.
        return (0 - aboutZ) / stream.referenceMoment(dimension);
    }

    /**
     * {@return the pressure coefficient at each point}
     *
     * @param solution a state
     * @throws InputException if it has no variable {@code p}
     */
    public double[] pressure(Solution solution) {
        return Arrays.stream(solution.values(PRESSURE))
                .map(p -> (p - freePressure) / stream.dynamicPressure)
                .toArray();
    }

    /** The force along x and y, less that of the free stream's pressure. */
    private double[] netForce(Progress simulation, String wall) {
        double[] force = forces.on(simulation, wall);
        return IntStream.range(0, 2)
                .mapToDouble(axis ->
                        axis >= (revolved ? 1 : dimension) ? 0 : force[axis] - freePressure * projectedArea(wall, axis))
                .toArray();
    }

    /** Each rank sums its own faces: its copy of a distant point beside a thin wall may lack some. */
    private double projectedArea(String wall, int axis) {
        return share.ranks()
                .total(faces.getOrDefault(wall, List.of()).stream()
                        .filter(face -> share.owns(face.point()))
                        .mapToDouble(face -> face.weight() * face.normal(axis))
                        .sum());
    }

    /** No rank may have all the values to sort, so this bisects on the bits, which rise with a positive number. */
    private static double median(Share share, double[] values) {
        long bits = 0;
        for (int bit = Long.SIZE - 2; bit >= 0; bit--) {
            double candidate = Double.longBitsToDouble(bits | 1L << bit);
            bits |= share.sum(i -> values[i] >= candidate ? 0 : 2) <= share.wholeSize() ? 1L << bit : 0;
        }
        return Double.longBitsToDouble(bits);
    }
}
