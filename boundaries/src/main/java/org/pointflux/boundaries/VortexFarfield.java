package org.pointflux.boundaries;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ForceCoupledCondition;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** A far field whose given state gains the {@link PointVortex} of a body's lift, at the body's quarter chord. */
final class VortexFarfield implements ForceCoupledCondition {
    /** A wall is closed if the sum of its area vectors is less than this fraction of its length. */
    private static final double CLOSED = 1e-3;

    private final IdealGas gas;
    private final StateField outside;
    private final BoundaryCondition plain;
    private final String wall;

    /** Refuses a law for which the vortex does not hold. */
    VortexFarfield(ConservationLaw law, StateField outside, BoundaryCondition plain, String wall) {
        if (!(law instanceof IdealGas)) {
            throw new InputException("circulation works only for an ideal gas. Leave it out.");
        }
        gas = IdealGas.verify(law, "circulation");
        if (law.axisymmetry().isPresent()) {
            throw new InputException("A body of revolution has no lift, and so no circulation. Remove that key.");
        }
        if (law.dimension() != 2) {
            throw new InputException("circulation is that of a plane flow in two dimensions. Leave it out.");
        }
        if (law.balance().isPresent()) {
            throw new InputException(
                    "circulation does not allow for a body force, such as gravity. Leave one of them out.");
        }
        this.outside = outside;
        this.plain = plain;
        this.wall = wall;
    }

    @Override
    public String wall() {
        return wall;
    }

    @Override
    public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
        plain.ghost(inside, position, normal, time, ghost);
    }

    @Override
    public Optional<String> caveat() {
        return plain.caveat();
    }

    @Override
    public Ghost couple(PointCloud own, PointCloud body) {
        requireBody(body);
        IntStream.range(0, own.size()).mapToObj(own::position).forEach(this::requireSubsonic);
        double[] center = quarterChord(body, streamAt(own.position(0)));
        PointVortex vortex = new PointVortex(gas, center[0], center[1]);
        // Where faces lack centroids, a closed wall's area vectors need not cancel, and the stream's pressure would
        // lift it.
        double areaX = area(body, 0);
        double areaY = area(body, 1);
        return (inside, position, normal, force, ghost) -> {
            outside.at(position, 0, ghost);
            gas.derive(ghost);
            double pressure = gas.pressure(ghost);
            vortex.addTo(ghost, position, force[0] - pressure * areaX, force[1] - pressure * areaY);
            Farfield.keepOutgoingWaves(gas, inside, normal, ghost);
        };
    }

    private double[] streamAt(double[] position) {
        double[] stream = new double[gas.stateSize()];
        outside.at(position, 0, stream);
        gas.derive(stream);
        return stream;
    }

    private void requireSubsonic(double[] position) {
        double[] stream = streamAt(position);
        double mach = Math.hypot(gas.velocity(stream, 0), gas.velocity(stream, 1)) / gas.soundSpeed(stream);
        if (!(mach > 0 && mach < 1)) {
            throw new InputException("circulation needs a subsonic stream that is not at rest, but at "
                    + Messages.place(position) + " its Mach number is " + Messages.number(mach, 4)
                    + ". Leave circulation out, or change the stream.");
        }
    }

    /** The faces' normals point out of the flow, so by the divergence theorem those of a body enclose a negative area. */
    private void requireBody(PointCloud body) {
        double length = body.faces().stream().mapToDouble(Face::weight).sum();
        double left = body.coordinate(0, 0);
        double enclosed = body.faces().stream()
                .mapToDouble(face ->
                        face.weight() * face.normal(0) * (body.coordinate(face.point(), 0) + face.offset(0) - left))
                .sum();
        if (Math.hypot(area(body, 0), area(body, 1)) > CLOSED * length
                || enclosed > CLOSED * CLOSED * length * length) {
            throw new InputException("circulation needs a closed body with the flow all round it, and \"" + wall
                    + "\" is none. Give all parts of the body one name, or leave circulation out.");
        }
    }

    private static double area(PointCloud body, int axis) {
        return body.faces().stream()
                .mapToDouble(face -> face.weight() * face.normal(axis))
                .sum();
    }

    /** A quarter of the way from the body's most upstream point to its most downstream one. */
    private double[] quarterChord(PointCloud body, double[] stream) {
        List<double[]> points = IntStream.range(0, body.size())
                .mapToObj(body::position)
                .sorted(Comparator.comparingDouble(
                        point -> point[0] * gas.velocity(stream, 0) + point[1] * gas.velocity(stream, 1)))
                .toList();
        double[] nose = points.get(0);
        double[] tail = points.get(points.size() - 1);
        return new double[] {nose[0] + (tail[0] - nose[0]) / 4, nose[1] + (tail[1] - nose[1]) / 4};
    }
}
