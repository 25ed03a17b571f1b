package org.pointflux.solver.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pointflux.solver.Setups.CATALOG;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.Setups;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

/** A third party's table of stages is integrated as it is written. */
class StageTableTest {
    private static final ConservationLaw ADVECTION = CATALOG.law("advection", Map.of("velocity", List.of(1)), 1);
    private static final StateField WAVE = Setups.state(ADVECTION, (x, t) -> 2 + Math.sin(2 * Math.PI * (x[0] - t)));
    private static final Operators LINE = Setups.cells(
            Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1))), "lattice", Map.of("across", 101));

    private record Table(int order, List<Stage> stages) implements TimeIntegrator {}

    private static SimulationBuilder builder(ConservationLaw law, List<Stage> stages) {
        return Simulation.builder(LINE, law, CATALOG.flux("llf", Map.of(), law), new Table(1, stages))
                .context(Setups.threads(1))
                .order(2)
                .defaultBoundary(CATALOG.boundary("periodic", Map.of(), law, WAVE));
    }

    /** In Shu and Osher's form of the classical method, the last two weights sum to 1. */
    @Test
    void theTextbookFormOfRk4GivesWhatARearrangedOneDoes() {
        List<Solution> ends = Stream.of(
                        Stage.of(0.5, -1.0 / 3, 1.0 / 3, 2.0 / 3), Stage.of(1, -1.0 / 3, 1.0 / 3, 2.0 / 3, 1.0 / 6))
                .map(last -> List.of(Stage.of(0.5), Stage.of(0.5, 1, -1), Stage.of(1, 1, 0, -1), last))
                .map(stages -> Setups.solve(builder(ADVECTION, stages), WAVE, 1))
                .toList();
        assertThat(Setups.distance(ends.get(0), ends.get(1))).isLessThan(1e-10);
        Solution exact = Solution.sample(LINE, ADVECTION, 1, WAVE);
        assertThat(Math.sqrt(IntStream.range(0, 101)
                        .mapToDouble(i ->
                                LINE.volume(i) * Math.pow(ends.get(0).conserved(0, i) - exact.conserved(0, i), 2))
                        .sum()))
                .isCloseTo(0.00148, withinPercentage(2));
    }

    /** The weights are thirds, so that many of their partial sums are 1, or miss it by round-off. */
    @Test
    void aStepOfAnyTableIsWhatItsFormulaSays() {
        ConservationLaw still = CATALOG.law("advection", Map.of("velocity", List.of(0)), 1);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            List<Stage> stages = IntStream.range(0, random.nextInt(1, 7))
                    .mapToObj(k -> Stage.of(
                            random.nextDouble(0.1, 1),
                            random.ints(k + 1, -2, 4).mapToDouble(n -> n / 3.0).toArray()))
                    .toList();
            try (Simulation simulation = builder(still, stages)
                    .scalarKernel(trial % 2 == 0)
                    .source((state, x, t, rates) -> rates[0] = Math.cos(state[0]) + t)
                    .largestStep(0.3)
                    .start(Setups.state(still, Field.constant(1)))) {
                simulation.step(1000);
                assertThat(simulation.solution().conserved(0, 7)).isCloseTo(byFormula(stages, 0.3), within(1e-12));
            }
        }
    }

    @Test
    void aWeightOnAStateThatDoesNotExistYetIsRefused() {
        assertThatThrownBy(() -> builder(ADVECTION, List.of(Stage.of(1, 0, 0.5), Stage.of(1)))
                        .start(WAVE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Stage 0");
    }

    /** One step of u' = cos u + t from u = 1, with the time as a second unknown. */
    private static double byFormula(List<Stage> stages, double step) {
        List<double[]> states = new ArrayList<>(List.<double[]>of(new double[] {1, 0}));
        for (Stage stage : stages) {
            double[] last = states.get(states.size() - 1);
            double[] rates = {Math.cos(last[0]) + last[1], 1};
            double rest = 1
                    - IntStream.range(0, states.size())
                            .mapToDouble(stage::weight)
                            .sum();
            states.add(IntStream.range(0, 2)
                    .mapToDouble(k -> rest * (last[k] + stage.step() * step * rates[k])
                            + IntStream.range(0, states.size())
                                    .mapToDouble(j -> stage.weight(j) * states.get(j)[k])
                                    .sum())
                    .toArray());
        }
        return states.get(stages.size())[0];
    }
}
