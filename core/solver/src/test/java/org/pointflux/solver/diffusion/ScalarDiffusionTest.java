package org.pointflux.solver.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

/** The heat equation, which is advection with no velocity. */
class ScalarDiffusionTest {
    private static ConservationLaw heat(int dimension, Object diffusivity) {
        return CATALOG.law(
                "advection",
                Map.of("velocity", Collections.nCopies(dimension, 0), "diffusivity", diffusivity),
                dimension);
    }

    private static SimulationBuilder builder(Operators cells, String boundary, Field outside) {
        ConservationLaw law = heat(cells.cloud().dimension(), 1);
        return Setups.builder(cells, law, "llf", boundary, Setups.state(law, outside));
    }

    private static Solution sample(Operators cells, double time, Field field) {
        ConservationLaw law = heat(cells.cloud().dimension(), 1);
        return Solution.sample(cells, law, time, Setups.state(law, field));
    }

    private static double total(Solution solution) {
        return solution.operators()
                .cloud()
                .share()
                .sum(i -> solution.operators().volume(i) * solution.conserved(0, i));
    }

    @ParameterizedTest
    @CsvSource({
        "0, periodic, 1",
        "0, periodic, 2",
        "1, outflow, 1",
        "2, outflow, 2",
        "3, outflow, 2",
        "4, state, 1",
        "5, state, 2"
    })
    void aPatchSpreadsWithinItsBoundsInEveryStep(int seed, String boundary, int order) {
        Operators cells = Setups.cells(Domains.starWithBlade(seed), "scattered", Map.of("spacing", 0.07, "seed", seed));
        Solution patch = sample(cells, 0, (x, t) -> Math.hypot(x[0] - 0.3, x[1] - 0.1) < 0.35 ? 1 : 0);
        try (Simulation simulation =
                builder(cells, boundary, Field.constant(0)).order(order).start(patch)) {
            simulation.advanceTo(0.2, progress -> {
                assertThat(progress.statistics().min().get(0)).isGreaterThan(-1e-10);
                assertThat(progress.statistics().max().get(0)).isLessThan(1 + 1e-10);
            });
            assertThat(simulation.statistics().max().get(0)).isLessThan(0.5);
            assertThat(simulation.balance()).isCloseTo(0, within(1e-12));
            if (!boundary.equals("state")) {
                assertThat(total(simulation.solution())).isCloseTo(total(patch), within(1e-12));
            }
        }
    }

    @Test
    void anInsulatedBodyEvensOutToItsMeanUnderNewtonsMethod() {
        Operators cells = Setups.cells(Domains.starWithHole(1), "scattered", Map.of("spacing", 0.15));
        Solution first = sample(cells, 0, (x, t) -> x[0] + x[1] * x[1]);
        ConservationLaw law = first.law();
        try (Simulation simulation = Simulation.builder(
                        cells, law, CATALOG.flux("llf", Map.of(), law), CATALOG.integrator("newton", Map.of()))
                .defaultBoundary(CATALOG.boundary("outflow", Map.of(), law, (x, t, state) -> {}))
                .start(first)) {
            simulation.advanceTo(40);
            assertThat(Setups.distance(
                            simulation.solution(),
                            sample(cells, 0, Field.constant(total(first) / cells.totalVolume()))))
                    .isLessThan(1e-5);
        }
    }

    /** The diffusion is too weak to hide an overshoot of the reconstruction. */
    @ParameterizedTest
    @CsvSource({"1, state", "2, state", "3, outflow", "0, periodic"})
    void aDriftingPatchStaysWithinItsBoundsAtSecondOrder(int seed, String boundary) {
        ConservationLaw law = CATALOG.law("advection", Map.of("velocity", List.of(1, 0.3), "diffusivity", 1e-5), 2);
        Operators cells = Setups.cells(Domains.starWithHole(seed), "scattered", Map.of("spacing", 0.08, "seed", seed));
        try (Simulation simulation = Setups.builder(cells, law, "llf", boundary, Setups.state(law, Field.constant(0)))
                .order(2)
                .start(Setups.state(law, (x, t) -> Math.abs(x[0]) < 0.8 && Math.abs(x[1]) < 0.6 ? 1 : 0))) {
            simulation.advanceTo(1, progress -> {
                assertThat(progress.statistics().min().get(0)).isGreaterThan(-1e-10);
                assertThat(progress.statistics().max().get(0)).isLessThan(1 + 1e-10);
            });
        }
    }

    /** The five-point Laplacian of a chequerboard is -8 / h^2 times itself. A wide stencil would not see it. */
    @Test
    void aChequerboardDecaysFastestOfAllModes() {
        double h = 0.1;
        Operators cells = Setups.cells(Domains.box(1, 1), "lattice", Map.of("spacing", h));
        Solution board = sample(cells, 0, (x, t) -> Math.cos(Math.PI * x[0] / h) * Math.cos(Math.PI * x[1] / h));
        try (Simulation simulation =
                builder(cells, "outflow", Field.constant(0)).start(board)) {
            double[] rates = simulation.ratesOfChange(board)[0];
            for (int i = 0; i < rates.length; i++) {
                assertThat(rates[i]).isCloseTo(-8 / (h * h) * board.conserved(0, i), within(1e-6));
            }
        }
    }

    /** The boundary values change in time, and the finer cloud takes super-steps. */
    @ParameterizedTest
    @CsvSource({"1, 0.05", "2, 0.1", "3, 0.16"})
    void theErrorIsOfSecondOrderOnScatteredPoints(int dimension, double spacing) {
        Domain cube = Domain.of(CATALOG.shape(
                List.of("interval", "rectangle", "box").get(dimension - 1),
                dimension == 1
                        ? Map.of("min", 0, "max", 1)
                        : Map.of("min", Collections.nCopies(dimension, 0), "max", Collections.nCopies(dimension, 1))));
        Field exact = (x, t) -> Math.exp(-4 * dimension * t)
                * Arrays.stream(x).map(s -> Math.cos(2 * s - 0.3)).reduce(1, (a, b) -> a * b);
        double[] errors = DoubleStream.of(spacing, spacing / (dimension == 3 ? 2 : 4))
                .map(h -> {
                    Operators cells = Setups.cells(cube, "scattered", Map.of("spacing", h));
                    try (Simulation simulation = builder(cells, "state", exact).start(sample(cells, 0, exact))) {
                        simulation.advanceTo(0.1);
                        Solution found = simulation.solution();
                        return Math.sqrt(cells.cloud()
                                .share()
                                .sum(i -> cells.volume(i)
                                        * Math.pow(
                                                found.conserved(0, i)
                                                        - exact.at(cells.cloud().position(i), 0.1),
                                                2)));
                    }
                })
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(dimension == 3 ? 2 : 4))
                .isGreaterThan(1.8);
    }

    /** In steady conduction through k = 1 + x, the value goes as the logarithm of k. */
    @Test
    void aDiffusivityMayVaryInSpace() {
        ConservationLaw law = heat(2, (Field) (x, t) -> 1 + x[0]);
        Field exact = (x, t) -> Math.log(1 + x[0]);
        Operators cells = Setups.cells(Domains.box(1, 0.5), "scattered", Map.of("spacing", 0.05));
        Solution found = Setups.solve(
                Setups.builder(cells, law, "llf", "state", Setups.state(law, exact)),
                Setups.state(law, Field.constant(0)),
                1);
        assertThat(Setups.distance(found, Solution.sample(cells, law, 0, Setups.state(law, exact))))
                .isLessThan(5e-4);
    }

    @Test
    void aNegativeDiffusivityIsRefusedWithItsPlace() {
        ConservationLaw law = heat(2, (Field) (x, t) -> 0.5 - x[0]);
        StateField zero = Setups.state(law, Field.constant(0));
        Operators cells = Setups.cells(Domains.box(1, 1), "lattice", Map.of("spacing", 0.25));
        assertThatThrownBy(
                        () -> Setups.builder(cells, law, "llf", "state", zero).start(zero))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("diffusivity of -0.25 at (0.75, 0)");
    }

    @Test
    void thePapersOperatorsAreRefused() {
        Operators papers = Setups.lattice(Domains.box(1, 1), 10);
        assertThatThrownBy(() -> builder(papers, "state", Field.constant(0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("voronoi");
    }
}
