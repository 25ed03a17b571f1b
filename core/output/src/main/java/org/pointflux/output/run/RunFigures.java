package org.pointflux.output.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.analysis.ErrorNorms;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.Messages;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.space.Operators;
import org.pointflux.output.file.Summary;
import org.pointflux.output.report.Durations;
import org.pointflux.solver.Effort;
import org.pointflux.solver.Simulation;

/** The figures of a finished run. */
public final class RunFigures {
    /** The coefficients of more walls than this are left to the summary. */
    private static final int MOST_DESCRIBED_WALLS = 4;

    private final Simulation simulation;
    private final Solution initial;
    private final Optional<Solution> exact;
    private final WallLoads walls;
    private final Solution last;
    private final RecordingPlan plan;

    public RunFigures(
            Simulation simulation,
            Solution initial,
            Solution last,
            Optional<Solution> exact,
            WallLoads walls,
            RecordingPlan plan) {
        this.plan = plan;
        this.simulation = simulation;
        this.initial = initial;
        this.exact = exact;
        this.walls = walls;
        this.last = last;
    }

    public void addTo(Summary summary) {
        Effort effort = simulation.effort();
        Statistics statistics = simulation.statistics();
        summary.put("steps", simulation.steps());
        summary.put("redone_steps", effort.redoneSteps());
        summary.put("fallbacks", effort.fallbacks());
        summary.put("time", simulation.time());
        summary.put("kernel", simulation.scalarReason().isEmpty() ? "vector" : "scalar");
        simulation.scalarReason().ifPresent(reason -> summary.put("kernel_reason", reason));
        addSeconds(effort.seconds(), effort.stages(), last.operators(), summary);
        summary.put("min", Summary.named(last.variables(), statistics.min()));
        summary.put("max", Summary.named(last.variables(), statistics.max()));
        summary.put("totals", Summary.named(List.of("initial", "final"), List.of(totals(initial), totals(last))));
        exact.ifPresent(solution -> summary.put("error", errors(simulation.withFields(solution))));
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
                                    .map(wall -> walls.named(simulation, wall, /* splitsDrag= */ true))
                                    .toList()));
        }
        if (seeksSteadyState()) {
            summary.put("converged", simulation.isSteady());
            summary.put("residual", simulation.residual());
            summary.put("damped_points", effort.dampedPoints());
        }
        Map<String, Double> integrals = simulation.integrals();
        if (!integrals.isEmpty()) {
            summary.put("integrals", integrals);
        }
        if (!plan.probes().isEmpty()) {
            summary.put("probes", probes());
        }
        summary.put("boundary_flux", boundaryFluxes());
        summary.put("balance", simulation.balance());
 simulation.waterBalance().ifPresent(water -> summary.put("water_balance", WaterReport.figures(water)));
    }

    /** Adds the time that the steps took, in all and for a point and stage. */
    public static void addSeconds(double seconds, long stages, Operators operators, Summary summary) {
        summary.seconds("stepping", seconds);
        summary.put(
                "ns_per_point_stage",
                1e9 * seconds / Math.max(1, stages) / operators.cloud().share().wholeSize());
    }

    /** The integral of each conserved variable. The sum is compensated, so its round-off does not hide a loss. */
    private static List<Double> totals(Solution solution) {
        Operators operators = solution.operators();
        return IntStream.range(0, solution.law().conserved().size())
                .mapToObj(k -> operators.cloud().share().sum(i -> operators.volume(i) * solution.conserved(k, i)))
                .toList();
    }

    /** By boundary, how fast each conserved variable leaves. */
    private Map<String, Object> boundaryFluxes() {
        List<String> names = last.operators().cloud().boundaries();
        return Summary.named(
                names,
                names.stream()
                        .map(name -> Arrays.stream(simulation.boundaryFlux(name))
                                .boxed()
                                .toList())
                        .toList());
    }

    /** The last row of probes.csv, by probe and variable. */
    private Map<String, Object> probes() {
        double[][] values = new Sampler(plan.domain(), last)
                .at(List.copyOf(plan.probes().values()))
                .values(simulation);
        return Summary.named(
                List.copyOf(plan.probes().keySet()),
                Arrays.stream(values)
                        .map(place -> Summary.named(
                                last.variables(), Arrays.stream(place).boxed().toList()))
                        .toList());
    }

    private boolean seeksSteadyState() {
        return !Double.isNaN(simulation.residual());
    }

    private Map<String, Object> errors(Solution reference) {
        Map<String, Object> errors = named(ErrorNorms.between(last, reference));
        Map<String, Object> byVariable = new LinkedHashMap<>();
        ErrorNorms.byVariable(last, reference).forEach((variable, norms) -> byVariable.put(variable, named(norms)));
        errors.put("by_variable", byVariable);
        return errors;
    }

    private static Map<String, Object> named(ErrorNorms norms) {
        return Summary.named(List.of("l1", "l2", "linf"), List.of(norms.l1(), norms.l2(), norms.linf()));
    }

    /** How the run ended, in a few sentences. Every rank must ask. */
    public String describe() {
        return "Reached "
                + (seeksSteadyState() ? "a residual of " + Messages.number(simulation.residual(), 2) : last.when())
                + " in " + simulation.steps() + " steps and "
                + Durations.format(simulation.effort().seconds()) + "."
                + exact.map(solution -> " The L2 error is "
                                + Messages.number(
                                        ErrorNorms.between(last, solution).l2(), 4) + ".")
                        .orElse("")
                + describeCoefficients()
                + describeMassFlows()
 + simulation.waterBalance().map(WaterReport::describe).orElse("");
    }

    private String describeCoefficients() {
        if (!walls.hasCoefficients() || walls.names.size() > MOST_DESCRIBED_WALLS) {
            return "";
        }
        boolean viscous = last.law().diffusion().isPresent();
        return walls.names.stream()
                .map(wall -> walls.named(simulation, wall, viscous).entrySet().stream()
                        .map(coefficient -> coefficient.getKey() + " " + Messages.number(coefficient.getValue(), 4))
                        .collect(Collectors.joining(", ", " On \"" + wall + "\": ", ".")))
                .collect(Collectors.joining());
    }

    private String describeMassFlows() {
        List<String> flows = simulation.ductEnds().stream()
                .map(name -> {
                    double outflow = simulation.boundaryFlux(name)[0];
                    return Messages.number(Math.abs(outflow), 6) + (outflow < 0 ? " in" : " out") + " through \"" + name
                            + "\"";
                })
                .toList();
        return flows.isEmpty() ? "" : " The mass flow is " + String.join(", ", flows) + ".";
    }
}
