package org.pointflux.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;

class NeighboursTest {
    /** The points are a row at half the spacing, so that each radius is a distance between many pairs. */
    @ParameterizedTest
    @CsvSource({"0, 0.1, 2, 4", "0, 0.1, 2.5, 4", "5e6, 1e-4, 1, 2", "5e6, 1e-4, 2, 4", "5e6, 1e-4, 2.5, 4"})
    void pairsAtExactlyTheRadiusAreAllJoinedOrNoneIs(double origin, double spacing, double radius, int reach) {
        PointCloud.Builder row = PointCloud.builder(1);
        IntStream.range(0, 100).forEach(k -> row.add(new double[] {origin + k * spacing / 2}, spacing));
        Domain domain = Domain.of(
                Catalog.load().shape("interval", Map.of("min", origin - spacing, "max", origin + 51 * spacing)));
        Graph graph = Neighbours.within(domain, row.build(), radius, Context.of(1, warning -> {}));
        assertThat(IntStream.range(0, 90).map(i -> graph.endEdge(i) - graph.firstEdge(i)))
                .containsOnly(reach);
    }
}
