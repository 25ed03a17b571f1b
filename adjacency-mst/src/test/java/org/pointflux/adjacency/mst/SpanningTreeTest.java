package org.pointflux.adjacency.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;

class SpanningTreeTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void theTreeSpansTheCloudAndIsAsShortAsPrims(double jitter) {
        Domain domain = Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(8, 8))));
        PointCloud cloud =
                CATALOG.cloud("lattice", Map.of("across", 12, "jitter", jitter)).generate(domain, CONTEXT);
        Graph tree = CATALOG.adjacency("mst", Map.of()).connect(domain, cloud, CONTEXT);
        assertThat(tree.edges()).isEqualTo(tree.points() - 1);
        assertThat(tree.parts()).containsOnly(0);
        assertThat(IntStream.range(0, tree.edges())
                        .mapToDouble(e -> Math.sqrt(cloud.distanceSquared(tree.source(e), tree.target(e))))
                        .sum())
                .isCloseTo(prim(cloud), within(1e-9));
    }

    /** The length of the minimum spanning tree among all pairs. */
    private static double prim(PointCloud cloud) {
        Map<Integer, Double> outside = new HashMap<>();
        IntStream.range(0, cloud.size()).forEach(i -> outside.put(i, cloud.distanceSquared(0, i)));
        double length = 0;
        while (!outside.isEmpty()) {
            int next = Collections.min(outside.keySet(), Comparator.comparing(outside::get));
            length += Math.sqrt(outside.remove(next));
            outside.replaceAll((i, squared) -> Math.min(squared, cloud.distanceSquared(next, i)));
        }
        return length;
    }
}
