package org.pointflux.runner.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.Messages;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.space.Operators;
import org.pointflux.runner.console.ProgressBar;
import org.pointflux.runner.files.Summary;
import org.pointflux.solver.Effort;
import org.pointflux.solver.Simulation;

/** The figures of a finished run. */
final class Outcome {
    private final Simulation simulation;
    private final Solution initial;
    private final Optional<Solution> exact;
    private final Walls walls;
    final Solution last;

    Outcome(Simulation simulation, Solution initial, Optional<Solution> exact, Walls walls) {
        this.simulation = simulation;
        this.initial = initial;
        this.exact = exact;
        this.walls = walls;
        this.last = simulation.solution();
    }

    void addTo(Summary summary) {
        Effort effort = simulation.effort();
        Statistics statistics = simulation.statistics();
        summary.put("steps", simulation.steps());
        summary.put("redone_steps", effort.redoneSteps());
        summary.put("fallbacks", effort.fallbacks());
        summary.put("time", simulation.time());
        summary.put("kernel", simulation.scalarReason().isEmpty() ? "vector" : "scalar");
        simulation.scalarReason().ifPresent(reason -> summary.put("kernel_reason", reason));
        summary.seconds("stepping", effort.seconds());
        summary.put(
                "ns_per_point_stage",
                1e9
                        * effort.seconds()
                        / Math.max(1, effort.stages())
                        / last.operators().cloud().share().wholeSize());
        summary.put("min", Summary.named(last.variables(), statistics.min()));
        summary.put("max", Summary.named(last.variables(), statistics.max()));
        summary.put("totals", Summary.named(List.of("initial", "final"), List.of(totals(initial), totals(last))));
        exact.ifPresent(solution -> summary.put("error", errors(solution)));
        summary.put(
                "forces",
                Summary.named(
                        walls.names,
                        walls.names.stream()
                                .map(wall -> walls.force(simulation, wall))
                                .toList()));
        if (walls.hasCoefficients()) {
            summary.put(
                    "coefficients",
                    Summary.named(
                            walls.names,
                            walls.names.stream()
                                    .map(wall -> Summary.named(
                                            List.of("lift", "drag"), walls.coefficients(simulation, wall)))
                                    .toList()));
        }
        if (seeksSteadyState()) {
            summary.put("converged", simulation.isSteady());
            summary.put("residual", simulation.residual());
        }
    }

    /** A stream's sum is compensated, so round-off does not hide how well these are conserved. */
    private static List<Double> totals(Solution solution) {
        Operators operators = solution.operators();
        return IntStream.range(0, solution.law().conserved().size())
                .mapToObj(k -> operators.cloud().share().sum(i -> operators.volume(i) * solution.conserved(k, i)))
                .toList();
    }

    private boolean seeksSteadyState() {
        return !Double.isNaN(simulation.residual());
    }

    /** A variable that has no exact value, as the velocity in a vacuum, has no error there. */
    private Map<String, Object> errors(Solution reference) {
        double[][] computed = last.values();
        double[][] expected = reference.values();
        Map<String, Object> errors = Norms.between(last, reference).asMap();
        errors.put(
                "by_variable",
                Summary.named(
                        last.variables(),
                        IntStream.range(0, computed.length)
                                .mapToObj(k -> Norms.of(
                                                last.operators(),
                                                i -> Double.isNaN(expected[k][i]) ? 0 : computed[k][i] - expected[k][i])
                                        .asMap())
                                .toList()));
        return errors;
    }

    @Override
    public String toString() {
        return "Reached "
                + (seeksSteadyState() ? "a residual of " + Messages.number(simulation.residual(), 2) : last.when())
                + " in " + simulation.steps() + " steps and "
                + ProgressBar.duration(simulation.effort().seconds()) + "."
                + exact.map(solution -> " The L2 error is "
                                + Messages.number(Norms.between(last, solution).l2(), 4) + ".")
                        .orElse("");
    }
}
