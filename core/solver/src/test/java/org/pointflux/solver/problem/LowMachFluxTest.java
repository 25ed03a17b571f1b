package org.pointflux.solver.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;

class LowMachFluxTest {
    private static final double[] NORMAL = {0.6, 0.8};

    private static double[] state(double... primitives) {
        double[] state = Arrays.copyOf(primitives, GAS.stateSize());
        GAS.toConserved(state);
        GAS.derive(state);
        return state;
    }

    private static double[] random(Random random, double speed) {
        return state(
                1 + random.nextDouble(),
                speed * (1 + random.nextDouble()),
                speed * random.nextGaussian(),
                1 + random.nextDouble());
    }

    private static double[] through(NumericalFlux flux, double[] left, double[] right, double[] normal) {
        double[] result = new double[4];
        flux.compute(left, right, normal, result);
        return result;
    }

    @ParameterizedTest
    @CsvSource({"hllc, false", "hllc, true", "roe, true"})
    void itIsConsistentAndConservativeAndLeavesFastFlowAlone(String name, boolean implicit) {
        NumericalFlux plain = CATALOG.flux(name, Map.of(), GAS);
        NumericalFlux scaled = new LowMachFlux(GAS, plain, implicit);
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            double[] left = random(random, 0.05);
            double[] right = random(random, 0.05);
            double[] physical = new double[4];
            GAS.addFlux(left, NORMAL, 1, physical);
            assertThat(through(scaled, left, left, NORMAL)).containsExactly(physical, within(1e-13));
            double[] back = Arrays.stream(through(scaled, right, left, new double[] {-0.6, -0.8}))
                    .map(f -> -f)
                    .toArray();
            assertThat(through(scaled, left, right, NORMAL)).containsExactly(back, within(1e-13));
            double[] fast = random(random, 2);
            double[] faster = random(random, 3);
            assertThat(through(scaled, fast, faster, NORMAL))
                    .containsExactly(through(plain, fast, faster, NORMAL), within(1e-12));
        }
    }

    /** Where two streams meet, acoustics gives the pressure rho c v, and incompressible flow one of the order of rho v^2. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.001})
    void streamsThatMeetRaiseThePressureAsTheSquareOfTheirSpeed(double speed) {
        NumericalFlux scaled = new LowMachFlux(GAS, CATALOG.flux("hllc", Map.of(), GAS), false);
        double[] flux = through(scaled, state(1.4, speed, 0, 1), state(1.4, -speed, 0, 1), new double[] {1, 0});
        assertThat(flux[1] - 1).isCloseTo(1.4 * speed * speed, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"llf", "hll"})
    void aFluxThatSmearsContactsIsRefused(String name) {
        assertThatThrownBy(() -> LowMachFlux.require(GAS, CATALOG.flux(name, Map.of(), GAS)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"hllc\" or \"roe\"");
    }

    @Test
    void waterIsRefused() {
        ConservationLaw water = CATALOG.law("shallow-water", Map.of(), 2);
        assertThatThrownBy(() -> LowMachFlux.require(water, CATALOG.flux("hll", Map.of(), water)))
                .hasMessageContaining("only for a gas");
    }
}
