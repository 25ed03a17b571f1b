package org.pointflux.solver.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** Pairs the faces of boundaries that are shifted copies of each other. */
final class PeriodicFaces {
    /** How far two matching faces may differ, as a fraction of the spacing and of their weight. */
    private static final double MISMATCH = 1e-6;

    private final PointCloud cloud;
    private final int[] partners;

    private PeriodicFaces(PointCloud cloud) {
        this.cloud = cloud;
        partners = new int[cloud.faces().size()];
        Arrays.fill(partners, -1);
    }

    /** For each face the one opposite, or -1, given the name of the boundary opposite each periodic one. */
    static int[] partners(PointCloud cloud, Map<String, String> opposites) {
        PeriodicFaces faces = new PeriodicFaces(cloud);
        opposites.forEach(faces::match);
        return faces.partners;
    }

    private void match(String name, String opposite) {
        int[] own = faces(name);
        int[] others = faces(opposite);
        double[] from = centre(own);
        double[] to = centre(others);
        double[] keys =
                Arrays.stream(others).mapToDouble(f -> key(offset(f, to))).toArray();
        double roundOff = 32 * Math.ulp(Arrays.stream(to).map(Math::abs).sum());
        for (int f : own) {
            Face face = cloud.faces().get(f);
            double[] wanted = offset(f, from);
            double tolerance = MISMATCH * cloud.spacing(face.point()) + roundOff;
            int first = Math.max(0, Math.abs(Arrays.binarySearch(keys, key(wanted) - 3 * tolerance)) - 2);
            partners[f] = IntStream.range(first, keys.length)
                    .takeWhile(k -> keys[k] <= key(wanted) + 3 * tolerance)
                    .map(k -> others[k])
                    .filter(other -> areNear(offset(other, to), wanted, tolerance)
                            && areOpposed(face, cloud.faces().get(other)))
                    .findFirst()
                    .orElseThrow(
                            () -> InputException.at(
                                    name,
                                    "the point at " + Messages.place(cloud.position(face.point())) + " of \"" + name
                                            + "\" has no match on \"" + opposite
                                            + "\". Periodic boundaries must be shifted copies of each other, with the same spacing."));
        }
    }

    private static boolean areNear(double[] a, double[] b, double tolerance) {
        return IntStream.range(0, a.length).allMatch(axis -> Math.abs(a[axis] - b[axis]) <= tolerance);
    }

    private boolean areOpposed(Face face, Face other) {
        return IntStream.range(0, cloud.dimension())
                .mapToDouble(axis -> face.weight() * face.normal(axis) + other.weight() * other.normal(axis))
                .allMatch(sum -> Math.abs(sum) <= MISMATCH * face.weight());
    }

    /** A boundary's faces, sorted by their {@link #key}. */
    private int[] faces(String name) {
        double[] origin = cloud.position(0);
        return IntStream.range(0, partners.length)
                .filter(f -> cloud.faces().get(f).boundary().equals(name))
                .boxed()
                .sorted(Comparator.comparingDouble(f -> key(offset(f, origin))))
                .mapToInt(f -> f)
                .toArray();
    }

    /** The distance along a direction to which no side is likely to be perpendicular. */
    private static double key(double[] offset) {
        return IntStream.range(0, offset.length)
                .mapToDouble(axis -> offset[axis] * Math.exp(-axis))
                .sum();
    }

    /** The vector from an origin to a face's centroid. */
    private double[] offset(int face, double[] origin) {
        return IntStream.range(0, origin.length)
                .mapToDouble(axis -> cloud.coordinate(cloud.faces().get(face).point(), axis)
                        - origin[axis]
                        + cloud.faces().get(face).offset(axis))
                .toArray();
    }

    private double[] centre(int[] faces) {
        return IntStream.range(0, cloud.dimension())
                .mapToDouble(axis -> Arrays.stream(faces)
                        .mapToDouble(f -> cloud.coordinate(cloud.faces().get(f).point(), axis))
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
