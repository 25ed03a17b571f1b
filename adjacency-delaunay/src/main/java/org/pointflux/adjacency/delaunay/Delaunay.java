package org.pointflux.adjacency.delaunay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Triangulation;

/**
 * Joins Delaunay neighbours, and at degree 2 their neighbours too. An edge between two boundary points is left out
 * unless the graph needs it, as at a rectangle's corner or along a channel with no interior points.
 */
public final class Delaunay implements AdjacencyBuilder {
    private static final int NEIGHBOURS_OF_A_DUPLICATE = 4;

    private final int degree;

    private Delaunay(int degree) {
        this.degree = degree;
    }

    @Override
    public Graph connect(Domain domain, PointCloud cloud, Context context) {
        if (cloud.dimension() != 2) {
            throw new InputException("The adjacency \"delaunay\" works in two dimensions only. Choose another type.");
        }
        Graph triangles =
                withNearDuplicates(Triangulation.of(domain, cloud, context).edges(), domain, cloud, context);
        return withoutBoundaryEdges(
                degree == 1 ? triangles : squared(triangles, domain, cloud, context), cloud, context);
    }

    /** Adds the visible neighbours of neighbours. */
    private static Graph squared(Graph graph, Domain domain, PointCloud cloud, Context context) {
        Graph.Neighbourhood near = graph.neighbours();
        Graph second = Graph.of(
                cloud.size(),
                context,
                (i, neighbours) -> near.of(i, j -> {
                    neighbours.accept(j);
                    near.of(j, k -> neighbours.accept(Math.max(i, k)));
                }));
        return domain.visibleEdges(second, cloud, context);
    }

    /** The triangulation uses only one of two points that nearly coincide. This joins the other to its nearest points. */
    private static Graph withNearDuplicates(Graph graph, Domain domain, PointCloud cloud, Context context) {
        Graph.Neighbourhood near = graph.neighbours();
        BitSet isolated = new BitSet();
        isolated.set(0, cloud.size());
        IntStream.range(0, cloud.size()).forEach(i -> near.of(i, isolated::clear));
        if (isolated.isEmpty()) {
            return graph;
        }
        PointIndex index = PointIndex.of(cloud, context);
        Graph joined = Graph.of(cloud.size(), context, (i, neighbours) -> {
            near.of(i, neighbours);
            if (isolated.get(i)) {
                Arrays.stream(index.nearest(cloud.position(i), 1 + NEIGHBOURS_OF_A_DUPLICATE))
                        .forEach(neighbours);
            }
        });
        return domain.visibleEdges(joined, cloud, context);
    }

    /** Drops the edges between boundary points, except those that join components which would otherwise be apart. */
    private static Graph withoutBoundaryEdges(Graph graph, PointCloud cloud, Context context) {
        BitSet onBoundary = new BitSet();
        cloud.faces().forEach(face -> onBoundary.set(face.point()));
        int[] component = graph.filter(context, (i, j) -> !onBoundary.get(i) || !onBoundary.get(j))
                .parts();
        return graph.filter(
                context, (i, j) -> !onBoundary.get(i) || !onBoundary.get(j) || component[i] != component[j]);
    }

    /** Offers {@code delaunay}. */
    public static final class Provider implements AdjacencyBuilder.Provider {
        private static final Option<Integer> DEGREE = Option.integer(
                        "degree", "2 also joins the neighbours of neighbours.")
                .atLeast(1)
                .atMost(2)
                .orElse(1);

        @Override
        public String name() {
            return "delaunay";
        }

        @Override
        public String description() {
            return "Joins the neighbours in the Delaunay triangulation (2D).";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(DEGREE);
        }

        @Override
        public AdjacencyBuilder create(Settings settings) {
            return new Delaunay(settings.get(DEGREE));
        }
    }
}
