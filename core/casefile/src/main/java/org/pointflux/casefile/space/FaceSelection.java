package org.pointflux.casefile.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.PointIndex;

/**
 * Says which faces a {@code where} selects.
 *
 * <p>On a flat side, a face goes with its point. A corner's faces share one point, so each goes with the majority of
 * three places: that point, the next point of its own side, and its own middle between them. The middle alone would do,
 * but on a curved side it lies off the curve that the user's expression describes.
 */
public final class FaceSelection {
    /** The key of a section [boundary.NAME] that selects faces. */
    public static final Option<Field> WHERE = Option.field(
                    "where", "Makes the section's name a new name for the faces where this is true.")
            .optional();

    /** Normals whose cosine exceeds the first of these are equal, and those above the second may belong to one side. */
    private static final double EQUAL = 1 - 1e-10;

    private static final double ONE_SIDE = FaceSums.SHARP;

    /** Two places lie in one plane if their distances from a point differ by less than this fraction. */
    private static final double COPLANAR = 1e-6;

    /** The next point of a side is sought among so many of the nearest. */
    private static final int CANDIDATES = 24;

    /** Failing that, it is sought this many times as far away as the face's centroid, which lies a quarter of the way to it. */
    private static final double REACH = 5;

    private final PointCloud cloud;
    private final Map<Integer, List<Face>> facesAt;
    private final int[] boundaryPoints;
    private final PointIndex index;

    FaceSelection(PointCloud cloud) {
        this.cloud = cloud;
        facesAt = cloud.faces().stream().collect(Collectors.groupingBy(Face::point));
        boundaryPoints =
                facesAt.keySet().stream().mapToInt(point -> point).sorted().toArray();
        index = PointIndex.of(cloud.select(facesAt::containsKey), Context.of(1, warning -> {}));
    }

    /** For each face, the first name whose expression selects it, or else its own. */
    public static List<String> names(PointCloud cloud, Map<String, Field> selections) {
        if (selections.isEmpty()) {
            return cloud.faces().stream().map(Face::boundary).toList();
        }
        FaceSelection search = new FaceSelection(cloud);
        return cloud.faces().stream()
                .map(face -> selections.entrySet().stream()
                        .filter(selection -> search.selects(selection.getValue(), face))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(face.boundary()))
                .toList();
    }

    boolean selects(Field where, Face face) {
        Optional<double[]> nextPlace = nextPoint(face).map(cloud::position);
        double[] own = nextPlace.map(next -> placeOnSide(face, next)).orElseGet(() -> cloud.position(face.point()));
        boolean atPoint = where.at(own, 0) != 0;
        return nextPlace
                .filter(next -> (where.at(next, 0) != 0) != atPoint)
                .map(next -> MathArrays.ebeAdd(own, MathArrays.scale(0.25, MathArrays.ebeSubtract(next, own))))
                .map(middle -> where.at(middle, 0) != 0)
                .orElse(atPoint);
    }

    /**
     * The place of a corner face's point. If the corner's cell was merged with a neighbour's, that point lies on the other
     * side alone, and it is projected onto the face's own side, provided that this is flat as far as its next point.
     */
    private double[] placeOnSide(Face face, double[] next) {
        double[] own = cloud.position(face.point());
        double[] normal = face.normal();
        double gap = MathArrays.linearCombination(MathArrays.ebeSubtract(next, own), normal);
        double gapToFace = IntStream.range(0, own.length)
                .mapToDouble(axis -> face.offset(axis) * normal[axis])
                .sum();
        return Math.abs(gap - gapToFace) < COPLANAR * Math.abs(gap)
                ? MathArrays.ebeAdd(own, MathArrays.scale(gap, normal))
                : own;
    }

    /**
     * For a face in a corner, the nearest point of its side. In space, one that is not on the same edge comes first.
     */
    private Optional<Integer> nextPoint(Face face) {
        if (!turns(face.point(), EQUAL)) {
            return Optional.empty();
        }
        double[] position = cloud.position(face.point());
        return nextAmong(Arrays.stream(index.nearest(position, CANDIDATES)), face)
                .or(() -> {
                    // Where the rows of a layer end beside a corner, all the nearest points are theirs.
                    double[] offset = IntStream.range(0, position.length)
                            .mapToDouble(face::offset)
                            .toArray();
                    IntStream.Builder near = IntStream.builder();
                    index.within(position, REACH * MathArrays.safeNorm(offset), near::add);
                    return nextAmong(near.build().sorted(), face);
                });
    }

    private Optional<Integer> nextAmong(IntStream candidates, Face face) {
        return candidates
                .mapToObj(k -> boundaryPoints[k])
                .filter(point -> point != face.point()
                        && faces(point).stream()
                                .anyMatch(other ->
                                        other.boundary().equals(face.boundary()) && cosine(face, other) > ONE_SIDE))
                .min(Comparator.<Integer, Boolean>comparing(point -> cloud.dimension() > 2 && turns(point, ONE_SIDE))
                        .thenComparingLong(point -> Math.round(1e3 * elevation(face, point))));
    }

    /**
     * Whether the boundary turns at a point, so that the cosine between two of its normals is less than the given one.
     */
    private boolean turns(int point, double cosine) {
        return faces(point).stream().anyMatch(face -> cosine(face, faces(point).get(0)) < cosine);
    }

    /** The sine of the angle at which a point lies off a face's plane. */
    private double elevation(Face face, int point) {
        double[] way = MathArrays.ebeSubtract(cloud.position(point), cloud.position(face.point()));
        return Math.abs(MathArrays.cosAngle(way, face.normal()));
    }

    private List<Face> faces(int point) {
        return facesAt.getOrDefault(point, List.of());
    }

    private static double cosine(Face a, Face b) {
        return MathArrays.linearCombination(a.normal(), b.normal());
    }
}
