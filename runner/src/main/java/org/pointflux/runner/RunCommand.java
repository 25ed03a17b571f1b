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

    @Override
    int execute(Catalog catalog, Console console) throws IOException {
        return new Run(new Case(caseFile(catalog), catalog), context(console), console).into(out(""), resume)
                ? Main.DONE
                : Main.FAILED;
    }
}
