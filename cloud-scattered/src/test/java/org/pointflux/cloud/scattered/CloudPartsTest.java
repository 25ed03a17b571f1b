package org.pointflux.cloud.scattered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.fixtures.Domains;
import org.pointflux.geometry.Neighbours;

/** Clouds that are made in parts, as ranks make them. */
class CloudPartsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.015})
    void thePartsInOrderAreTheWholeCloud(double spacing) {
        Domain domain = Domains.disk(true);
        PointCloudGenerator generator = CATALOG.cloud("scattered", Map.of("spacing", spacing));
        PointCloud whole = generator.generate(domain, CONTEXT);
        List<PointCloud> parts = IntStream.range(0, 3)
                .mapToObj(part -> generator.generatePart(domain, part, 3, Context.of(1, warning -> {})))
                .toList();
        assertThat(parts.stream().flatMapToDouble(CloudPartsTest::coordinates).toArray())
                .isEqualTo(coordinates(whole).toArray());
        assertThat(parts.stream().mapToInt(part -> part.faces().size()).sum())
                .isEqualTo(whole.faces().size());
    }

    @Test
    void aLargeScatteredCloudIsDividedEvenlyAndKeepsItsGapAcrossBlocks() {
        Domain domain = Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(1, 1))));
        PointCloudGenerator generator = CATALOG.cloud("scattered", Map.of("spacing", 0.003));
        PointCloud whole = generator.generate(domain, CONTEXT);
        assertThat(generator.generatePart(domain, 1, 2, CONTEXT).size())
                .isCloseTo(whole.size() / 2, withinPercentage(5));
        assertThat(Neighbours.within(domain, whole, 0.799, CONTEXT).edges()).isZero();
    }

    private static DoubleStream coordinates(PointCloud cloud) {
        return IntStream.range(0, cloud.size()).mapToObj(cloud::position).flatMapToDouble(Arrays::stream);
    }
}
