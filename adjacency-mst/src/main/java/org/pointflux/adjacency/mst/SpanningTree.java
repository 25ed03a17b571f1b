package org.pointflux.adjacency.mst;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Neighbours;

/** The minimum spanning tree, by Kruskal's algorithm. It is here for comparison: operators on it do not converge. */
public final class SpanningTree implements AdjacencyBuilder {
    /** If the edges within this many spacings connect the cloud, no longer edge can be in the tree. */
    private static final double LONGEST_EDGE = 2.5;

    private SpanningTree() {}

    @Override
    public Graph connect(Domain domain, PointCloud cloud, Context context) {
        Graph candidates = Neighbours.within(domain, cloud, LONGEST_EDGE, context);
        int[] source = new int[candidates.edges()];
        long[] byLength = new long[candidates.edges()];
        double unit = cloud.spacing(0) * cloud.spacing(0);
        for (int i = 0; i < cloud.size(); i++) {
            for (int e = candidates.firstEdge(i); e < candidates.endEdge(i); e++) {
                // Single precision makes a lattice's equal lengths equal, so that the edge's number breaks ties.
                float length = (float) (cloud.distanceSquared(i, candidates.target(e)) / unit);
                byLength[e] = (long) Float.floatToIntBits(length) << 32 | e;
                source[e] = i;
            }
        }
        Arrays.sort(byLength);
        int[] parent = IntStream.range(0, cloud.size()).toArray();
        BitSet chosen = new BitSet();
        for (long key : byLength) {
            int edge = (int) key;
            int a = root(parent, source[edge]);
            int b = root(parent, candidates.target(edge));
            parent[Math.max(a, b)] = Math.min(a, b);
            chosen.set(edge, a != b);
        }
        return candidates.filter(context, (i, j) -> chosen.get(candidates.edge(i, j)));
    }

    @Override
    public double reach() {
        return Double.POSITIVE_INFINITY;
    }

    /** The find of a union-find structure, with path halving. */
    private static int root(int[] parent, int point) {
        int at = point;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Offers {@code mst}. */
    public static final class Provider implements AdjacencyBuilder.Provider {
        @Override
        public String name() {
            return "mst";
        }

        @Override
        public String description() {
            return "The minimum spanning tree. For comparison only: its derivatives do not converge.";
        }

        @Override
        public AdjacencyBuilder create(Settings settings) {
            return new SpanningTree();
        }
    }
}
