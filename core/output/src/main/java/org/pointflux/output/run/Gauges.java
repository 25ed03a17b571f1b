package org.pointflux.output.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.analysis.Probes;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.run.Solution;
import org.pointflux.output.file.Summary;
import org.pointflux.solver.Simulation;

/**
 * Follows a run's probes and the discharges across its lines from step to step, whether or not the run writes files. Under MPI
 * every rank must make the same calls.
 */
public final class Gauges {
    private static final String PEAKS = "probe peaks";
    private static final String DISCHARGES = "discharges";

    private final RecordingPlan plan;
    private final Simulation simulation;
    private final Solution initial;

    /** Null until it is needed. */
    private @Nullable Sampler sampler;

    private final Optional<Probes> probes;
    private final Optional<ProbePeaks> peaks;
    private final Optional<Supplier<double[]>> sections;
    private final List<Discharge> discharges;

    private double[][] probeValues = {};
    private long stepsRead = -1;

    /**
     * Starts at the simulation's present state. If a checkpoint lacks the past of the peaks or the discharges, as those of the
     * first releases do, they are not reported.
     *
     * @param checkpoint the one that the simulation was resumed from
     */
    public Gauges(RecordingPlan plan, Simulation simulation, Solution initial, Optional<Checkpoint> checkpoint) {
        this.plan = plan;
        this.simulation = simulation;
        this.initial = initial;
        Optional<double[]> pastPeaks = checkpoint.flatMap(saved -> saved.gauge(PEAKS));
        Optional<double[]> pastDischarges = checkpoint.flatMap(saved -> saved.gauge(DISCHARGES));
        probes = Optional.of(plan.probes().values())
                .filter(all -> !all.isEmpty())
                .map(all -> sampler().at(all.stream().map(Probe::position).toList()));
        peaks = probes.filter(any -> !plan.isSteady() && (checkpoint.isEmpty() || pastPeaks.isPresent()))
                .map(any -> new ProbePeaks(plan, initial.law(), simulation.variables()));
        peaks.ifPresent(present -> pastPeaks.ifPresent(present::restore));
        sections = Optional.of(plan.sections())
                .filter(names -> !names.isEmpty() && (checkpoint.isEmpty() || pastDischarges.isPresent()))
                .map(names ->
                        simulation.flowsAcross(names.stream().map(this::ends).toList()));
        discharges = Stream.generate(Discharge::new)
                .limit(sections.isPresent() ? plan.sections().size() : 0)
                .toList();
        pastDischarges.ifPresent(saved -> IntStream.range(0, discharges.size())
                .forEach(k -> discharges.get(k).restore(saved, k * Discharge.SAVED)));
        afterStep();
    }

    private double[] ends(String line) {
        List<double[]> places = Objects.requireNonNull(plan.lines().get(line)).positions();
        return Stream.of(places.get(0), places.get(places.size() - 1))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Takes in the present state. A steady run keeps no past, so its gauges are read only when they are asked for. */
    public void afterStep() {
        if (!plan.isSteady()) {
            read();
        }
    }

    private void read() {
        if (stepsRead == simulation.steps()) {
            return;
        }
        stepsRead = simulation.steps();
        if (probes.isPresent()) {
            probeValues = probes.get().values(simulation);
            peaks.ifPresent(present -> present.add(probeValues, simulation.time()));
        }
        if (sections.isPresent()) {
            double[] flows = sections.get().get();
            for (int k = 0; k < flows.length; k++) {
                discharges.get(k).add(flows[k], simulation.time());
            }
        }
    }

    /** For each probe, the present value of each variable. */
    double[][] probeValues() {
        read();
        return probeValues;
    }

    boolean hasDischarges() {
        return sections.isPresent();
    }

    /** The discharge across each of the plan's sections. */
    List<Discharge> discharges() {
        read();
        return discharges;
    }

    Sampler sampler() {
        if (sampler == null) {
            sampler = new Sampler(plan.domain(), initial);
        }
        return sampler;
    }

    /** What a checkpoint must hold, by name. */
    Map<String, double[]> save() {
        Map<String, double[]> saved = new LinkedHashMap<>();
        peaks.ifPresent(present -> saved.put(PEAKS, present.save()));
        if (hasDischarges()) {
            saved.put(
                    DISCHARGES,
                    discharges.stream()
                            .flatMapToDouble(discharge -> Arrays.stream(discharge.save()))
                            .toArray());
        }
        return saved;
    }

    /** Adds the peaks and the discharges. */
    void addTo(Summary summary) {
        peaks.ifPresent(present -> summary.put("peaks", present.figures(simulation.time())));
        if (hasDischarges()) {
            summary.put(
                    "discharge",
                    Summary.named(
                            plan.sections(),
                            discharges().stream()
                                    .map(discharge -> discharge.figures(plan.isSteady()))
                                    .toList()));
        }
    }
}
