package org.pointflux.runner;

import java.io.IOException;
import java.nio.file.Path;
import org.pointflux.api.Catalog;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.ProgressBar;
import org.pointflux.runner.console.StopSignal;
import org.pointflux.runner.library.CaseRun;
import org.pointflux.runner.library.Result;
import picocli.CommandLine.Command;

@Command(name = "run", description = "Solves a case, and writes its results and pictures.")
final class RunCommand extends CaseCommand {
    @picocli.CommandLine.Option(
            names = "--resume",
            description = "Go on from the checkpoint in the output folder, to the same end or a later one.")
    private boolean resume;

    @picocli.CommandLine.Option(
            names = "--mpi",
            description = "Divide the cloud among the processes that mpiexec or srun has started.")
    private boolean mpi;

    @Override
    boolean isJob() {
        return mpi;
    }

    @Override
    int execute(Catalog catalog, Console console) throws IOException {
        CaseRun run = CaseRun.of(path())
                .catalog(catalog)
                .threads(threads())
                .ranks(ranks())
                .messages(console::warn, console::note)
                .observer(new ProgressBar(console));
        overrides().forEach(override -> run.set(override.key(), override.text()));
        Path folder = out("");
        try (StopSignal signal = new StopSignal()) {
            run.stopWhen(signal::isReceived);
            Result result = resume ? run.resumeIn(folder) : run.runInto(folder);
            if (result.isFinished()) {
                console.result(result + " The results are in " + folder + ".");
                return Main.DONE;
            }
            console.error(result + ", with a checkpoint in " + folder + ". Add --resume to go on.");
            // If another rank exited before the first has printed this, the launcher would kill the first.
            ranks().barrier();
            return Main.FAILED;
        }
    }
}
