package org.pointflux.limiter.none;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.Limiter;

class NoLimiterTest {
    @Test
    void evenAnExtremumKeepsItsGradientAndTheSolverAddsNoRules() {
        Limiter none = Catalog.load().limiter("none", Map.of());
        assertThat(none.factor(5, 5, 0, 20, 0)).isEqualTo(1);
        assertThat(none.isBounded()).isFalse();
    }
}
