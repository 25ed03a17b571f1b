package org.pointflux.solver.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.RandomDomains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

/** Order 2 between slip walls, in seeded random domains that the sound crosses many times. */
class ClosedDomainTest {
    private static final List<String> FLUXES = List.of("llf", "hll", "hllc");
    private static final double CROSSINGS = 8;

    /** Every cloud with every flux in the plane, and each once on a line, and one domain in space. */
    static Stream<Arguments> some() {
        return Stream.concat(
                IntStream.range(0, 9).mapToObj(k -> arguments(2, k % 3, k / 3, k)),
                IntStream.of(0, 1, 2, 4).mapToObj(k -> arguments(k < 3 ? 1 : 3, k % 3, k % 3, k)));
    }

    static Stream<Arguments> many() {
        return Stream.concat(
                IntStream.of(3, 5).mapToObj(k -> arguments(3, k % 3, k % 3, k)),
                IntStream.range(0, 45).mapToObj(k -> arguments(k < 36 ? 2 : 3, k % 3, k / 3 % 3, 100 + k)));
    }

    private static Arguments arguments(int dimension, int cloud, int flux, int seed) {
        return Arguments.of(dimension, RandomDomains.CLOUDS.get(cloud), FLUXES.get(flux), seed);
    }

    @ParameterizedTest
    @MethodSource("some")
    void aBlastKeepsItsLeastEntropyItsTotalsAndItsStep(int dimension, String cloud, String flux, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ConservationLaw gas = CATALOG.law("euler", Map.of(), dimension);
        Operators cells = RandomDomains.operators(RandomDomains.domain(dimension, random), cloud, 2, random);
        List<Double> across = RandomDomains.vector(dimension, -1, 1, random);
        double density = random.nextDouble(0.5, 4);
        double pressure = random.nextDouble(3, 30);
        StateField blast = RandomDomains.resting(
                gas,
                (x, t) -> RandomDomains.dot(across, x) > 0.05 ? density : 1,
                (x, t) -> RandomDomains.dot(across, x) > 0.05 ? pressure : 1);
        double unitStep = unitStep(cells, gas, flux);
        try (Simulation simulation = builder(cells, gas, flux).start(blast)) {
            List<Double> totals = simulation.statistics().totals();
            double[][] values = simulation.solution().values();
            double leastEntropy = leastEntropy(values);
            double fastest = fastestWave(values);
            double sound = Math.sqrt(1.4 * 0.4 * totals.get(dimension + 1) / totals.get(0));
            while (simulation.time() < CROSSINGS / sound) {
                double fastestBefore = fastest;
                simulation.step(1e3);
                Solution solution = simulation.solution();
                values = solution.values();
                fastest = fastestWave(values);
                assertThat(leastEntropy(values)).as(solution::when).isGreaterThan(0.9 * leastEntropy);
                // The states at the faces, and those of the later stages, may be a little faster than the points'.
                assertThat(simulation.stepSize() * Math.max(fastestBefore, fastest))
                        .as(solution::when)
                        .isGreaterThan(0.7 * unitStep);
            }
            for (int k : new int[] {0, dimension + 1}) {
                assertThat(simulation.statistics().totals().get(k)).isCloseTo(totals.get(k), withinPercentage(1e-10));
            }
        }
    }

    /** A threshold on the roughness of the flow would let these grow up to it. */
    @Tag("long")
    @ParameterizedTest
    @MethodSource("some")
    void faintNoiseDoesNotGrow(int dimension, String cloud, String flux, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ConservationLaw gas = CATALOG.law("euler", Map.of(), dimension);
        Operators cells = RandomDomains.operators(RandomDomains.domain(dimension, random), cloud, 2, random);
        Field noise = (x, t) -> 1 + random.nextDouble(-1e-6, 1e-6);
        Solution end = Setups.solve(builder(cells, gas, flux), RandomDomains.resting(gas, noise, noise), CROSSINGS);
        // HLLC keeps the noise in the entropy, which at even pressure is up to 1 + 1 / gamma times that in the density.
        assertThat(Arrays.stream(end.values("rho"))).allMatch(density -> Math.abs(density - 1) < 2e-6);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("many")
    void bothHoldInManyMoreDomains(int dimension, String cloud, String flux, int seed) {
        aBlastKeepsItsLeastEntropyItsTotalsAndItsStep(dimension, cloud, flux, seed);
        faintNoiseDoesNotGrow(dimension, cloud, flux, seed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"advection", "burgers"})
    void aJumpThatEntersBarelyOvershootsAtTheBoundary(String equation) {
        ConservationLaw law = CATALOG.law(
                equation, Map.of(equation.equals("burgers") ? "direction" : "velocity", List.of(1, 0.5)), 2);
        Operators cells = Setups.cells(Domains.box(1, 1), "lattice", Map.of("across", 41));
        try (Simulation simulation = Setups.builder(
                        cells, law, "llf", "state", Setups.state(law, (x, t) -> x[0] < 0.3 ? 1 : 0))
                .order(2)
                .start(Setups.state(law, Field.constant(0)))) {
            simulation.advanceTo(
                    0.2,
                    progress -> assertThat(progress.statistics().max().get(0)).isLessThan(1.1));
        }
    }

    private static SimulationBuilder builder(Operators cells, ConservationLaw gas, String flux) {
        return Setups.builder(cells, gas, flux, "slip-wall", (x, t, state) -> {})
                .order(2)
                .context(Setups.threads(1));
    }

    /** The step on these cells where every wave has the speed 1. */
    private static double unitStep(Operators cells, ConservationLaw gas, String flux) {
        try (Simulation simulation =
                builder(cells, gas, flux).start(RandomDomains.resting(gas, Field.constant(1.4), Field.constant(1)))) {
            simulation.step(1e3);
            return simulation.stepSize();
        }
    }

    private static double leastEntropy(double[][] values) {
        return IntStream.range(0, values[0].length)
                .mapToDouble(i -> values[values.length - 1][i] / Math.pow(values[0][i], 1.4))
                .min()
                .orElseThrow();
    }

    private static double fastestWave(double[][] values) {
        double fastest = 0;
        for (int i = 0; i < values[0].length; i++) {
            double squared = 0;
            for (int k = 1; k < values.length - 1; k++) {
                squared += values[k][i] * values[k][i];
            }
            fastest = Math.max(
                    fastest, Math.sqrt(squared) + Math.sqrt(1.4 * values[values.length - 1][i] / values[0][i]));
        }
        return fastest;
    }
}
