package org.pointflux.solver.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.geometry.Outlines;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;

class SliverMergingTest {
    private static final StateField STREAM = Setups.uniformGas(1, 0.3, 0.1, 1);

    private static Operators operators(Domain domain, int across, int order) {
        return order == 1 ? Setups.lattice(domain, across) : Setups.cells(domain, "lattice", Map.of("across", across));
    }

    private static Operators merged(Operators operators) {
        return SliverMerging.apply(operators, Setups.threads(2));
    }

    private static Domain polygon(double[]... vertices) {
        return Domain.of(CATALOG.shape("polygon", Map.of("vertices", List.of(vertices))));
    }

    /** The unit square with a needle of a creek, and a crowd of vertices at one corner. */
    private static Domain ragged(SplittableRandom random) {
        double x = random.nextDouble(0.2, 0.8);
        double crowd = Math.pow(10, random.nextDouble(-6, -3));
        return polygon(new double[][] {
            {0, 0},
            {x, 0},
            {x + random.nextDouble(-0.1, 0.1), -0.3},
            {x + Math.pow(10, random.nextDouble(-5, -2)), 0},
            {1, 0},
            {1, 1 - crowd},
            {1 - crowd / 3, 1 - crowd / 3},
            {1 - crowd, 1},
            {0, 1}
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void mergedCellsKeepTheVolumeAndAUniformFlowAndAnEighthOfALatticesStep(int order) {
        SplittableRandom random = new SplittableRandom(order);
        double plain = march(operators(Domains.box(1.3, 1.3), 27, order), order).time();
        for (int trial = 0; trial < 8; trial++) {
            Operators given = operators(ragged(random), 27, order);
            Operators operators = merged(given);
            Solution last = march(operators, order);

            assertThat(operators.totalVolume()).isCloseTo(given.totalVolume(), within(1e-13));
            assertThat(Setups.distance(last, Solution.sample(operators, GAS, 0, STREAM)))
                    .isLessThan(1e-10);
            assertThat(last.time()).isGreaterThan(plain / 8);
        }
    }

    private static Solution march(Operators operators, int order) {
        try (Simulation simulation = Setups.builder(operators, GAS, "llf", "state", STREAM)
                .order(order)
                .scalarKernel(true)
                .start(STREAM)) {
            IntStream.range(0, 5).forEach(step -> simulation.step(1));
            return simulation.solution();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thePapersDomainHasNoSlivers(int order) {
        Operators operators = operators(Domains.disk(true), 75, order);
        assertThat(merged(operators)).isSameAs(operators);
    }

    /**
     * Two rooms are joined by a gap of some width g. By linear acoustics, a small difference of pressure drives the mass g Δp t / 2c
     * through its middle until the waves return from its ends. The two walls have staggered points.
     */
    @ParameterizedTest
    @CsvSource({"1, 1e-3", "1, 1e-5", "2, 1e-3", "2, 1e-5"})
    void aThinGapCarriesWhatItsWidthAllows(int order, double width) {
        Operators operators = merged(operators(
                polygon(new double[][] {
                    {-1, 0},
                    {-0.52, 0},
                    {0.53, 0},
                    {1, 0},
                    {1, 0.5},
                    {0.5, 0.5},
                    {0.5, width},
                    {-0.5, width},
                    {-0.5, 0.5},
                    {-1, 0.5}
                }),
                41,
                order));
        double jump = 1e-3;
        double sound = Math.sqrt(1.4);
        Field high = (x, t) -> x[0] < 0.013 ? jump : 0;
        StateField initial = Setups.state(
                GAS,
                (x, t) -> 1 + high.at(x, t) / (sound * sound),
                Field.constant(0),
                Field.constant(0),
                (x, t) -> 1 + high.at(x, t));
        double end = 0.3;
        Solution last = Setups.solve(
                Setups.builder(operators, GAS, "hllc", "slip-wall", initial)
                        .order(order)
                        .scalarKernel(true),
                initial,
                end);
        double passed = IntStream.range(0, operators.cloud().size())
                .filter(i -> high.at(operators.cloud().position(i), 0) == 0)
                .mapToDouble(i -> operators.volume(i) * (last.conserved(0, i) - 1))
                .sum();

        assertThat(passed / (width * jump * end / (2 * sound))).isBetween(0.8, 1.25);
    }

    @Test
    void aPocketThatBecomesOneCellComesToRest() {
        Outlines outlines = new Outlines();
        outlines.add(List.of(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}), Collections.nCopies(4, "room"));
        outlines.add(List.of(new double[][] {{1.1, 0}, {1.101, 0}, {1.1, 0.002}}), Collections.nCopies(3, "pocket"));
        Operators operators = merged(operators(Domain.of(outlines.build()), 12, 2));
        Solution last = Setups.solve(
                Setups.builder(operators, GAS, "llf", "slip-wall", STREAM)
                        .order(2)
                        .scalarKernel(true),
                STREAM,
                1);

        assertThat(IntStream.range(0, operators.cloud().size())
                        .filter(i -> operators.cloud().coordinate(i, 0) > 1.05)
                        .mapToDouble(i -> Math.hypot(last.conserved(1, i), last.conserved(2, i))))
                .singleElement()
                .satisfies(momentum -> assertThat(momentum).isLessThan(1e-3));
    }
}
