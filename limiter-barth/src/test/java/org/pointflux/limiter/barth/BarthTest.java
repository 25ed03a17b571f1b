package org.pointflux.limiter.barth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.physics.Limiter;

class BarthTest {
    private final Barth.Provider provider = new Barth.Provider();
    private final Limiter limiter = provider.create(provider.settings(Map.of()));

    /** Away from its corner, the factor is Barth and Jespersen's min(1, room). The parabola passes through (1, 0.95). */
    @ParameterizedTest
    @CsvSource({"0, 0", "0.3, 0.3", "0.8, 0.8", "1, 0.95", "1.2, 1", "1.22, 1", "2, 1", "1e300, 1"})
    void theTighterSideSetsTheFactor(double room, double expected) {
        assertThat(limiter.factor(4, 1, 4 * room, 10, 0)).isCloseTo(expected, within(1e-15));
        assertThat(limiter.factor(1, 4, 10, 4 * room, 0)).isCloseTo(expected, within(1e-15));
    }

    @Test
    void theToleranceLeavesAnExtremumPartOfItsSlope() {
        assertThat(limiter.factor(2, 2, 0, 8, 0.5)).isEqualTo(0.25);
    }

    @Test
    void aFlatPointKeepsItsVanishingGradient() {
        assertThat(limiter.factor(Double.MIN_NORMAL, Double.MIN_NORMAL, 0, 0, 1e-3))
                .isCloseTo(1, within(1e-15));
    }

    /** A kink would show as a second difference of the order of the spacing, rather than of its square. */
    @Test
    void theFactorRisesWithoutACorner() {
        double h = 1e-3;
        for (double room = h; room < 2; room += h) {
            double lower = limiter.factor(1, 1, room - h, 9, 0);
            double middle = limiter.factor(1, 1, room, 9, 0);
            double upper = limiter.factor(1, 1, room + h, 9, 0);
            assertThat(upper).isGreaterThanOrEqualTo(middle - 1e-15);
            assertThat(Math.abs(upper - 2 * middle + lower)).isLessThan(3 * h * h);
        }
    }
}
