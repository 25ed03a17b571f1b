package org.pointflux.geometry;

import java.util.Arrays;
import java.util.BitSet;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.delaunay.Delaunay;

/**
 * The Delaunay triangles of a plane cloud that lie in its domain. Where four points share a circle, as on a lattice,
 * the tie is broken the same way everywhere. Of two points within 1e-5 spacings of each other, only one is used.
 */
public final class Triangulation {
    private final int[] corners;
    private final Graph edges;

    private Triangulation(int[] corners, Graph edges) {
        this.corners = corners;
        this.edges = edges;
    }

    /**
     * Triangulates a cloud.
     *
     * @param domain a region in two dimensions
     * @param cloud the points that fill it
     * @param context threads to use
     * @return the triangles
     */
    public static Triangulation of(Domain domain, PointCloud cloud, Context context) {
        int[] all = Delaunay.triangles(cloud);
        Graph visible = domain.visibleEdges(sides(all, cloud.size(), context), cloud, context);
        BitSet onBoundary = new BitSet();
        cloud.faces().forEach(face -> onBoundary.set(face.point()));
        int kept = 0;
        for (int t = 0; t < all.length; t += 3) {
            int a = all[t];
            int b = all[t + 1];
            int c = all[t + 2];
            boolean spansBoundary = onBoundary.get(a) && onBoundary.get(b) && onBoundary.get(c);
            if (visible.edge(a, b) >= 0
                    && visible.edge(b, c) >= 0
                    && visible.edge(c, a) >= 0
                    && (!spansBoundary || domain.contains(centroid(cloud, a, b, c)))) {
                System.arraycopy(all, t, all, kept, 3);
                kept += 3;
            }
        }
        int[] inside = Arrays.copyOf(all, kept);
        // The edges come from the kept triangles, since a long chord that grazes a round hole counts as visible.
        return new Triangulation(inside, sides(inside, cloud.size(), context));
    }

    /** {@return the number of triangles} */
    public int size() {
        return corners.length / 3;
    }

    /**
     * {@return the index of the point at a triangle's corner}
     *
     * @param triangle the triangle's index
     * @param corner 0, 1 or 2, anticlockwise
     */
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** {@return the sides of the triangles} */
    public Graph edges() {
        return edges;
    }

    private static Graph sides(int[] corners, int points, Context context) {
        // For each point, a linked list of the corners that it is.
        int[] head = new int[points];
        int[] next = new int[corners.length];
        Arrays.fill(head, -1);
        for (int k = 0; k < corners.length; k++) {
            next[k] = head[corners[k]];
            head[corners[k]] = k;
        }
        return Graph.of(points, context, (i, neighbours) -> {
            for (int k = head[i]; k >= 0; k = next[k]) {
                neighbours.accept(corners[k % 3 == 2 ? k - 2 : k + 1]);
            }
        });
    }

    private static double[] centroid(PointCloud cloud, int a, int b, int c) {
        double[] centroid = new double[2];
        Arrays.setAll(
                centroid,
                axis -> (cloud.coordinate(a, axis) + cloud.coordinate(b, axis) + cloud.coordinate(c, axis)) / 3);
        return centroid;
    }
}
