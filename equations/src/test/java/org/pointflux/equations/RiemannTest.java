package org.pointflux.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ExactSolution;

class RiemannTest {
    private static final Catalog CATALOG = Catalog.load();

    /** Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, table 4.3. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 0, 1, 0.125, 0, 0.1, 0.30313, 0.92745, 0.42632, 0.26557
            1, -2, 0.4, 1, 2, 0.4, 0.00189, 0, 0.02185, 0.02185
            1, 0, 1000, 1, 0, 0.01, 460.894, 19.5975, 0.57506, 5.99924
            1, 0, 0.01, 1, 0, 100, 46.0950, -6.19633, 5.99242, 0.57511
            5.99924, 19.5975, 460.894, 5.99242, -6.19633, 46.0950, 1691.64, 8.68975, 14.2823, 31.0426
            """)
    void theMiddleStatesAreToros(ArgumentsAccessor row) {
        double[] v = IntStream.range(0, row.size()).mapToDouble(row::getDouble).toArray();
        ExactSolution exact = solution(1.4, Arrays.copyOf(v, 3), Arrays.copyOfRange(v, 3, 6));
        double[] found = {at(exact, 2, v[7]), at(exact, 1, v[7]), at(exact, 0, v[7] - 0.01), at(exact, 0, v[7] + 0.01)};
        IntStream.range(0, 4)
                .forEach(k -> assertThat(found[k]).isCloseTo(v[6 + k], within(1e-5 + 1e-5 * Math.abs(v[6 + k]))));
    }

    @Test
    void streamsThatPartFastEnoughLeaveAVacuum() {
        ExactSolution exact = solution(1.4, new double[] {1.4, -7, 1}, new double[] {1.4, 7, 1});
        assertThat(List.of(at(exact, 0, -1.99), at(exact, 2, 1.99))).containsOnly(0.0);
        // Halfway through the fan the sound speed is a half.
        assertThat(at(exact, 0, 5)).isCloseTo(1.4 / 32, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.4, 5.0 / 3, 3})
    void noWaveOutrunsTheBoundingSpeed(double gamma) {
        ConservationLaw gas = CATALOG.law("euler", Map.of("gamma", gamma), 1);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double[][] sides = new double[2][];
            Arrays.setAll(sides, side -> new double[] {
                Math.exp(random.nextDouble(-4, 2)), random.nextDouble(-10, 10), Math.exp(random.nextDouble(-8, 4))
            });
            double speed = gas.boundingSpeed(States.of(gas, sides[0]), States.of(gas, sides[1]), new double[] {1});
            ExactSolution exact = solution(gamma, sides[0], sides[1]);
            assertThat(List.of(at(exact, 2, -1.000001 * speed), at(exact, 2, 1.000001 * speed)))
                    .containsExactly(sides[0][2], sides[1][2]);
        }
    }

    private static ExactSolution solution(double gamma, double[] left, double[] right) {
        return CATALOG.exact(
                "riemann", Map.of("left", left, "right", right), CATALOG.law("euler", Map.of("gamma", gamma), 1));
    }

    private static double at(ExactSolution exact, int variable, double speed) {
        return exact.primitive(variable).at(new double[] {speed}, 1);
    }
}
