package org.pointflux.flux.hll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;

class HllTest {
    /** Burgers' waves move at u, so these are a shock to the right, one to the left, and a fan across the edge. */
    @ParameterizedTest
    @CsvSource({"3, 1, 4.5", "-1, -3, 4.5", "-1, 3, -1.5"})
    void itIsUpwindOutsideTheFanAndTheMeanStatesFluxInside(double left, double right, double expected) {
        Catalog catalog = Catalog.load();
        double[] flux = new double[1];
        catalog.flux("hll", Map.of(), catalog.law("burgers", Map.of(), 1))
                .compute(new double[] {left}, new double[] {right}, new double[] {1}, flux);
        assertThat(flux[0]).isCloseTo(expected, within(1e-14));
    }
}
