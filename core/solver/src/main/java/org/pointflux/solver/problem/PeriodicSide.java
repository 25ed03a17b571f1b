package org.pointflux.solver.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/** The faces of one periodic boundary, numbered from 0, with their centroids measured from the boundary's centre. */
final class PeriodicSide {
    /** How far two sides or faces may differ and still count as equal, as a fraction of their size. */
    static final double MISMATCH = 1e-6;

    private static final List<Vector> AXES = List.of(new Vector(0, 0, 1), new Vector(1, 0, 0), new Vector(0, 1, 0));

    final String name;
    final PointCloud cloud;

    /** The place of each face in the cloud's list. */
    final int[] places;

    final Vector centre;
    private final Vector[] centroids;

    /** The centre is the mean of the faces' centroids; if {@code weighted}, by their areas. */
    PeriodicSide(PointCloud cloud, String name, boolean weighted) {
        this.cloud = cloud;
        this.name = name;
        // Ranks may list the faces of one point in different orders, and sums must have the same bits on all.
        Comparator<Face> order = Comparator.comparingInt(Face::point);
        for (int axis : IntStream.range(0, cloud.dimension()).toArray()) {
            order = order.thenComparingDouble(face -> face.offset(axis));
        }
        places = IntStream.range(0, cloud.faces().size())
                .filter(f -> cloud.faces().get(f).boundary().equals(name))
                .boxed()
                .sorted(Comparator.comparing(cloud.faces()::get, order))
                .mapToInt(f -> f)
                .toArray();
        // Sums are taken from one of the points, so that a distant origin costs no digits.
        Vector origin = Rotation.padded(cloud.position(face(0).point()));
        centroids = new Vector[size()];
        Arrays.setAll(
                centroids,
                k -> Rotation.padded(cloud.position(face(k).point()))
                        .minus(origin)
                        .plus(offset(k)));
        IntToDoubleFunction weight = k -> weighted ? face(k).weight() : 1;
        Vector mean = IntStream.range(0, size())
                .mapToObj(k -> centroids[k].times(weight.applyAsDouble(k)))
                .reduce(Vector.ZERO, Vector::plus)
                .times(1 / IntStream.range(0, size()).mapToDouble(weight).sum());
        Arrays.setAll(centroids, k -> centroids[k].minus(mean));
        centre = origin.plus(mean);
    }

    int size() {
        return places.length;
    }

    Face face(int k) {
        return cloud.faces().get(places[k]);
    }

    Vector centroid(int k) {
        return centroids[k];
    }

    /** The vector from a face's point to its centroid. */
    Vector offset(int k) {
        return Rotation.padded(IntStream.range(0, cloud.dimension())
                .mapToDouble(face(k)::offset)
                .toArray());
    }

    /** A face's area times its outward normal. */
    Vector area(int k) {
        return Rotation.padded(face(k).normal()).times(face(k).weight());
    }

    double totalArea() {
        return IntStream.range(0, size()).mapToDouble(k -> face(k).weight()).sum();
    }

    /** The length of a face, or the side of a square of its area. */
    double width(int k) {
        return cloud.dimension() == 3 ? Math.sqrt(face(k).weight()) : face(k).weight();
    }

    /** The components of a vector that the cloud has. */
    double[] components(Vector vector) {
        return Arrays.copyOf(vector.toArray(), cloud.dimension());
    }

    /** An index of the centroids, in three dimensions. */
    PointIndex index() {
        PointCloud.Builder points = PointCloud.builder(3);
        Arrays.stream(centroids).forEach(centroid -> points.add(centroid.toArray(), 1));
        return PointIndex.of(points.build(), Context.of(1, warning -> {}));
    }

    /**
     * The rotations that may carry another side onto this one, the likeliest first. They turn its mean normal against this
     * one's. In space that leaves the axis open, but both the normal and the centre must move at right angles to it.
     */
    List<Rotation> rotationsFrom(PeriodicSide other) {
        Vector from = other.sumOfAreas();
        Vector to = sumOfAreas().times(-1);
        boolean closed = Math.min(from.length(), to.length()) < MISMATCH * totalArea();
        Vector swing = closed ? Vector.ZERO : to.unit().minus(from.unit());
        if (cloud.dimension() == 1 || swing.length() < MISMATCH) {
            return List.of(Rotation.NONE);
        }
        if (cloud.dimension() == 2) {
            return List.of(Rotation.about(AXES.get(0), from, to, 2));
        }
        Vector way = centre.minus(other.centre);
        // Where the points do not match, the centres are uncertain by part of a face, and a plain axis is the better
        // guess.
        double uncertainty = 0.5 * Math.sqrt(totalArea() / Math.min(size(), other.size()));
        List<Vector> axes = new ArrayList<>(AXES);
        axes.addAll(List.of(from.unit().cross(to.unit()), swing.cross(way.times(1 / uncertainty))));
        return axes.stream()
                .filter(axis -> axis.length() > MISMATCH)
                .map(Vector::unit)
                .filter(axis ->
                        Math.abs(axis.dot(swing)) < MISMATCH * swing.length() && Math.abs(axis.dot(way)) < uncertainty)
                .map(axis -> Rotation.about(axis, from, to, 3))
                .toList();
    }

    private Vector sumOfAreas() {
        return IntStream.range(0, size()).mapToObj(this::area).reduce(Vector.ZERO, Vector::plus);
    }
}
