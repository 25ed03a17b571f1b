package org.pointflux.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.GAS;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;

class KernelTest {
    private static final Operators HOLES = Setups.lattice(Domains.disk(true), 75);
    private static final Field BUMP = (x, t) -> 1 + Math.exp(-x[0] * x[0] - 2 * x[1] * x[1]);
    private static final StateField BLAST = Setups.state(GAS, BUMP, (x, t) -> 0.3 * x[1], Field.constant(0.1), BUMP);

    @ParameterizedTest
    @ValueSource(strings = {"llf", "hllc"})
    void resultsHaveTheSameBitsOnAnyNumberOfThreads(String flux) {
        List<Solution> solutions = IntStream.of(1, 2, 3)
                .mapToObj(Setups::threads)
                .map(context -> {
                    Operators operators = Setups.operators(
                            Domains.disk(true),
                            Map.of("across", 110),
                            CATALOG.adjacency("euclidean", Map.of()),
                            context);
                    return Setups.solve(
                            Setups.builder(operators, GAS, flux, "slip-wall", BLAST)
                                    .context(context),
                            BLAST,
                            0.1);
                })
                .toList();
        assertThat(solutions)
                .allSatisfy(solution -> assertThat(solution.values())
                        .isDeepEqualTo(solutions.get(0).values()));
    }

    @ParameterizedTest
    @CsvSource({"euler, llf", "euler, hllc", "burgers, llf", "advection, llf"})
    void vectorAndScalarKernelsAgree(String equation, String flux) {
        ConservationLaw law =
                CATALOG.law(equation, equation.equals("advection") ? Map.of("velocity", List.of(1, -2)) : Map.of(), 2);
        StateField initial = equation.equals("euler") ? BLAST : Setups.state(law, BUMP);
        try (Simulation vector =
                        Setups.builder(HOLES, law, flux, "state", initial).start(initial);
                Simulation scalar = Setups.builder(HOLES, law, flux, "state", initial)
                        .scalarKernel(true)
                        .start(initial)) {
            vector.advanceTo(0.3);
            scalar.advanceTo(0.3);
            assertThat(vector.scalarReason()).isEmpty();
            assertThat(scalar.scalarReason()).contains("it was asked for");
            assertThat(Setups.distance(vector.solution(), scalar.solution())).isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void aStepEqualsThePublishedAlgorithmWrittenOutPlainly(double jitter) {
        Operators operators = Setups.operators(
                Domains.disk(true),
                Map.of("across", 75, "jitter", jitter),
                CATALOG.adjacency("euclidean", Map.of()),
                Setups.threads(2));
        NumericalFlux flux = CATALOG.flux("hllc", Map.of(), GAS);
        Solution before = Solution.sample(operators, GAS, 0, BLAST);
        SimulationBuilder builder = Simulation.builder(operators, GAS, flux, CATALOG.integrator("euler", Map.of()))
                .defaultBoundary(CATALOG.boundary("outflow", Map.of(), GAS, BLAST));
        assertThat(Setups.distance(Setups.solve(builder, BLAST, 1e-3), eulerStep(before, flux, 1e-3)))
                .isLessThan(1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void secondOrderHasTheSameBitsOnAnyThreadsAndAgreesWithItsScalarKernel(double jitter) {
        Operators cells = Setups.cells(Domains.disk(true), "lattice", Map.of("across", 75, "jitter", jitter));
        Supplier<SimulationBuilder> builder =
                () -> Setups.builder(cells, GAS, "hllc", "slip-wall", BLAST).order(2);
        Solution reference = Setups.solve(builder.get().context(Setups.threads(1)), BLAST, 0.2);
        assertThat(Setups.solve(builder.get().context(Setups.threads(3)), BLAST, 0.2)
                        .values())
                .isDeepEqualTo(reference.values());
        assertThat(Setups.distance(Setups.solve(builder.get().scalarKernel(true), BLAST, 0.2), reference))
                .isLessThan(1e-12);
    }

    private static Solution eulerStep(Solution before, NumericalFlux flux, double step) {
        Operators operators = before.operators();
        double[][] after = new double[4][operators.cloud().size()];
        Graph.Neighbourhood near = operators.graph().neighbours();
        for (int point = 0; point < after[0].length; point++) {
            int i = point;
            IntStream.range(0, 4).forEach(k -> after[k][i] = before.conserved(k, i));
            near.of(i, j -> {
                int edge = operators.graph().edge(i, j);
                double area = operators.stencil().edgeArea(edge);
                double[] normal = IntStream.range(0, 2)
                        .mapToDouble(axis ->
                                Integer.signum(j - i) * operators.stencil().edgeNormal(edge, axis) / area)
                        .toArray();
                if (area > 0) {
                    subtract(before, flux, i, j, normal, step * area, after);
                }
            });
        }
        operators
                .cloud()
                .faces()
                .forEach(face ->
                        subtract(before, flux, face.point(), face.point(), face.normal(), step * face.weight(), after));
        return Solution.of(operators, GAS, step, after);
    }

    private static void subtract(
            Solution before, NumericalFlux flux, int i, int j, double[] normal, double weight, double[][] after) {
        double[] left = new double[GAS.stateSize()];
        double[] right = new double[GAS.stateSize()];
        double[] through = new double[4];
        before.state(i, left);
        before.state(j, right);
        flux.compute(left, right, normal, through);
        IntStream.range(0, 4)
                .forEach(k ->
                        after[k][i] -= weight * through[k] / before.operators().volume(i));
    }
}
