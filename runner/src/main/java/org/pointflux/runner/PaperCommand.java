package org.pointflux.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointflux.api.Catalog;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.report.Report;
import org.pointflux.runner.console.Console;
import org.pointflux.study.Study;
import org.pointflux.study.paper.Paper;
import org.pointflux.study.paper.PaperReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "paper", description = "Repeats the experiments of Kwan and Chan, beside their published figures.")
final class PaperCommand extends BaseCommand {
    @Option(
            names = "--grids",
            paramLabel = "1,2,3",
            split = ",",
            defaultValue = "1,2,3",
            description = "The grids, out of 1 to 5; by default 1,2,3.")
    private List<Integer> grids = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a key in every case.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The output folder; by default out/paper.")
    private Path out = Path.of("out", "paper");

    @Option(names = "--fresh", description = "Run again the rows that the output folder already holds.")
    private boolean fresh;

    @Override
    int execute(Catalog catalog, Console console) throws IOException {
        Paper paper = new Paper(grids, assignments(overrides), runs(catalog, console));
        try (ResultFolder folder =
                ResultFolder.open(out, "paper", List.of(Study.RESULTS, Report.PAGE, Report.TABLES))) {
            paper.run(folder, fresh);
            PaperReport.write(paper, folder);
            console.result(PaperReport.verdict(paper) + " The report is " + folder.path(Report.PAGE) + ".");
        }
        return paper.isComplete() ? Main.DONE : Main.FAILED;
    }
}
