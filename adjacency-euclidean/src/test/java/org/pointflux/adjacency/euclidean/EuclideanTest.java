package org.pointflux.adjacency.euclidean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

class EuclideanTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    /** The counts are those of the lattice sites in a circle or sphere, less the centre. */
    @ParameterizedTest
    @CsvSource({"2, , 20", "2, 1, 4", "2, 1.5, 8", "2, 2, 12", "3, , 26", "3, 1.5, 18", "3, 1, 6"})
    void aLatticePointIsJoinedToTheSitesWithinTheRadius(int dimension, Double radius, int neighbours) {
        Domain domain = Domain.of(CATALOG.shape(
                dimension == 2 ? "rectangle" : "box",
                Map.of("min", Collections.nCopies(dimension, -0.3), "max", Collections.nCopies(dimension, 0.3))));
        PointCloud cloud = CATALOG.cloud("lattice", Map.of("spacing", 0.1)).generate(domain, CONTEXT);
        Graph graph = CATALOG.adjacency("euclidean", radius == null ? Map.of() : Map.of("radius", radius))
                .connect(domain, cloud, CONTEXT);
        int centre = PointIndex.of(cloud, CONTEXT).nearest(new double[dimension], 1)[0];
        assertThat(IntStream.range(0, cloud.size()).filter(j -> graph.edge(centre, j) >= 0))
                .hasSize(neighbours);
    }

    @Test
    void aThinWallHidesThePointsBehindIt() {
        Domain domain = Domain.of(
                CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(8, 8))),
                CATALOG.shape("rectangle", Map.of("min", List.of(4.4, 1), "max", List.of(4.6, 7))));
        PointCloud.Builder points = PointCloud.builder(2);
        DoubleStream.of(3, 4, 5).forEach(x -> points.add(new double[] {x, 4}, 1));
        Graph graph = CATALOG.adjacency("euclidean", Map.of()).connect(domain, points.build(), CONTEXT);
        assertThat(List.of(graph.edges(), graph.edge(0, 1))).containsExactly(1, 0);
    }
}
