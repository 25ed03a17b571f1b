package org.pointflux.flux.llf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.NumericalFlux;

class LlfTest {
    private static final Catalog CATALOG = Catalog.load();

    @ParameterizedTest
    @CsvSource({"0.6, 0.8, 5.0", "-0.6, -0.8, -14.0"})
    void forAdvectionItIsTheUpwindFlux(double nx, double ny, double expected) {
        NumericalFlux llf =
                CATALOG.flux("llf", Map.of(), CATALOG.law("advection", Map.of("velocity", List.of(2, 1)), 2));
        double[] flux = new double[1];
        assertThat(llf.compute(new double[] {2.5}, new double[] {7}, new double[] {nx, ny}, flux))
                .isCloseTo(2, within(1e-15));
        assertThat(flux[0]).isCloseTo(expected, within(1e-14));
    }

    @Test
    void forBurgersItIsTheMeanFluxLessHalfTheJumpTimesTheFasterSpeed() {
        double[] flux = new double[1];
        CATALOG.flux("llf", Map.of(), CATALOG.law("burgers", Map.of(), 1))
                .compute(new double[] {1}, new double[] {-3}, new double[] {1}, flux);
        assertThat(flux[0]).isEqualTo((0.5 + 4.5) / 2 + 3 * 4 / 2.0);
    }
}
