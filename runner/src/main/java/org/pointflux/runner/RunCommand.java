package org.pointflux.runner;

import java.io.IOException;
import org.pointflux.api.Catalog;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.run.Run;
import org.pointflux.runner.setup.Case;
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
        return new Run(new Case(caseFile(catalog), catalog, ranks()), context(console), console).into(out(""), resume)
                ? Main.DONE
                : Main.FAILED;
    }
}
