package org.pointflux.operators.voronoi;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

/** Voronoi cells on a line: each reaches halfway to the next point. */
final class IntervalCells {
    private IntervalCells() {}

    static Operators of(PointCloud cloud, Context context) {
        int[] order = IntStream.range(0, cloud.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> cloud.coordinate(i, 0)))
                .mapToInt(i -> i)
                .toArray();
        int[] next = IntStream.range(0, order.length).toArray();
        IntStream.range(1, order.length).forEach(k -> next[order[k - 1]] = order[k]);
        Graph graph = Graph.of(order.length, context, (i, neighbours) -> neighbours.accept(next[i]));
        double[] normals = new double[graph.edges()];
        double[] offsets = new double[graph.edges()];
        double[] volumes = new double[order.length];
        for (int k = 1; k < order.length; k++) {
            int left = order[k - 1];
            int right = order[k];
            double half = 0.5 * (cloud.coordinate(right, 0) - cloud.coordinate(left, 0));
            normals[graph.edge(left, right)] = left < right ? 1 : -1;
            offsets[graph.edge(left, right)] = left < right ? half : -half;
            volumes[left] += half;
            volumes[right] += half;
        }
        return Operators.of(
                Stencil.of(cloud, graph, new double[][] {normals}).withOffsets(new double[][] {offsets}), volumes);
    }
}
