package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.PointIndex;
import org.pointflux.input.NumberTable;
import org.pointflux.input.Numbers;
import org.pointflux.input.Places;

/**
 * Reads a table whose boundary rows have a normal and a weight. A corner has a row for each side. In the plane the outline, which keeps edges out of walls, is found by joining each boundary point to the next one along its tangent.
 */
final class FaceTable {
    private static final int CANDIDATES = 24;
    private static final double LEAST_COSINE = 0.2;

    private record Link(int from, int to, double cost) {}

    private FaceTable() {}

    static PointCloudGenerator read(Path path, Places places) {
        NumberTable table = places.table();
        boolean solid = places.coordinates() == 3
                && table.column(List.of("nz")).isPresent()
                && !DistinctPoints.isFlat(places.positions(3));
        int[] columns = (solid ? Stream.of("nx", "ny", "nz", "weight") : Stream.of("nx", "ny", "weight"))
                .mapToInt(name -> table.column(List.of(name))
                        .orElseThrow(() ->
                                new InputException(path + ": boundary points need the columns nx, ny and weight, and "
                                        + name + " is missing.")))
                .toArray();
        OptionalInt names = table.column(List.of("name"));
        DistinctPoints points = new DistinctPoints(
                path,
                solid
                        ? places.positions(3)
                        : DistinctPoints.flat(path, places.positions(Math.max(2, places.coordinates()))));
        List<Face> faces = new ArrayList<>();
        Map<Integer, List<Face>> byPoint = new TreeMap<>();
        Set<Integer> corners = new HashSet<>();
        for (int row = 0; row < table.size(); row++) {
            String name = names.isPresent() ? table.text(row, names.getAsInt()) : "";
            Face face = face(table, row, columns, points.pointOf(row), name.isEmpty() ? Mesh.UNNAMED : name);
            if (face == null) {
                continue;
            }
            List<Face> own = byPoint.computeIfAbsent(face.point(), point -> new ArrayList<>());
            if (own.stream()
                    .noneMatch(other -> Arrays.equals(other.normal(), face.normal())
                            && other.boundary().equals(face.boundary())
                            && other.weight() == face.weight())) {
                if (!own.isEmpty()) {
                    corners.add(row);
                }
                own.add(face);
                faces.add(face);
            }
        }
        if (faces.isEmpty()) {
            throw new InputException(
                    path
                            + ": no row has nx, ny and weight filled in. Fill them for the boundary's points, or remove the columns and give a [[shape]].");
        }
        Shape outline = solid
                ? new TangentPlanes(points.cloud.withFaces(faces).select(byPoint::containsKey))
                : outline(path, points, byPoint);
        double[] origin = points.cloud.position(0);
        if (faces.stream()
                        .mapToDouble(face ->
                                face.weight() * face.normal(0) * (points.cloud.coordinate(face.point(), 0) - origin[0]))
                        .sum()
                <= 0) {
            throw new InputException(
                    path + ": the normals point into the domain. They must point out of it, and so into any hole.");
        }
        return new CloudWithBoundary(
                Domain.of(outline),
                points,
                faces,
                points.merged().stream().filter(row -> !corners.contains(row)).toList());
    }

    /** Returns the boundary face of a row, or nothing for an interior row, whose face cells are empty or zero. */
    private static @Nullable Face face(NumberTable table, int row, int[] columns, int point, String name) {
        if (Arrays.stream(columns)
                .allMatch(column -> table.text(row, column).matches("(?i)|nan?|-")
                        || (Numbers.isNumber(table.text(row, column)) && table.number(row, column) == 0))) {
            return null;
        }
        double[] values = Arrays.stream(columns)
                .mapToDouble(column -> table.number(row, column))
                .toArray();
        int dimension = values.length - 1;
        double length = Arrays.stream(values, 0, dimension).reduce(0, Math::hypot);
        if (length == 0 || values[dimension] <= 0) {
            throw new InputException(
                    table.place(row) + ": a boundary point needs a normal that is not zero, and a positive weight.");
        }
        return new Face(
                point,
                Arrays.stream(values, 0, dimension)
                        .map(component -> component / length)
                        .toArray(),
                values[dimension],
                name);
    }

    private static Shape outline(Path path, DistinctPoints points, Map<Integer, List<Face>> byPoint) {
        List<List<Face>> faces = List.copyOf(byPoint.values());
        PointCloud.Builder builder = PointCloud.builder(2);
        byPoint.keySet().forEach(point -> builder.add(points.cloud.position(point), 1));
        PointCloud boundary = builder.build();
        PointIndex index = PointIndex.of(boundary, Context.standard());
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < boundary.size(); i++) {
            for (int j : index.nearest(boundary.position(i), CANDIDATES)) {
                double length = Math.sqrt(boundary.distanceSquared(i, j));
                double[] direction = {
                    (boundary.coordinate(j, 0) - boundary.coordinate(i, 0)) / length,
                    (boundary.coordinate(j, 1) - boundary.coordinate(i, 1)) / length
                };
                double alignment = Math.min(alignment(faces.get(i), direction), alignment(faces.get(j), direction));
                if (i != j && alignment > LEAST_COSINE) {
                    links.add(new Link(i, j, length / Math.sqrt(alignment)));
                }
            }
        }
        links.sort(Comparator.comparingDouble(Link::cost));
        BoundaryLoops loops = new BoundaryLoops(path, points);
        BitSet left = new BitSet();
        BitSet reached = new BitSet();
        for (Link link : links) {
            if (!left.get(link.from()) && !reached.get(link.to())) {
                left.set(link.from());
                reached.set(link.to());
                loops.join(
                        faces.get(link.from()).get(0).point(),
                        faces.get(link.to()).get(0).point(),
                        Mesh.UNNAMED);
            }
        }
        if (left.cardinality() < boundary.size()) {
            throw new InputException(path + ": the boundary does not close: it breaks off at "
                    + Messages.place(boundary.position(left.nextClearBit(0)))
                    + ". Check for missing boundary points there, and for normals that point inward.");
        }
        return loops.outline();
    }

    /** Returns the greatest cosine between a direction and a point's tangents, which have the domain on their left. */
    private static double alignment(List<Face> faces, double[] direction) {
        return faces.stream()
                .mapToDouble(face -> face.normal(0) * direction[1] - face.normal(1) * direction[0])
                .max()
                .orElseThrow();
    }
}
