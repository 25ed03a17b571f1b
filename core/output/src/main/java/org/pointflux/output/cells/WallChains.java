package org.pointflux.output.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pointflux.api.Context;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

/**
 * Puts the points of a wall in two dimensions in order. Each is joined to the nearest that lies ahead along the tangents of
 * both. The two sides of a thin wall have opposite tangents, so a chain stays on its own side until it rounds an edge.
 */
public final class WallChains {
    private static final int NONE = -1;

    /** A point's successor is sought among this many, which is enough for both sides of a thin wall with graded spacing. */
    private static final int CANDIDATES = 16;

    /** Neighbours' faces cover the wall between them, so points farther apart than this times their lengths have a gap. */
    private static final double REACH = 1.1;

    /**
     * A connected stretch of a wall.
     *
     * @param points its points in order, each once, with the flow on their left
     */
    public record Chain(List<Integer> points, boolean isClosed) {}

    private record Joint(int from, int to, double cost) {}

    private final PointCloud cloud;

    /** The faces of each of the wall's points. A corner has several. */
    private final List<List<Face>> nodes;

    private WallChains(PointCloud cloud, List<Face> faces) {
        this.cloud = cloud;
        nodes = List.copyOf(faces.stream()
                .collect(Collectors.groupingBy(Face::point, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** The chains of some faces, of which there is at least one. */
    public static List<Chain> of(PointCloud cloud, List<Face> faces) {
        return new WallChains(cloud, faces).chains();
    }

    private List<Chain> chains() {
        int[] next = new int[nodes.size()];
        Arrays.fill(next, NONE);
        boolean[] follows = new boolean[nodes.size()];
        for (Joint joint : joints()) {
            if (next[joint.from] == NONE && !follows[joint.to]) {
                next[joint.from] = joint.to;
                follows[joint.to] = true;
            }
        }
        List<Chain> chains = new ArrayList<>();
        boolean[] visited = new boolean[nodes.size()];
        // Open chains are walked from their first points; whatever is left then lies on loops.
        for (boolean closed : new boolean[] {false, true}) {
            for (int first = 0; first < next.length; first++) {
                if (!visited[first] && follows[first] == closed) {
                    chains.add(new Chain(walk(first, next, visited), closed));
                }
            }
        }
        return chains;
    }

    private List<Integer> walk(int first, int[] next, boolean[] visited) {
        List<Integer> points = new ArrayList<>();
        for (int node = first; node != NONE && !visited[node]; node = next[node]) {
            visited[node] = true;
            points.add(point(node));
        }
        return points;
    }

    /** The pairs of points that may follow each other, the nearest and best aligned first. */
    private List<Joint> joints() {
        PointCloud.Builder wall = PointCloud.builder(2);
        for (int node = 0; node < nodes.size(); node++) {
            wall.add(cloud.position(point(node)), length(node));
        }
        PointIndex index = PointIndex.of(wall.build(), Context.of(1, warning -> {}));
        List<Joint> joints = new ArrayList<>();
        for (int from = 0; from < nodes.size(); from++) {
            double[] start = cloud.position(point(from));
            for (int to : index.nearest(start, CANDIDATES)) {
                double dx = cloud.coordinate(point(to), 0) - start[0];
                double dy = cloud.coordinate(point(to), 1) - start[1];
                double distance = Math.hypot(dx, dy);
                double cosines = ahead(from, dx, dy) * ahead(to, dx, dy) / (distance * distance);
                if (cosines > 0 && distance <= REACH * (length(from) + length(to))) {
                    joints.add(new Joint(from, to, distance / cosines));
                }
            }
        }
        joints.sort(Comparator.comparingDouble(Joint::cost));
        return joints;
    }

    /** The greatest component of a vector along the tangent of any of a point's faces, or 0 if it leads backward on all. */
    private double ahead(int node, double dx, double dy) {
        return nodes.get(node).stream()
                .mapToDouble(face -> dy * face.normal(0) - dx * face.normal(1))
                .reduce(0, Math::max);
    }

    private double length(int node) {
        return nodes.get(node).stream().mapToDouble(Face::weight).sum();
    }

    private int point(int node) {
        return nodes.get(node).get(0).point();
    }
}
