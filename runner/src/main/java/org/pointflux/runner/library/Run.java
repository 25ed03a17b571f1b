package org.pointflux.runner.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.pointflux.api.Context;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.ResumeCheck;
import org.pointflux.casefile.reader.Assignment;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.ResolvedCase;
import org.pointflux.casefile.simulation.EarlierRun;
import org.pointflux.casefile.simulation.SimulationSetup;
import org.pointflux.casefile.simulation.StartState;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.casefile.space.HeapBudget;
import org.pointflux.output.file.Summary;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.report.Durations;
import org.pointflux.output.run.Checkpoint;
import org.pointflux.output.run.Gauges;
import org.pointflux.output.run.Recorder;
import org.pointflux.output.run.RecordingPlan;
import org.pointflux.output.run.Recovery;
import org.pointflux.output.run.RunFigures;
import org.pointflux.output.run.RunWarnings;
import org.pointflux.output.run.WallLoads;
import org.pointflux.solver.Simulation;

/** One run of a wired case: the set-up, the march from frame to frame, and the figures at its end. */
final class Run {
    private final Case setup;
    private final Context context;
    private final List<String> warnings;
    private final ObjDoubleConsumer<Progress> observer;
    private final BooleanSupplier stop;
    private final ResolvedCase resolved;
    private final RecordingPlan plan;
    private final TimeControl clock;

    /**
     * Checks the whole case, so that a fault in it is found before any work.
     *
     * @param warnings the list that the context adds its warnings to
     */
    Run(
            Case setup,
            Context context,
            List<String> warnings,
            ObjDoubleConsumer<Progress> observer,
            BooleanSupplier stop) {
        this.setup = setup;
        this.context = context;
        this.warnings = warnings;
        this.observer = observer;
        this.stop = stop;
        this.resolved = setup.resolved(Part.SPACE, Part.SIMULATION, Part.OUTPUT);
        this.plan = setup.output().recording();
        this.clock = setup.simulation().clock();
    }

    /** A simulation that is ready to step, with what its results are measured against. */
    private record Start(Simulation simulation, StartState first, Summary summary) {
        Solution initial() {
            return first.state();
        }
    }

    /** What is done after each step. */
    private interface Recording<E extends Exception> {
        /** Is told whether the step ended on a frame, and returns whether the run is to stop. */
        boolean afterStep(boolean frame) throws E;
    }

    /** The default that the case needs to go on from a folder's checkpoint, if it differs from today's. */
    Optional<Assignment> storedDefault(Path folder) {
        return Checkpoint.read(folder).flatMap(checkpoint -> ResumeCheck.storedDefault(checkpoint, resolved));
    }

    Result inMemory() {
        Start start = start(Optional.empty());
        try (Simulation simulation = start.simulation()) {
            Optional<Solution> exact = setup.simulation().exact(start.initial().operators());
            WallLoads walls = new WallLoads(simulation.walls(), start.first().undisturbed(), plan.freeStream());
            Gauges gauges = new Gauges(plan, simulation, start.initial(), Optional.empty());
            return march(simulation, gauges, frame -> onAnyRank(stop.getAsBoolean())[0])
                    ? finished(start, simulation.solution(), exact, walls, gauges)
                    : stopped(start);
        }
    }

    /** Runs from the start or from the folder's checkpoint. */
    Result into(Path path, boolean resume) throws IOException {
        Optional<EarlierRun> earlier = setup.simulation().earlierRun();
        if (earlier.isPresent()) {
            earlier.get().requireApartFrom(path);
        }
        try (ResultFolder folder = ResultFolder.open(path, "run", plan.fixedFiles(), setup.ranks())) {
            Optional<Checkpoint> checkpoint = resume ? Checkpoint.read(path) : Optional.empty();
            if (checkpoint.isPresent()) {
                ResumeCheck.require(checkpoint.get(), resolved, clock.end());
                folder.adopt(ResultFolder.CHECKPOINT);
            } else {
                folder.requireFree(ResultFolder.CHECKPOINT);
            }
            Start start = start(checkpoint);
            try (Simulation simulation = start.simulation()) {
                if (resume) {
                    context.note(
                            checkpoint.isPresent()
                                    ? "Resuming at " + TimeControl.describe(simulation) + "."
                                    : folder + " has no checkpoint, so the run starts from the beginning.");
                }
                return record(start, checkpoint, folder);
            }
        }
    }

    private Start start(Optional<Checkpoint> checkpoint) {
        SimulationSetup method = setup.simulation();
        long began = System.nanoTime();
        if (checkpoint.isEmpty()) {
            method.earlierRun().ifPresent(EarlierRun::check);
        }
        Operators operators = checkpoint.filter(ResumeCheck::isUnrepaired).isPresent()
                ? setup.space().unrepairedOperators(context, method::preview)
                : setup.space().operators(context, method::preview);
        StartState first = checkpoint
                .map(saved -> method.initial(operators, saved))
                .orElseGet(() -> method.initial(operators, plan.domain(), resolved::values, context));
        Solution initial = first.state();
        Simulation simulation = checkpoint
                .map(saved -> method.start(saved.state(initial, method.quantities()), saved.bookmark(), context))
                .orElseGet(() -> method.start(first, context));
        try {
            double seconds = 1e-9 * (System.nanoTime() - began);
            context.note(Summary.size(initial.operators()) + ", set up in " + Durations.format(seconds) + ".");
            RunWarnings.ofKernel(simulation).forEach(context::note);
            return new Start(simulation, first, new Summary(initial.operators(), context, seconds));
        } catch (RuntimeException e) {
            simulation.close();
            throw e;
        }
    }

    private Result record(Start start, Optional<Checkpoint> checkpoint, ResultFolder folder) throws IOException {
        Simulation simulation = start.simulation();
        PointCloud cloud = start.initial().operators().cloud();
        Optional<Solution> exact = setup.simulation().exact(start.initial().operators());
        WallLoads walls = new WallLoads(simulation.walls(), start.first().undisturbed(), plan.freeStream());
        Gauges gauges = new Gauges(plan, simulation, start.initial(), checkpoint);
        // Only now is the input known to be good, so only now are the results of an earlier run removed.
        Recovery recovery = Recovery.prepare(folder, checkpoint, plan, context);
        folder.write(RecordingPlan.CASE_FILE, resolved.text());
        Map<String, String> values = ResumeCheck.valuesToStore(resolved, checkpoint);
        Optional<Solution> takenOver = setup.simulation().earlierRun().map(any -> start.initial());
        Solution last;
        try (Recorder recorder = new Recorder(
                plan,
                simulation,
                start.initial(),
                walls,
                gauges,
                folder,
                recovery,
                () -> HeapBudget.collectGarbage(cloud))) {
            boolean reachedEnd = march(simulation, gauges, frame -> {
                recorder.record(frame);
                boolean[] wishes = onAnyRank(stop.getAsBoolean(), recorder.isCheckpointDue());
                if (wishes[1] && !wishes[0]) {
                    recorder.checkpoint(values, takenOver, /* finished= */ false);
                }
                return wishes[0];
            });
            recorder.checkpoint(values, takenOver, reachedEnd);
            if (!reachedEnd) {
                return stopped(start);
            }
            last = simulation.solution();
            recorder.finish(last, exact);
        }
        Result result = finished(start, last, exact, walls, gauges);
        folder.write(Summary.FILE, start.summary());
        return result;
    }

    /** Steps from frame to frame, and returns whether the end was reached. */
    private <E extends Exception> boolean march(Simulation simulation, Gauges gauges, Recording<E> recording) throws E {
        for (double time : setup.output().times()) {
            while (!simulation.hasReached(time)) {
                simulation.step(time);
                gauges.afterStep();
                boolean stopping = recording.afterStep(simulation.hasReached(time));
                observer.accept(simulation, clock.fractionDone(simulation));
                if (stopping) {
                    return false;
                }
            }
        }
        return true;
    }

    /** For each of some conditions, whether it holds on any rank. They travel in one message. */
    private boolean[] onAnyRank(boolean... conditions) {
        double[] flags = new double[conditions.length];
        Arrays.setAll(flags, k -> conditions[k] ? 1 : 0);
        setup.ranks().max(flags);
        for (int k = 0; k < flags.length; k++) {
            conditions[k] = flags[k] > 0;
        }
        return conditions;
    }

    private Result finished(Start start, Solution last, Optional<Solution> exact, WallLoads walls, Gauges gauges) {
        Simulation simulation = start.simulation();
        if (clock.isSteady() && !simulation.isSteady()) {
            context.warn(clock.shortfall(simulation));
        }
        RunWarnings.of(simulation).forEach(context::warn);
        RunFigures figures = new RunFigures(simulation, start.initial(), last, exact, walls, gauges, plan);
        figures.addTo(start.summary());
        return new Result(plan.domain(), last, true, figures.describe(), start.summary(), warnings);
    }

    private Result stopped(Start start) {
        String description = "Stopped at " + TimeControl.describe(start.simulation());
        return new Result(plan.domain(), start.simulation().solution(), false, description, start.summary(), warnings);
    }
}
