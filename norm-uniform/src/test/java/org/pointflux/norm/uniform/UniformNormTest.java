package org.pointflux.norm.uniform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

class UniformNormTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(2, warning -> {});

    @Test
    void unevenPointsGetEqualPartsOfTheAreaWithoutItsHole() {
        Domain domain = Domain.of(
                CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(8, 8))),
                CATALOG.shape("rectangle", Map.of("min", List.of(5, 5), "max", List.of(7, 7))));
        PointCloud.Builder cloud = PointCloud.builder(2);
        DoubleStream.of(0.1, 0.2, 1, 7).forEach(x -> cloud.add(new double[] {x, 1}, x));
        Stencil stencil = Stencil.of(cloud.build(), Graph.of(4, CONTEXT, (i, neighbours) -> {}), new double[2][0]);
        assertThat(CATALOG.norm("uniform", Map.of()).volumes(domain, stencil, CONTEXT))
                .containsExactly(15, 15, 15, 15);
    }
}
