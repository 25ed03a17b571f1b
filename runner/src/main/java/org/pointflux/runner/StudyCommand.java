package org.pointflux.runner;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.SimulationException;
import org.pointflux.output.report.Report;
import org.pointflux.runner.casefile.Assignment;
import org.pointflux.runner.casefile.CaseFile;
import org.pointflux.runner.casefile.Variation;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.study.Combination;
import org.pointflux.runner.study.Results;
import org.pointflux.runner.study.Row;
import org.pointflux.runner.study.Study;
import org.pointflux.runner.study.StudyReport;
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
        CaseFile file = caseFile(catalog);
        List<Variation> variations = variations(file);
        Study study = new Study(Combination.all(file, variations), catalog, () -> context(console), console);
        try (Folder folder = Folder.open(
                out("-study"), "study", List.of(Study.RESULTS, Results.DETAILS, Report.PAGE, Report.TABLES), ranks())) {
            study.run(folder, fresh, () -> new Results(study.rows()).write(folder));
            if (!folder.leads()) {
                return Main.DONE;
            }
            if (study.rows().stream().noneMatch(Row::isDone)) {
                throw new SimulationException("No combination finished; " + folder.path(Study.RESULTS) + " says why.");
            }
            Context context = context(console);
            Results results = new Results(study.rows());
            results.compareWithFinest(context);
            results.write(folder);
            StudyReport.write(results, variations, context.threads(), folder);
            results.table().lines().forEach(console::result);
            console.result("The report is " + folder.path(Report.PAGE) + ".");
        }
        return Main.DONE;
    }

    /** Those of the file, unless the command line sets or varies the same key, and those of the command line. */
    private List<Variation> variations(CaseFile file) {
        Map<String, Variation> all = new LinkedHashMap<>();
        Variation.extract(file.tree().section("study")).forEach(variation -> all.put(variation.key(), variation));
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
