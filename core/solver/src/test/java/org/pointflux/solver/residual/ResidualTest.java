package org.pointflux.solver.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.RandomDomains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

class ResidualTest {
    private static final Field BUMP = (x, t) -> 1 + Math.exp(-x[0] * x[0] - 2 * x[1] * x[1]);
    private static final StateField BLAST = Setups.state(GAS, BUMP, (x, t) -> 0.3 * x[1], Field.constant(0.1), BUMP);
    private static final Operators HOLES =
            Setups.cells(Domains.disk(true), "lattice", Map.of("across", 50, "jitter", 0.3));

    /** For u = 2 + sum of (k + 1) x_k, carried at the velocity (1, -2, 3), du/dt is the source less 1 - 4 + 9 or its first terms. */
    @ParameterizedTest
    @CsvSource({"1, lattice, 1", "2, jittered, -3", "2, scattered, -3", "3, jittered, 6"})
    void secondOrderGivesALinearFunctionItsExactRateOnAnyCloud(int dimension, String cloud, double transport) {
        SplittableRandom random = new SplittableRandom(dimension);
        Operators cells = RandomDomains.operators(RandomDomains.domain(dimension, random), cloud, 2, random);
        ConservationLaw law =
                CATALOG.law("advection", Map.of("velocity", List.of(1, -2, 3).subList(0, dimension)), dimension);
        StateField linear = Setups.state(law, (x, t) -> 2 + RandomDomains.dot(List.of(1.0, 2.0, 3.0), x));
        try (Simulation simulation = Setups.builder(cells, law, "llf", "state", linear)
                .order(2)
                .limiter(CATALOG.limiter("none", Map.of()))
                .source((state, position, time, rates) -> rates[0] = 10 * time)
                .scalarKernel(true)
                .start(Setups.state(law, Field.constant(0)))) {
            double[] rates = simulation.ratesOfChange(Solution.sample(cells, law, 0.5, linear))[0];
            // In space, a few cells reproduce a linear function to seven digits only.
            double tolerance = dimension < 3 ? 1e-9 : 1e-6;
            Set<Integer> onBoundary =
                    cells.cloud().faces().stream().map(Face::point).collect(Collectors.toSet());
            assertThat(IntStream.range(0, rates.length)
                            .filter(i -> !onBoundary.contains(i))
                            .mapToDouble(i -> rates[i]))
                    .isNotEmpty()
                    .allSatisfy(rate -> assertThat(rate).isCloseTo(5 - transport, within(tolerance)));
            assertThat(simulation.steps()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aForwardEulerStepAddsTheRatesTimesItsLength(int order) {
        try (Simulation simulation = Simulation.builder(
                        HOLES, GAS, CATALOG.flux("hllc", Map.of(), GAS), CATALOG.integrator("euler", Map.of()))
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), GAS, BLAST))
                .order(order)
                .start(BLAST)) {
            Solution before = simulation.solution();
            double[][] expected = simulation.ratesOfChange(before);
            simulation.step(1);
            IntStream.range(0, 4)
                    .forEach(k -> Arrays.setAll(
                            expected[k], i -> before.conserved(k, i) + simulation.stepSize() * expected[k][i]));
            assertThat(Setups.distance(simulation.solution(), before.with(simulation.time(), expected)))
                    .isLessThan(1e-14);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, ssprk43", "2, ssprk43", "2, steady"})
    void askingForAnotherStatesRatesLeavesTheRunAsItWas(int order, String integrator) {
        SimulationBuilder builder = Simulation.builder(
                        HOLES, GAS, CATALOG.flux("hllc", Map.of(), GAS), CATALOG.integrator(integrator, Map.of()))
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), GAS, BLAST))
                .order(order);
        Solution other = Solution.sample(HOLES, GAS, 3, Setups.uniformGas(5, 9, -9, 70));
        String wall = HOLES.cloud().boundaries().get(0);
        try (Simulation asked = builder.start(BLAST);
                Simulation plain = builder.start(BLAST)) {
            for (int step = 0; step < 3; step++) {
                asked.ratesOfChange(other);
                assertThat(asked.boundaryFlux(wall)).isEqualTo(plain.boundaryFlux(wall));
                asked.step(100);
                plain.step(100);
            }
            assertThat(asked.solution().values()).isDeepEqualTo(plain.solution().values());
            assertThat(Double.valueOf(asked.residual())).isEqualTo(Double.valueOf(plain.residual()));
        }
    }

    @Test
    void aStateThatIsNotAdmissibleHasNoRates() {
        try (Simulation simulation =
                Setups.builder(HOLES, GAS, "llf", "slip-wall", BLAST).start(BLAST)) {
            Solution negative = Solution.sample(HOLES, GAS, 0, Setups.uniformGas(1, 0, 0, -1));
            assertThatThrownBy(() -> simulation.ratesOfChange(negative))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("The state has p = -1");
        }
    }
}
