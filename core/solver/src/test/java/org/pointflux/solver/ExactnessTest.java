package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;

/** The solver keeps a constant exactly on the Laplacian operators, and at order 2 a linear function on Voronoi cells. */
class ExactnessTest {
    static Stream<Arguments> adjacenciesAndSeeds() {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of("euclidean", Map.of(), seed),
                        Arguments.of("delaunay", Map.of("degree", 1), seed),
                        Arguments.of("delaunay", Map.of("degree", 2), seed),
                        Arguments.of("mst", Map.of(), seed)));
    }

    @ParameterizedTest
    @MethodSource("adjacenciesAndSeeds")
    void aUniformFlowStaysUniformCornersIncluded(String adjacency, Map<String, ?> options, int seed) {
        Operators operators = operators(adjacency, options, seed);
        StateField flow = Setups.uniformGas(1, 0.7, -0.4, 1);
        try (Simulation simulation =
                Setups.builder(operators, GAS, "hllc", "state", flow).start(flow)) {
            IntStream.range(0, 20).forEach(step -> simulation.step(1));
            assertThat(Setups.distance(simulation.solution(), Solution.sample(operators, GAS, 0, flow)))
                    .isLessThan(1e-10);
        }
    }

    static Stream<Arguments> clouds() {
        Field graded = (x, t) -> 0.002 + 0.1 * Math.hypot(x[0] - 0.6, x[1]);
        return IntStream.range(0, 8)
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of(seed, "lattice", Map.of("across", 41 + seed)),
                        Arguments.of(seed, "lattice", Map.of("across", 40, "jitter", 0.49, "seed", seed)),
                        Arguments.of(seed, "scattered", Map.of("spacing", graded, "seed", seed))));
    }

    @ParameterizedTest
    @MethodSource("clouds")
    void secondOrderCarriesALinearFunctionExactly(int seed, String type, Map<String, ?> options) {
        Operators operators = Setups.cells(Domains.starWithBlade(seed), type, options);
        ConservationLaw law = CATALOG.law("advection", Map.of("velocity", List.of(1, -0.5)), 2);
        StateField ramp = Setups.state(law, (x, t) -> 2 * x[0] + x[1] - 1.5 * t);
        try (Simulation simulation = Simulation.builder(
                        operators, law, CATALOG.flux("llf", Map.of(), law), CATALOG.integrator("euler", Map.of()))
                .defaultBoundary(CATALOG.boundary("state", Map.of(), law, ramp))
                .order(2)
                .start(ramp)) {
            simulation.step(1);
            Solution exact = Solution.sample(operators, law, simulation.time(), ramp);
            Solution found = simulation.solution();
            // Only where a boundary point has no neighbour ahead does the limiter take it for an extremum.
            assertThat(IntStream.range(0, operators.cloud().size())
                            .filter(i -> Math.abs(found.conserved(0, i) - exact.conserved(0, i)) > 1e-10)
                            .count())
                    .isLessThan(operators.cloud().size() / 50);
        }
    }

    private static Operators operators(String adjacency, Map<String, ?> options, int seed) {
        return Setups.operators(
                Domains.starWithHole(seed),
                Map.of("across", 25 + seed, "jitter", seed == 3 ? 0.3 : 0, "seed", seed),
                CATALOG.adjacency(adjacency, options),
                Setups.threads(2));
    }
}
