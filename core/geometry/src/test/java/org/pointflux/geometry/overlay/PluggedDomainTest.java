package org.pointflux.geometry.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

class PluggedDomainTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Shape ROOM = CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(10, 10)));

    private static PointCloud rim(Domain domain) {
        return domain.sampleBoundary(Field.constant(1), 0).build();
    }

    private static Optional<PluggedDomain> plugged(double[][] hole) {
        Domain domain = new Composition(List.of(
                        new Operand(ROOM, true),
                        new Operand(CATALOG.shape("polygon", Map.of("vertices", List.of(hole))), false)))
                .domain();
        return PluggedDomain.of(domain, rim(domain));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1e-2, 1e-4})
    void aPlugUnderAWedgePartsTheRoomsAndHasTwoSidesOfTheGapsWidth(double gap) {
        PluggedDomain plugged =
                plugged(new double[][] {{5.3, gap}, {7, 11}, {3, 11}}).orElseThrow();

        assertThat(plugged.plugs()).hasSize(1);
        assertThat(plugged.domain().parts()).isEqualTo(2);
        assertThat(rim(plugged.domain()).faces().stream()
                        .filter(face -> plugged.plugs().containsKey(face.boundary()))
                        .mapToDouble(Face::weight)
                        .sum())
                .isCloseTo(2 * gap, within(2e-5));
    }

    @Test
    void aLongGapGetsOnePlug() {
        assertThat(plugged(new double[][] {{2, 0.01}, {8, 0.02}, {5, 5}})
                        .orElseThrow()
                        .plugs())
                .hasSize(1);
    }

    @Test
    void aWideGapADeadEndAndAThinWallGetNone() {
        assertThat(plugged(new double[][] {{5.3, 0.3}, {7, 11}, {3, 11}})).isEmpty();
        assertThat(plugged(new double[][] {{1, -0.01}, {9, 0.1}, {5, 5}})).isEmpty();
        assertThat(plugged(new double[][] {{-1, -0.1}, {9, 0.9}, {9, 0.9001}, {-1, -0.0999}}))
                .isEmpty();
    }
}
