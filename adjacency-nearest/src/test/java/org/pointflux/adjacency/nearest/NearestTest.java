package org.pointflux.adjacency.nearest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

class NearestTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    private static final Shape SQUARE = CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(8, 8)));

    private static Graph connect(Domain domain, PointCloud cloud, int count) {
        return CATALOG.adjacency("nearest", Map.of("count", count)).connect(domain, cloud, CONTEXT);
    }

    @Test
    void twoPointsAreJoinedIfEitherIsAmongTheOthersNearest() {
        Domain domain = Domain.of(SQUARE);
        PointCloud.Builder points = PointCloud.builder(2);
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, 80)
                .forEach(i -> points.add(random.doubles(2, 0.1, 7.9).toArray(), 1));
        PointCloud cloud = points.build();
        Graph graph = connect(domain, cloud, 5);
        for (int i = 0; i < 80; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(graph.edge(i, j) >= 0)
                        .isEqualTo(Math.min(nearerThan(cloud, i, j), nearerThan(cloud, j, i)) < 5);
            }
        }
    }

    private static long nearerThan(PointCloud cloud, int from, int to) {
        return IntStream.range(0, cloud.size())
                .filter(k -> k != from && cloud.distanceSquared(from, k) < cloud.distanceSquared(from, to))
                .count();
    }

    @Test
    void allPointsThatTieWithTheLastAreJoined() {
        Domain domain = Domain.of(SQUARE);
        PointCloud cloud = CATALOG.cloud("lattice", Map.of("spacing", 0.8)).generate(domain, CONTEXT);
        // Each of the 11 rows and 11 columns has 10 edges.
        assertThat(connect(domain, cloud, 2).edges()).isEqualTo(220);
    }

    @Test
    void aPointBehindAWallGivesWayToAFartherVisibleOne() {
        Domain domain =
                Domain.of(SQUARE, CATALOG.shape("rectangle", Map.of("min", List.of(4.4, 1), "max", List.of(4.6, 7))));
        PointCloud.Builder points = PointCloud.builder(2);
        DoubleStream.of(1.5, 2, 4, 5).forEach(x -> points.add(new double[] {x, 4}, 1));
        Graph graph = connect(domain, points.build(), 1);
        assertThat(graph.edge(1, 2)).isNotNegative();
        assertThat(graph.edge(2, 3)).isNegative();
    }
}
