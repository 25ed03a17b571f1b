package org.pointflux.runner.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.ProgressBar;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.files.Summary;
import org.pointflux.runner.setup.Case;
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

    public void into(Path path) throws IOException {
        List<String> planned = new ArrayList<>(List.of(CASE, History.FILE, Summary.FILE));
        output.formats().forEach(format -> planned.addAll(format.files()));
        try (Folder folder = Folder.open(path, "run", planned)) {
            long start = System.nanoTime();
            Solution initial = method.initial(space.operators(context));
            try (Simulation simulation = method.start(initial, context)) {
                double seconds = 1e-9 * (System.nanoTime() - start);
                Summary summary = new Summary(initial.operators(), context, seconds);
                Optional<Solution> exact = method.exact(initial.operators());
                console.note(Summary.size(initial.operators()) + ", set up in " + ProgressBar.duration(seconds) + ".");
                simulation
                        .scalarReason()
                        .ifPresent(reason -> console.note("Using the scalar kernel, because " + reason + "."));
                // Only now is the input known to be good, so only now do the results of an earlier run go.
                folder.clear();
                folder.write(CASE, setup.text());
                List<String> walls = method.walls(initial.operators());
                Statistics first = simulation.statistics();
                march(simulation, walls, folder);
                Outcome outcome = new Outcome(simulation, exact, first, walls);
                outcome.addTo(summary);
                folder.write(Summary.FILE, summary);
                console.result(outcome + " The results are in " + folder + ".");
            }
        }
    }

    private void march(Simulation simulation, List<String> walls, Folder folder) throws IOException {
        try (FrameQueue frames = new FrameQueue(output.formats(), folder);
                History history = new History(folder, method.law(), walls)) {
            ProgressBar bar = new ProgressBar(console, 0);
            history.add(simulation);
            frames.add(simulation.solution());
            for (double time : output.times()) {
                while (simulation.time() < time) {
                    simulation.step(time);
                    if (simulation.steps() % output.historySteps() == 0 || simulation.time() == time) {
                        history.add(simulation);
                    }
                    bar.follow(simulation, method.end());
                }
                frames.add(simulation.solution());
            }
            frames.finish();
        }
    }
}
