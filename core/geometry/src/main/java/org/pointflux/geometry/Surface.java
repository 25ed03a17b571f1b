package org.pointflux.geometry;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pointflux.api.Field;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.polygon.CurveDivision;

/**
 * Closed, named triangles that share their vertices. Side k of a triangle runs from its corner k to the next, and both
 * have the number {@code 3 triangle + k}.
 */
final class Surface {
    final List<Vector> vertices;

    /** The vertex at each corner. */
    final int[] corners;

    final List<String> names;

    Surface(List<Vector> vertices, int[] corners, List<String> names) {
        this.vertices = vertices;
        this.corners = corners;
        this.names = names;
    }

    /** Joins triangles by the corners that are exactly equal. */
    static Surface of(List<double[]> triangles, List<String> names) {
        Map<Vector, Integer> numbers = new LinkedHashMap<>();
        // Adding zero turns -0.0 into 0.0.
        int[] corners = IntStream.range(0, 3 * triangles.size())
                .map(k -> numbers.computeIfAbsent(
                        Vector.of(triangles.get(k / 3), k % 3 * 3).plus(Vector.ZERO), vertex -> numbers.size()))
                .toArray();
        return new Surface(List.copyOf(numbers.keySet()), corners, names);
    }

    /** Some of the triangles, with only the vertices that they use. */
    Surface part(int[] triangles) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        int[] renumbered = IntStream.range(0, 3 * triangles.length)
                .map(k -> numbers.computeIfAbsent(corners[3 * triangles[k / 3] + k % 3], vertex -> numbers.size()))
                .toArray();
        return new Surface(
                numbers.keySet().stream().map(vertices::get).toList(),
                renumbered,
                Arrays.stream(triangles).mapToObj(names::get).toList());
    }

    /** This surface with some of its triangles turned over. */
    Surface flipped(IntPredicate flip) {
        return new Surface(
                vertices,
                IntStream.range(0, corners.length)
                        .map(k -> corners[flip.test(k / 3) ? k + 2 - 2 * (k % 3) : k])
                        .toArray(),
                names);
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    int size() {
        return corners.length / 3;
    }

    Vector corner(int corner) {
        return vertices.get(corners[corner]);
    }

    ConvexPolygon triangle(int t) {
        return ConvexPolygon.of(corner(3 * t), corner(3 * t + 1), corner(3 * t + 2));
    }

    Vector normal(int t) {
        return triangle(t).area().unit();
    }

    List<double[]> facets() {
        return IntStream.range(0, size())
                .mapToObj(t -> {
                    double[] coordinates = new double[9];
                    Arrays.setAll(coordinates, k -> corner(3 * t + k / 3).get(k % 3));
                    return coordinates;
                })
                .toList();
    }

    Bounds bounds() {
        PointCloud.Builder cloud = PointCloud.builder(3);
        vertices.forEach(vertex -> cloud.add(vertex.toArray(), 1));
        return cloud.build().bounds();
    }

    double volume() {
        return IntStream.range(0, size()).mapToDouble(this::volume).sum();
    }

    /** Returns the signed volume of the tetrahedron between a triangle and the first vertex. */
    double volume(int t) {
        return triangle(t).area().dot(corner(3 * t).minus(vertices.get(0))) / 3;
    }

    /** The sides that lie on each edge. */
    Collection<int[]> edges() {
        Map<Long, int[]> edges = new LinkedHashMap<>();
        for (int side = 0; side < corners.length; side++) {
            long key = (long) Math.min(corners[side], corners[next(side)]) * vertices.size()
                    + Math.max(corners[side], corners[next(side)]);
            edges.merge(key, new int[] {side}, (known, more) -> {
                int[] all = Arrays.copyOf(known, known.length + 1);
                all[known.length] = more[0];
                return all;
            });
        }
        return edges.values();
    }

    /** Returns the vertices as a cloud. Each gets a third of each triangle at it, times a factor, as its faces. */
    PointCloud corners(Field spacing, double factor) {
        PointCloud.Builder cloud = PointCloud.builder(3);
        vertices.forEach(vertex -> cloud.add(vertex.toArray(), CurveDivision.spacingAt(vertex.toArray(), spacing)));
        FaceSums sums = new FaceSums();
        for (int corner = 0; corner < corners.length; corner++) {
            sums.add(
                    corners[corner], triangle(corner / 3).area().times(factor / 3), Vector.ZERO, names.get(corner / 3));
        }
        return cloud.build().withFaces(sums.faces());
    }
}
