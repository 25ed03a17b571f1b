package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

/**
 * The Voronoi cells in the plane, as the dual of the Delaunay triangles. Each triangle gives one cell vertex, and each of its
 * sides one face, which runs to the vertex of the adjacent triangle or to the middle of a boundary side. So every cell closes
 * exactly and the cells fill the polygon, wherever the vertices lie. They lie at the circumcentres, except that at the boundary
 * one that would leave its triangle stops at the longest side.
 */
final class DualCells {
    /** Two vertices are merged if they are nearer than this fraction of the side between them, as in a lattice's square. */
    private static final double COINCIDENT = 1e-6;

    private final PointCloud cloud;
    private final HalfEdgeMesh triangles;
    private final Context context;
    /** The points and the cell vertices by axis, measured from a boundary point so that a distant origin costs no digits. */
    private final double[][] points;

    private final double[][] vertices;

    DualCells(PointCloud cloud, HalfEdgeMesh triangles, Context context) {
        this.cloud = cloud;
        this.triangles = triangles;
        this.context = context;
        int origin = cloud.faces().stream().mapToInt(Face::point).min().orElseThrow();
        points = IntStream.range(0, 2)
                .mapToObj(axis -> IntStream.range(0, cloud.size())
                        .mapToDouble(i -> cloud.coordinate(i, axis) - cloud.coordinate(origin, axis))
                        .toArray())
                .toArray(double[][]::new);
        vertices = new double[2][triangles.corners.length / 3];
        context.forRanges(
                vertices[0].length, (from, to) -> IntStream.range(from, to).forEach(this::placeVertex));
        mergeVertices();
    }

    Operators operators() {
        int[] corners = triangles.corners;
        // Each point gets a linked list of the sides that start there and have a face of some length.
        int[] head = new int[cloud.size()];
        int[] nextInList = new int[corners.length];
        Arrays.fill(head, -1);
        for (int side = 0; side < corners.length; side++) {
            if (triangles.twins[side] < side
                    && (faceStart(side, 0) != vertices[0][side / 3] || faceStart(side, 1) != vertices[1][side / 3])) {
                nextInList[side] = head[corners[side]];
                head[corners[side]] = side;
            }
        }
        Graph graph = Graph.of(cloud.size(), context, (i, neighbours) -> {
            for (int side = head[i]; side >= 0; side = nextInList[side]) {
                neighbours.accept(corners[HalfEdgeMesh.next(side)]);
            }
        });
        double[][] normals = new double[2][graph.edges()];
        double[][] offsets = new double[2][graph.edges()];
        double[] volumes = new double[cloud.size()];
        for (int i = 0; i < head.length; i++) {
            for (int side = head[i]; side >= 0; side = nextInList[side]) {
                int j = corners[HalfEdgeMesh.next(side)];
                int edge = graph.edge(i, j);
                for (int axis = 0; axis < 2; axis++) {
                    double normal = (1 - 2 * axis) * (vertices[1 - axis][side / 3] - faceStart(side, 1 - axis));
                    double middle = 0.5 * (vertices[axis][side / 3] + faceStart(side, axis));
                    normals[axis][edge] = i < j ? normal : -normal;
                    offsets[axis][edge] = middle - points[axis][Math.min(i, j)];
                    volumes[i] += 0.5 * normal * (middle - points[axis][i]);
                    volumes[j] -= 0.5 * normal * (middle - points[axis][j]);
                }
            }
        }
        return Operators.of(Stencil.of(cloud.withFaces(faces()), graph, normals).withOffsets(offsets), volumes);
    }

    /** Where a side's face starts: at the vertex of the adjacent triangle, or on the boundary at the side's middle. */
    private double faceStart(int side, int axis) {
        int twin = triangles.twins[side];
        return twin >= 0 ? vertices[axis][twin / 3] : middle(side, axis);
    }

    private double middle(int side, int axis) {
        return 0.5 * (points[axis][triangles.corners[side]] + points[axis][triangles.corners[HalfEdgeMesh.next(side)]]);
    }

    private double span(int side, int axis) {
        return points[axis][triangles.corners[HalfEdgeMesh.next(side)]] - points[axis][triangles.corners[side]];
    }

    private double lengthSquared(int side) {
        return span(side, 0) * span(side, 0) + span(side, 1) * span(side, 1);
    }

    private void placeVertex(int triangle) {
        int longest = 3 * triangle;
        boolean atBoundary = false;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            longest = lengthSquared(side) > lengthSquared(longest) ? side : longest;
            atBoundary |= triangles.isOnBoundary(triangles.corners[side]);
        }
        int second = HalfEdgeMesh.next(longest);
        int third = HalfEdgeMesh.next(second);
        // The cotangent of the angle opposite the longest side says how far inside it the circumcentre lies.
        double cosine = -span(second, 0) * span(third, 0) - span(second, 1) * span(third, 1);
        double sine = span(second, 0) * span(third, 1) - span(second, 1) * span(third, 0);
        double depth = sine > 0 && (cosine > 0 || !atBoundary) ? Math.max(-2, 0.5 * cosine / sine) : 0;
        vertices[0][triangle] = middle(longest, 0) - depth * span(longest, 1);
        vertices[1][triangle] = middle(longest, 1) + depth * span(longest, 0);
    }

    /** Makes vertices that differ by round-off equal, so that the face between them vanishes and no gap is left. */
    private void mergeVertices() {
        for (int side = 0; side < triangles.twins.length; side++) {
            double dx = faceStart(side, 0) - vertices[0][side / 3];
            double dy = faceStart(side, 1) - vertices[1][side / 3];
            if (triangles.twins[side] < side && dx * dx + dy * dy < COINCIDENT * COINCIDENT * lengthSquared(side)) {
                vertices[0][side / 3] = faceStart(side, 0);
                vertices[1][side / 3] = faceStart(side, 1);
            }
        }
    }

    /** The boundary faces. Each side of the polygon gives a half to each of its ends. */
    private List<Face> faces() {
        Map<Integer, List<Face>> given = cloud.faces().stream().collect(Collectors.groupingBy(Face::point));
        List<Face> faces = new ArrayList<>();
        IntStream.range(0, triangles.twins.length)
                .filter(side -> triangles.twins[side] < 0)
                .forEach(side -> {
                    for (int end : new int[] {side, HalfEdgeMesh.next(side)}) {
                        int point = triangles.corners[end];
                        double[] half = {middle(side, 0) - points[0][point], middle(side, 1) - points[1][point]};
                        double length = Math.hypot(half[0], half[1]);
                        double sign = end == side ? 1 : -1;
                        double[] normal = {sign * half[1] / length, -sign * half[0] / length};
                        faces.add(new Face(
                                        point,
                                        normal,
                                        length,
                                        name(
                                                given,
                                                point,
                                                triangles.corners[end == side ? HalfEdgeMesh.next(side) : side],
                                                normal))
                                .withOffset(new double[] {half[0] / 2, half[1] / 2}));
                    }
                });
        faces.sort(Comparator.comparingInt(Face::point));
        return faces;
    }

    /**
     * The boundary name of a half side, from the given faces of its point. A name that the side's other end has too is preferred,
     * since normals cannot decide where a name changes along a straight wall. Otherwise the nearest normal decides.
     */
    private static String name(Map<Integer, List<Face>> given, int point, int other, double[] normal) {
        return given.getOrDefault(point, List.of()).stream()
                .max(Comparator.comparingDouble(face -> face.normal(0) * normal[0]
                        + face.normal(1) * normal[1]
                        + (given.getOrDefault(other, List.of()).stream()
                                        .anyMatch(far -> far.boundary().equals(face.boundary()))
                                ? 2
                                : 0)))
                .orElseThrow()
                .boundary();
    }
}
