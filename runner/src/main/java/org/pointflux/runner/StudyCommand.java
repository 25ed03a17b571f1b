package org.pointflux.runner;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.SimulationException;
import org.pointflux.casefile.reader.Assignment;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.Variation;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.report.Report;
import org.pointflux.runner.console.Console;
import org.pointflux.study.Combination;
import org.pointflux.study.Results;
import org.pointflux.study.Row;
import org.pointflux.study.Runs;
import org.pointflux.study.Study;
import org.pointflux.study.StudyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "study", description = "Runs every combination of the varied keys, and compares them in a report.")
final class StudyCommand extends CaseCommand {
    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B",
            description = "A key and the values to try, such as flux.type=llf,hllc.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--fresh", description = "Run again the rows that the output folder already holds.")
    private boolean fresh;

    @Option(
            names = "--mpi",
            description = "Deal the combinations out among the processes that mpiexec or srun has started.")
    private boolean mpi;

    @Override
    boolean isJob() {
        return mpi;
    }

    @Override
    int execute(Catalog catalog, Console console) throws IOException {
        Runs runs = runs(catalog, console);
        CaseFile file = caseFile(runs.schema());
        List<Variation> variations = variations(file.variations(runs.schema()));
        Study study = new Study(Combination.all(file, variations), runs);
        try (ResultFolder folder = ResultFolder.open(
                out("-study"), "study", List.of(Study.RESULTS, Results.DETAILS, Report.PAGE, Report.TABLES), ranks())) {
            study.run(folder, fresh, () -> new Results(study.rows()).write(folder));
            if (!folder.isRoot()) {
                return Main.DONE;
            }
            if (study.rows().stream().noneMatch(Row::isDone)) {
                throw new SimulationException("No combination finished; " + folder.path(Study.RESULTS) + " says why.");
            }

            Results results = new Results(study.rows());
            results.compareWithFinest(runs.context());
            results.write(folder);
            StudyReport.write(results, variations, runs, folder);
            results.table().lines().forEach(console::result);
            console.result("The report is " + folder.path(Report.PAGE) + ".");
        }
        return Main.DONE;
    }

    /**
     * The variations of the command line, and those of the file whose keys the command line neither sets nor varies.
     */
    private List<Variation> variations(List<Variation> inFile) {
        Map<String, Variation> all = new LinkedHashMap<>();
        inFile.forEach(variation -> all.put(variation.key(), variation));
        List<Variation> given = varied.stream().map(Variation::parse).toList();
        Stream.concat(overrides().stream().map(Assignment::key), given.stream().map(Variation::key))
                .forEach(key -> all.keySet().removeIf(other -> (key + ".").startsWith(other + ".")));
        for (Variation variation : given) {
            if (all.put(variation.key(), variation) != null) {
                throw new InputException("--vary " + variation.key() + " is given twice. List all its values in one.");
            }
        }
        return List.copyOf(all.values());
    }
}
