package org.pointflux.runner.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.runner.console.ProgressBar;
import org.pointflux.runner.files.Summary;
import org.pointflux.solver.Effort;
import org.pointflux.solver.Simulation;

/** The figures of a finished run. */
final class Outcome {
    private final Simulation simulation;
    private final ConservationLaw law;
    private final Statistics first;
    private final List<String> walls;
    private final Solution last;
    private final Optional<Solution> exact;

    Outcome(Simulation simulation, Optional<Solution> exact, Statistics first, List<String> walls) {
        this.simulation = simulation;

        this.first = first;
        this.walls = walls;
        this.last = simulation.solution();
        this.law = last.law();
        this.exact = exact;
    }

    void addTo(Summary summary) {
        Effort effort = simulation.effort();
        Statistics statistics = simulation.statistics();
        summary.put("steps", simulation.steps());
        summary.put("redone_steps", effort.redoneSteps());
        summary.put("time", simulation.time());
        summary.put("kernel", simulation.scalarReason().isEmpty() ? "vector" : "scalar");
        simulation.scalarReason().ifPresent(reason -> summary.put("kernel_reason", reason));
        summary.seconds("stepping", effort.seconds());
        summary.put(
                "ns_per_point_stage",
                1e9
                        * effort.seconds()
                        / Math.max(1, effort.stages())
                        / last.operators().cloud().size());
        summary.put("min", Summary.named(last.variables(), statistics.min()));
        summary.put("max", Summary.named(last.variables(), statistics.max()));
        summary.put("totals", Summary.named(List.of("initial", "final"), List.of(first.totals(), statistics.totals())));
        exact.ifPresent(solution -> summary.put("error", errors(solution)));
        summary.put(
                "forces",
                Summary.named(
                        walls,
                        walls.stream()
                                .map(wall -> History.force(simulation, law, wall))
                                .toList()));
    }

    private Map<String, Object> errors(Solution reference) {
        double[][] computed = last.values();
        double[][] expected = reference.values();
        Map<String, Object> errors = Norms.between(last, reference).asMap();
        errors.put(
                "by_variable",
                Summary.named(
                        last.variables(),
                        IntStream.range(0, computed.length)
                                .mapToObj(k -> Norms.of(last.operators(), i -> computed[k][i] - expected[k][i])
                                        .asMap())
                                .toList()));
        return errors;
    }

    @Override
    public String toString() {
        return "Reached t = " + Messages.number(simulation.time()) + " in " + simulation.steps() + " steps and "
                + ProgressBar.duration(simulation.effort().seconds()) + "."
                + exact.map(solution -> " The L2 error is "
                                + Messages.number(Norms.between(last, solution).l2(), 4) + ".")
                        .orElse("");
    }
}
