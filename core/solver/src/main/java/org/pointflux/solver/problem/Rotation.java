package org.pointflux.solver.problem;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pointflux.api.Messages;
import org.pointflux.geometry.Vector;

/** A rotation of the plane or of space, as two reflections. Vectors in fewer than three dimensions are padded with zeros. */
final class Rotation {
    static final Rotation NONE = new Rotation(Vector.ZERO, 0, new double[0][]);

    /** The unit normals of the mirrors, with as many components as the cloud has dimensions. */
    final double[][] mirrors;

    private final Vector axis;
    private final double angle;

    private Rotation(Vector axis, double angle, double[][] mirrors) {
        this.axis = axis;
        this.angle = angle;
        this.mirrors = mirrors;
    }

    /** The rotation about a unit axis that carries one vector to another, as seen along the axis. */
    static Rotation about(Vector axis, Vector from, Vector to, int dimension) {
        Vector start = from.minus(axis.times(from.dot(axis))).unit();
        Vector sideways = axis.cross(start);
        double angle = Math.atan2(to.dot(sideways), to.dot(start));
        Vector halfway = start.times(Math.cos(angle / 2)).plus(sideways.times(Math.sin(angle / 2)));
        return new Rotation(
                axis,
                angle,
                Stream.of(start, halfway)
                        .map(mirror -> Arrays.copyOf(mirror.toArray(), dimension))
                        .toArray(double[][]::new));
    }

    static Vector padded(double[] components) {
        return Vector.of(Arrays.copyOf(components, 3), 0);
    }

    boolean turns() {
        return mirrors.length > 0;
    }

    Rotation inverse() {
        return turns() ? new Rotation(axis, -angle, new double[][] {mirrors[1], mirrors[0]}) : this;
    }

    Vector apply(Vector vector) {
        Vector image = vector;
        for (double[] mirror : mirrors) {
            image = image.minus(padded(mirror).times(2 * image.dot(padded(mirror))));
        }
        return image;
    }

    @Override
    public String toString() {
        double[] direction = Arrays.stream(axis.toArray())
                .map(x -> Math.rint(1e6 * x) / 1e6 + 0.0)
                .toArray();
        return Messages.number(Math.abs(Math.toDegrees(angle))) + " degrees"
                + (turns() && mirrors[0].length == 3 ? " about the direction " + Messages.place(direction) : "");
    }
}
