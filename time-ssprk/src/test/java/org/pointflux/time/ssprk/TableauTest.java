package org.pointflux.time.ssprk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.api.run.TimeIntegrator;

/** Holds the tables against the theory of Runge-Kutta methods. */
class TableauTest {
    private static TimeIntegrator method(String name) {
        return Catalog.load().integrator(name, Map.of());
    }

    /** Butcher's matrix A, and his weights b as one more row. */
    private static double[][] butcher(List<Stage> stages) {
        double[][] rows = new double[stages.size() + 1][stages.size()];
        for (int k = 0; k < stages.size(); k++) {
            Stage stage = stages.get(k);
            double euler = eulerWeight(stage, k);
            for (int column = 0; column <= k; column++) {
                rows[k + 1][column] = euler * (column == k ? stage.step() : rows[k][column]);
                for (int j = 0; j <= k; j++) {
                    rows[k + 1][column] += stage.weight(j) * rows[j][column];
                }
            }
        }
        return rows;
    }

    private static double eulerWeight(Stage stage, int number) {
        return 1 - IntStream.rangeClosed(0, number).mapToDouble(stage::weight).sum();
    }

    private static double dot(double[] row, IntToDoubleFunction other) {
        return IntStream.range(0, row.length)
                .mapToDouble(k -> row[k] * other.applyAsDouble(k))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"euler, 1", "ssprk22, 2", "ssprk33, 3", "ssprk43, 3", "steady, 2"})
    void butchersConditionsHoldUpToTheStatedOrderAndNoFurther(String name, int order) {
        double[][] a = butcher(method(name).stages());
        double[] b = a[a.length - 1];
        IntToDoubleFunction c = k -> dot(a[k], j -> 1);
        // Each is 1 if its condition holds. Of order 4, one condition is enough to fail.
        double[][] conditions = {
            {dot(b, k -> 1)},
            {2 * dot(b, c)},
            {3 * dot(b, k -> Math.pow(c.applyAsDouble(k), 2)), 6 * dot(b, k -> dot(a[k], c))},
            {24 * dot(b, k -> dot(a[k], j -> dot(a[j], c)))}
        };
        assertThat(Stream.of(conditions)
                        .takeWhile(values -> Arrays.stream(values).allMatch(value -> Math.abs(value - 1) < 1e-14)))
                .hasSize(order);
        assertThat(method(name).order()).isEqualTo(order);
    }

    /** The coefficients are the optimal ones: s - 1 at order 2 with s stages, and 1 and 2 at order 3 with three and four. */
    @ParameterizedTest
    @CsvSource({"euler, 1", "ssprk22, 1", "ssprk33, 1", "ssprk43, 2", "steady, 3"})
    void everyStageIsAConvexCombinationWithTheOptimalSspCoefficient(String name, double coefficient) {
        List<Stage> stages = method(name).stages();
        for (int k = 0; k < stages.size(); k++) {
            assertThat(IntStream.rangeClosed(0, k).mapToDouble(stages.get(k)::weight))
                    .allMatch(weight -> weight >= 0);
            assertThat(eulerWeight(stages.get(k), k)).isPositive();
        }
        assertThat(1 / stages.stream().mapToDouble(Stage::step).max().orElseThrow())
                .isEqualTo(coefficient);
    }

    @Test
    void onlySteadyHasAGoalWhichItsOptionsSet() {
        assertThat(method("ssprk43").steadyGoal()).isEmpty();
        assertThat(Catalog.load()
                        .integrator("steady", Map.of("tolerance", 1e-3, "max-steps", 7))
                        .steadyGoal())
                .contains(new SteadyGoal(1e-3, 7));
    }
}
