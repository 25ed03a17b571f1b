package org.pointflux.operators.laplacian;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.BoundaryOrder;
import org.pointflux.linear.ConnectedComponents;

/** Mends a plane graph along its walls. Deep in a crooked creek, a boundary point may see no other in a straight line. */
final class WallLinks {
    private WallLinks() {}

    /**
     * The graph with an edge between consecutive boundary points wherever those lie in different components. It is empty if the
     * graph has no more components than the domain has parts, or would have more even so.
     */
    static Optional<Graph> added(
            Domain domain, PointCloud cloud, Graph graph, ConnectedComponents components, Context context) {
        if (cloud.dimension() != 2 || components.count() <= domain.parts()) {
            return Optional.empty();
        }
        BoundaryOrder order = new BoundaryOrder(domain, cloud);
        boolean[] linked = new boolean[cloud.size()];
        IntStream.range(0, linked.length)
                .forEach(i -> linked[i] = order.next(i) >= 0 && components.of(order.next(i)) != components.of(i));
        Map<Integer, List<Integer>> starts = IntStream.range(0, linked.length)
                .filter(i -> linked[i])
                .boxed()
                .collect(Collectors.groupingBy(components::of));
        int[] joined = Graph.of(
                        components.count(),
                        context,
                        (component, others) -> starts.getOrDefault(component, List.of())
                                .forEach(i -> others.accept(components.of(order.next(i)))))
                .parts();
        if (IntStream.of(joined).distinct().count() > domain.parts()) {
            return Optional.empty();
        }
        Graph.Neighbourhood near = graph.neighbours();
        return Optional.of(Graph.of(cloud.size(), context, (i, neighbours) -> {
            near.of(i, neighbours);
            if (linked[i]) {
                neighbours.accept(order.next(i));
            }
        }));
    }
}
