package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;

/** Clouds that are made in parts, as ranks make them. */
class CloudPartsTest {
    @ParameterizedTest
    @CsvSource({"lattice, 0.1", "scattered, 0.1", "scattered, 0.015"})
    void thePartsInOrderAreTheWholeCloud(String type, double spacing) {
        Domain domain = Setups.disk(true);
        PointCloudGenerator generator = Setups.CATALOG.cloud(type, Map.of("spacing", spacing));
        PointCloud whole = generator.generate(domain, Setups.threads(2));
        List<PointCloud> parts = IntStream.range(0, 3)
                .mapToObj(part -> generator.generatePart(domain, part, 3, Setups.threads(1)))
                .toList();
        assertThat(parts.stream().flatMapToDouble(CloudPartsTest::coordinates).toArray())
                .isEqualTo(coordinates(whole).toArray());
        assertThat(parts.stream().mapToInt(part -> part.faces().size()).sum())
                .isEqualTo(whole.faces().size());
    }

    @Test
    void aLargeScatteredCloudIsSharedEvenlyAndKeepsItsGapAcrossBlocks() {
        Domain domain = Setups.box(1, 1);
        PointCloudGenerator generator = Setups.CATALOG.cloud("scattered", Map.of("spacing", 0.003));
        PointCloud whole = generator.generate(domain, Setups.threads(2));
        assertThat(generator.generatePart(domain, 1, 2, Setups.threads(2)).size())
                .isCloseTo(whole.size() / 2, withinPercentage(5));
        assertThat(Setups.CATALOG
                        .adjacency("euclidean", Map.of("radius", 0.799))
                        .connect(domain, whole, Setups.threads(2))
                        .edges())
                .isZero();
    }

    private static DoubleStream coordinates(PointCloud cloud) {
        return IntStream.range(0, cloud.size()).mapToObj(cloud::position).flatMapToDouble(Arrays::stream);
    }
}
