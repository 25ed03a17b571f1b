package org.pointflux.solver.layout;

import java.util.Arrays;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;

/**
 * Orders the points of a tile of a scattered cloud in strips along x, each a few edges wide. Most of a point's
 * neighbours then follow it closely, so that its edges join {@linkplain TileEdges runs}, as a lattice's do.
 */
final class StripOrdering {
    /** In mean edge lengths. Wider strips make runs thinner, and narrower ones leave more edges gathered. */
    private static final double PLANE_WIDTH = 2.4;

    private static final double SPACE_WIDTH = 1.8;
    private static final int SAMPLES = 512;
    private static final int INDEX_BITS = 16;
    private static final int PLACE_BITS = 24;
    private static final int STRIP_BITS = 11;

    private StripOrdering() {}

    /** Whether the order of the cloud already makes runs: for many edges, the next point has one to the next target. */
    static boolean areNeeded(Graph graph) {
        int edges = 0;
        int continued = 0;
        for (int i = 0; i + 1 < graph.points(); i += 1 + graph.points() / SAMPLES) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                edges++;
                continued += graph.edge(i + 1, graph.target(e) + 1) >= 0 ? 1 : 0;
            }
        }
        return continued < 0.75 * edges;
    }

    /** Sorts a range of points. */
    static void sort(PointCloud cloud, Graph graph, int[] points, int from, int to) {
        int[] own = Arrays.copyOfRange(points, from, to);
        double width = (cloud.dimension() < 3 ? PLANE_WIDTH : SPACE_WIDTH) * meanEdgeLength(cloud, graph, own);
        long[] keys = new long[own.length];
        for (int axis = cloud.dimension() - 1; axis >= 0; axis--) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int point : own) {
                least = Math.min(least, cloud.coordinate(point, axis));
                greatest = Math.max(greatest, cloud.coordinate(point, axis));
            }
            int bits = axis == 0 ? PLACE_BITS : STRIP_BITS;
            double cells =
                    axis == 0 ? 1 << bits : Math.min(1 << bits, Math.max(1, Math.rint((greatest - least) / width)));
            for (int k = 0; k < keys.length; k++) {
                double fraction = (cloud.coordinate(own[k], axis) - least) / (greatest - least);
                keys[k] = keys[k] << bits | (long) Math.min(cells - 1, fraction * cells);
            }
        }
        Arrays.setAll(keys, k -> keys[k] << INDEX_BITS | k);
        Arrays.sort(keys);
        for (int k = 0; k < keys.length; k++) {
            points[from + k] = own[(int) keys[k] & ((1 << INDEX_BITS) - 1)];
        }
    }

    private static double meanEdgeLength(PointCloud cloud, Graph graph, int[] points) {
        double sum = 0;
        int count = 0;
        for (int k = 0; k < points.length; k += 1 + points.length / SAMPLES) {
            for (int e = graph.firstEdge(points[k]); e < graph.endEdge(points[k]); e++) {
                sum += Math.sqrt(cloud.distanceSquared(points[k], graph.target(e)));
                count++;
            }
        }
        return count == 0 ? cloud.spacing(points[0]) : sum / count;
    }
}
