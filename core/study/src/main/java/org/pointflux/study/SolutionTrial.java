package org.pointflux.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.pointflux.analysis.ErrorNorms;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.plan.OutputPlan;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.simulation.EarlierRun;
import org.pointflux.casefile.simulation.SimulationSetup;
import org.pointflux.casefile.simulation.StartState;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.output.file.Summary;
import org.pointflux.output.picture.Picture;
import org.pointflux.output.picture.Scale;
import org.pointflux.output.run.Gauges;
import org.pointflux.output.run.RecordingPlan;
import org.pointflux.output.run.RunFigures;
import org.pointflux.output.run.RunWarnings;
import org.pointflux.output.run.WallLoads;
import org.pointflux.solver.Effort;
import org.pointflux.solver.Simulation;

/** Solves the case, and measures its error and its cost. */
final class SolutionTrial extends Trial {
    private static final int MOST_TIMES = 8;

    /** The steps of a round of the rehearsal take about so many seconds, unless the run ends before. */
    private static final double ROUND_SECONDS = 0.1;

    /** A run that is shorter than a round is at the mercy of any hiccup, so it is timed this many times more. */
    private static final int REPEATS = 2;

    private final Runs runs;
    private final SimulationSetup method;
    private final RecordingPlan plan;
    private final TimeControl clock;
    private final List<Double> times;
    private final List<String> shown;
    private final List<String> profiled;

    SolutionTrial(Case setup, Runs runs) {
        super(setup, Part.SPACE, Part.STUDY, Part.SIMULATION, Part.OUTPUT);
        this.runs = runs;
        method = setup.simulation();
        OutputPlan output = setup.output();
        plan = output.recording();
        clock = method.clock();
        times = output.listsTimes() && output.times().size() <= MOST_TIMES && clock.end() > 0
                ? output.times()
                : List.of(clock.end());
        shown = setup.study().shown(method.variables());
        profiled = setup.study().profiled(method.variables());
        method.earlierRun().ifPresent(EarlierRun::check);
    }

    @Override
    List<PictureName> pictureNames() {
        return shown.stream()
                .flatMap(variable -> times.stream().map(time -> new PictureName(variable, when(time))))
                .toList();
    }

    @Override
    List<String> shown() {
        return shown;
    }

    @Override
    Scale scale(List<double[]> pictures) {
        return setup.study().style().scale(pictures);
    }

    @Override
    List<Path> files() {
        return Stream.concat(super.files().stream(), method.earlierRun().map(EarlierRun::file).stream())
                .toList();
    }

    /** Whether another row's solution would lead to the same result, and the case names no start of its own. */
    boolean mayStartWarm() {
        return method.forgetsItsStart() && method.earlierRun().isEmpty();
    }

    /** The start that its case gives. */
    StartState initial(Operators operators, Context context) {
        return method.initial(operators, domain(), resolved::values, context);
    }

    @Override
    void preview(Space space, Context context, Measurement record) {
        StartState start = initial(space.operators(), context);
        try (Simulation simulation = method.start(start, context)) {
            Statistics first = simulation.statistics();
            if (!simulation.hasReached(clock.end())) {
                simulation.step(clock.end());
            }
            addFigures(
                    simulation,
                    new Gauges(plan, simulation, start.state(), Optional.empty()),
                    start,
                    method.exact(start.state().operators()),
                    first,
                    space.summary(start.state().operators(), context),
                    record);
        }
    }

    @Override
    void measure(Space space, Context context, Measurement record) {
        solve(
                space,
                initial(space.operators(), context),
                clock.end(),
                setup.study().warmUpSeconds(),
                context,
                record);
    }

    /** Measures a row of a sweep: from its neighbours if it has any, and from a cold start if that does not converge. */
    void measureIn(Sweep sweep, Row row, Space space, Context context, Measurement record) {
        double warmUp =
                sweep.refines() || setup.study().setsWarmUp() ? setup.study().warmUpSeconds() : 0;
        StartState cold = initial(space.operators(), context);
        WarmStart warm = new WarmStart(sweep.neighbours(row, space));
        String origin = Row.COLD;
        if (!warm.neighbours().isEmpty()) {
            double standard = method.residualOf(cold.state(), context);
            // What a discarded attempt has to say would mislead, so its warnings and figures are held back.
            List<String> warnings = new CopyOnWriteArrayList<>();
            Context tentative = Context.of(context.threads(), warnings::add, context::note);
            Measurement attempt = new Measurement();
            String failure = "had a larger residual";
            try {
                Solution state = warm.state(this, space, cold.state(), tentative);
                if (method.residualOf(state, tentative) < standard) {
                    StartState start = new StartState(state, Optional.of(cold.state()), Map.of()).judgedBy(standard);
                    attempt.putFinalState(
                            solve(space, start, sweep.patience(row, space), warmUp, tentative, attempt), domain());
                    failure = "did not converge";
                }
            } catch (SimulationException | InputException e) {
                failure = "failed";
            }
            if (attempt.figures().getOrDefault(Row.CONVERGED, 0.0) == 1
                    && attempt.finalState().isPresent()) {
                warnings.forEach(context::warn);
                record.putAll(attempt);
                record.putWord(Row.STARTED_FROM, warm.describe(row.combination));
                return;
            }
            origin += ", since the start from " + warm.describe(row.combination) + " " + failure;
        }
        record.putFinalState(solve(space, cold, clock.end(), warmUp, context, record), domain());
        record.putWord(Row.STARTED_FROM, origin);
    }

    /** Rehearses for at most some seconds, solves up to an end, records, and returns the solution. */
    private Solution solve(
            Space space, StartState start, double end, double warmUp, Context context, Measurement record) {
        Operators operators = start.state().operators();
        Context offTheClock = Context.of(context.threads(), context::warn);
        Object kind = List.of(method.kernelKind(), resolved.components(), domain().dimension());
        Rehearsal.run(kind, warmUp, () -> {
            Effort effort = rehearse(start, offTheClock, ROUND_SECONDS);
            return effort.seconds() / Math.max(1, effort.stages());
        });
        try (Simulation simulation = method.start(start, context)) {
            Optional<Solution> exact = method.exact(operators);
            Statistics first = simulation.statistics();
            Gauges gauges = new Gauges(plan, simulation, start.state(), Optional.empty());
            march(simulation, gauges, end, operators.cloud(), exact.map(simulation::withFields), record);
            RunWarnings.of(simulation).forEach(context::warn);
            record.put(Row.KERNEL_NOTES, RunWarnings.ofKernel(simulation));
            Summary summary = space.summary(start.state().operators(), context);
            addFigures(simulation, gauges, start, exact, first, summary, record);
            double seconds = simulation.effort().seconds();
            for (int k = 0; k < REPEATS && warmUp > 0 && seconds < ROUND_SECONDS; k++) {
                seconds = Math.min(
                        seconds,
                        rehearse(start, offTheClock, Double.POSITIVE_INFINITY).seconds());
            }
            record.put("seconds", seconds);
            RunFigures.addSeconds(seconds, simulation.effort().stages(), operators, summary);
            record.put(summary);
            return simulation.solution();
        }
    }

    /** Takes the row's steps, until they have taken so many seconds. */
    private Effort rehearse(StartState start, Context context, double seconds) {
        try (Simulation simulation = method.start(start, context)) {
            for (double time : times) {
                while (!simulation.hasReached(time) && simulation.effort().seconds() < seconds) {
                    simulation.step(time);
                }
            }
            return simulation.effort();
        }
    }

    /** Steps to the end, and records the pictures and curves on the way. */
    private void march(
            Simulation simulation,
            Gauges gauges,
            double end,
            PointCloud cloud,
            Optional<Solution> exact,
            Measurement record) {
        Traces traces = new Traces(plan, profiled, setup.study().style().window());
        Picture.Sampler raster = picture().sampler(cloud);
        ObjDoubleConsumer<Progress> display = runs.progress();
        traces.addHistory(simulation, true);
        for (double time : times) {
            simulation.advanceTo(Math.min(time, end), progress -> {
                gauges.afterStep();
                traces.addHistory(progress, false);
                display.accept(progress, clock.fractionDone(progress));
            });
            traces.addHistory(simulation, true);
            Solution solution = simulation.solution();
            shown.forEach(variable ->
                    record.put(new PictureName(variable, when(time)), raster.sample(solution.values(variable))));
            if (cloud.dimension() == 1) {
                traces.addWhole(solution, exact.filter(any -> time == clock.end()), when(time));
            }
            if (time == clock.end()) {
                traces.addLines(solution, exact);
            }
        }
        traces.finish().forEach(record::put);
    }

    /** Records the figures that a study names in its own way, and then those of the run's summary. */
    private void addFigures(
            Simulation simulation,
            Gauges gauges,
            StartState start,
            Optional<Solution> exact,
            Statistics first,
            Summary summary,
            Measurement record) {
        Solution last = simulation.solution();
        if (clock.isSteady()) {
            record.put("residual", simulation.residual());
            record.put(Row.CONVERGED, simulation.isSteady() ? 1 : 0);
        }
        record.put("steps", (double) simulation.steps());
        exact.ifPresentOrElse(solution -> record.put(ErrorNorms.between(last, solution)), () -> record.put(last));
        Statistics statistics = simulation.statistics();
        List<String> outputs = last.law().outputs();
        for (int k = 0; k < outputs.size(); k++) {
            record.put("min_" + outputs.get(k), statistics.min().get(k));
            record.put("max_" + outputs.get(k), statistics.max().get(k));
        }
        List<String> conserved = last.law().conserved();
        for (int k = 0; k < conserved.size(); k++) {
            record.put("initial_" + conserved.get(k), first.totals().get(k));
            record.put("final_" + conserved.get(k), statistics.totals().get(k));
        }
        WallLoads walls = new WallLoads(simulation.walls(), start.undisturbed(), plan.freeStream());
        new RunFigures(simulation, start.state(), last, exact, walls, gauges, plan).addTo(summary);
        record.put(summary);
    }

    private String when(double time) {
        return clock.isSteady() ? "the end" : "t = " + Messages.number(time);
    }
}
