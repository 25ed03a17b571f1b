package org.pointflux.boundaries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Field;

class OutflowTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Field SLOPE = (x, t) -> 0.01 * x[0];

    private static Optional<String> caveat(String equation, Map<String, ?> options) {
        return CATALOG.boundary("outflow", Map.of(), CATALOG.law(equation, options, 1), (x, t, state) -> {})
                .caveat();
    }

    @Test
    void itWarnsOfASlopingBedAndOfNoOtherField() {
        assertThat(caveat("shallow-water", Map.of("bed", SLOPE)))
                .get()
                .asString()
                .contains("where the bed slopes");
        assertThat(caveat("shallow-water", Map.of("manning", SLOPE))).isEmpty();
        assertThat(caveat("euler", Map.of("gravity", List.of(-1)))).isEmpty();
    }
}
