package org.pointflux.runner.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.run.Solution;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.ProgressBar;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.files.Summary;
import org.pointflux.runner.setup.Case;
import org.pointflux.runner.setup.Clock;
import org.pointflux.runner.setup.Method;
import org.pointflux.runner.setup.OutputPlan;
import org.pointflux.runner.setup.Space;
import org.pointflux.solver.Simulation;

/** Solves a case, and fills its output folder. */
public final class Run {
    private static final String CASE = "case.toml";

    private final Case setup;
    private final Context context;
    private final Console console;
    private final Space space;
    private final Method method;
    private final OutputPlan output;

    /** Checks the whole case, so that a fault in it is found before any work. */
    public Run(Case setup, Context context, Console console) {
        this.setup = setup;
        this.context = context;
        this.console = console;
        this.space = setup.space();
        this.method = setup.method();
        this.output = setup.output();
    }

    /** Runs from the start or from the folder's checkpoint, and says whether it got to the end. */
    public boolean into(Path path, boolean resume) throws IOException {
        try (Folder folder = Folder.open(path, "run", planned(), setup.ranks())) {
            Optional<Checkpoint> checkpoint = resume ? Checkpoint.read(folder, setup) : Optional.empty();
            if (checkpoint.isPresent()) {
                folder.adopt(Folder.CHECKPOINT);
            } else {
                folder.requireFree(Folder.CHECKPOINT);
            }
            long start = System.nanoTime();
            Solution initial = method.initial(space.operators(context, method::preview));
            Solution first = checkpoint.map(saved -> saved.state(initial)).orElse(initial);
            try (Simulation simulation =
                    method.start(first, checkpoint.map(Checkpoint::bookmark).orElse(Map.of()), context)) {
                double seconds = 1e-9 * (System.nanoTime() - start);
                console.note(Summary.size(initial.operators()) + ", set up in " + ProgressBar.duration(seconds) + ".");
                simulation
                        .scalarReason()
                        .ifPresent(reason -> console.note("Using the scalar kernel, because " + reason + "."));
                if (resume) {
                    console.note(
                            checkpoint.isPresent()
                                    ? "Resuming at " + method.clock().describe(simulation) + "."
                                    : folder + " has no checkpoint, so the run starts from the beginning.");
                }
                return complete(
                        simulation,
                        initial,
                        checkpoint.map(Checkpoint::marks),
                        new Summary(initial.operators(), context, seconds),
                        folder);
            }
        }
    }

    /** The files whose names are known before the run. */
    private List<String> planned() {
        List<String> planned = new ArrayList<>(List.of(CASE, History.FILE, Summary.FILE));
        output.formats().forEach(format -> planned.addAll(format.files()));
        return planned;
    }

    private boolean complete(
            Simulation simulation, Solution initial, Optional<Checkpoint.Marks> marks, Summary summary, Folder folder)
            throws IOException {
        Optional<Solution> exact = method.exact(initial.operators());
        Walls walls = new Walls(simulation.walls(), initial, output.reference());
        // Only now is the input known to be good, so only now do the results of an earlier run go.
        Salvage salvage = marks.isPresent()
                ? Salvage.of(marks.get(), simulation.time(), planned(), folder, console)
                : Salvage.none();
        folder.clear(name ->
                salvage.marks.files().containsKey(name) || (marks.isPresent() && name.equals(Folder.CHECKPOINT)));
        folder.write(CASE, setup.text());
        Outcome outcome;
        try (Recorder recorder =
                new Recorder(setup, simulation, initial.operators().cloud(), walls, folder, salvage)) {
            if (!march(simulation, recorder, folder)) {
                return false;
            }

            outcome = new Outcome(simulation, initial, exact, walls);
            recorder.finish(outcome.last, exact);
        }
        if (method.clock().isSteady() && !simulation.isSteady()) {
            console.warn(
                    "The run stopped at time.max-steps with a " + method.clock().describe(simulation)
                            + ", short of time.tolerance. Raise max-steps, and go on with --resume.");
        }
        Troubles.of(simulation).forEach(console::warn);
        outcome.addTo(summary);
        folder.write(Summary.FILE, summary);
        console.result(outcome + " The results are in " + folder + ".");
        return true;
    }

    private boolean march(Simulation simulation, Recorder recorder, Folder folder) throws IOException {
        Clock clock = method.clock();
        ProgressBar bar = new ProgressBar(console, clock.share(simulation));
        try (Interruption interruption = new Interruption()) {
            for (double time : output.times()) {
                while (!simulation.hasReached(time)) {
                    simulation.step(time);
                    recorder.record(simulation.hasReached(time));
                    double[] wishes = {interruption.isRequested() ? 1 : 0, recorder.isCheckpointDue() ? 1 : 0};
                    setup.ranks().max(wishes);
                    boolean stop = wishes[0] > 0;
                    if (stop || wishes[1] > 0) {
                        recorder.checkpoint();
                    }
                    if (stop) {
                        console.error("Stopped at " + clock.describe(simulation) + ", with a checkpoint in " + folder
                                + ". Add --resume to go on.");
                        // A rank that ended before the first has written this would have the launcher kill it.
                        setup.ranks().total(0);
                        return false;
                    }
                    bar.follow(simulation, clock);
                }
            }
            recorder.checkpoint();
        }

        return true;
    }
}
