package org.pointflux.study;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.casefile.plan.StudyFile;
import org.pointflux.casefile.reader.ComponentSource;
import org.pointflux.casefile.reader.Digests;
import org.pointflux.casefile.reader.Variation;
import org.pointflux.output.file.FileNames;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.report.Report;
import org.pointflux.output.report.Table;

/** The report of a study. */
public final class StudyReport {
    /** The keys that a reader needs to make sense of a case's figures. */
    private static final List<String> METHOD_KEYS = List.of(
            "equation.type",
            "operators.type",
            "scheme.order",
            "flux.type",
            "limiter.type",
            "time.type",
            "time.cfl",
            "time.end");

    private final StudyFile study;
    private final Results results;
    private final Runs runs;
    private final Report report;

    private StudyReport(StudyFile study, Results results, Runs runs, ResultFolder folder) {
        this.study = study;
        this.results = results;
        this.runs = runs;
        this.report = new Report("A study of " + study.path().getFileName(), folder);
    }

    /** Writes the report of a study that has at least one finished row. */
    public static void write(
            StudyFile study, Results results, List<Variation> variations, Runs runs, ResultFolder folder)
            throws IOException {
        StudyReport page = new StudyReport(study, results, runs, folder);
        Map<String, Results> cases = results.byCase();
        Map<String, String> stems = FileNames.distinct(cases.keySet());
        page.introduction();
        if (cases.size() > 1) {
            page.report.table(new Tables(results).overview(study.wantedColumns()));
            page.askedPlots();
        }
        for (Map.Entry<String, Results> one : cases.entrySet()) {
            String name = one.getKey();
            page.report.heading(name.isEmpty() ? "Results" : name);
            page.setting(one.getValue());
            page.tables(one.getValue());
            if (cases.size() == 1) {
                page.askedPlots();
            }
            page.figures(one.getValue(), name.isEmpty() ? "" : stems.get(name) + "-");
        }
        page.sources(variations);
        page.report.finish();
    }

    private void introduction() {
        int threads = runs.context().threads();
        List<Row> done = results.done();
        boolean derivatives = done.get(0).trial() instanceof DerivativeTrial;
        long fellBack =
                done.stream().filter(row -> row.figure(Row.FALLBACKS) > 0).count();
        report.paragraph(done.size() + " of " + results.rows.size() + " combinations finished, with " + runs.version()
                + " on " + threads + (threads == 1 ? " thread." : " threads.")
                + (fellBack == 0 ? "" : " Of these, " + fellBack + " fell back to first-order LLF at some points."));
        report.paragraph(
                "The L1 error is the sum of volume times absolute error, and the L2 error the root of the sum of"
                        + " volume times squared error, over "
                        + (derivatives ? "the given derivatives" : "all conserved variables")
                        + ". An order is an error's slope against the spacing, from the next coarser run. Seconds are those of "
                        + (derivatives ? "building the operators" : "the time steps alone")
                        + howTimed(done));
    }

    private static String howTimed(List<Row> done) {
        if (done.stream().anyMatch(Row::isOfSweep)) {
            return ", from the start that the table names.";
        }
        return done.stream().allMatch(row -> row.trial().setup.study().warmUpSeconds() > 0)
                ? ", after a warm-up."
                : ", with no warm-up, so the first rows seem slower than they are.";
    }

    /** Says what the case is, in its author's words, and which method all its rows have in common. */
    private void setting(Results one) {
        String title = one.rows.get(0).combination.base().title();
        if (!title.isEmpty()) {
            report.paragraph(title);
        }
        List<Map<String, String>> values =
                one.done().stream().map(row -> row.trial().resolved.values()).toList();
        List<String> shared = METHOD_KEYS.stream()
                .filter(key -> !values.isEmpty() && values.get(0).containsKey(key))
                .filter(key ->
                        values.stream().map(all -> all.get(key)).distinct().count() == 1)
                .map(key -> key + " = " + values.get(0).get(key))
                .toList();
        if (!shared.isEmpty()) {
            report.paragraph("All rows have " + String.join(", ", shared) + ".");
        }
    }

    private void tables(Results one) {
        Tables tables = new Tables(one);
        if (one.done().stream().anyMatch(row -> Double.isNaN(row.figure("l2")))) {
            report.paragraph(
                    one.done().stream().anyMatch(row -> !Double.isNaN(row.figure("l2")))
                            ? "With no exact solution, each run is compared with the finest one that has the same other keys."
                                    + " That understates the errors of the runs next to it, and overstates their order."
                            : "With no exact solution, errors cannot be measured. Vary cloud.refine to compare each run with a finer one.");
        }
        report.table(tables.main(study));
        tables.fittedOrders().ifPresent(report::table);
        tables.byVariable().ifPresent(report::table);
        tables.measured().ifPresent(report::table);
    }

    private void askedPlots() throws IOException {
        ColumnCheck.unknown(study, results.columnNames())
                .forEach(fault -> runs.context().warn(runs.describe(fault)));
        List<Report.Figure> figures = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        List<StudyFile.Plot> plots = study.plots().isEmpty() ? coefficientPlots() : study.plots();
        for (StudyFile.Plot plot : plots) {
            String stem = plot.y() + "-against-" + plot.x();
            String name = taken.add(stem.toLowerCase(Locale.ROOT)) ? stem : stem + "-" + (plots.indexOf(plot) + 1);
            List<Report.Figure> drawn = new ColumnPlot(results, plot).figures(name, report);
            if (drawn.isEmpty()) {
                String message = "There is no plot of " + plot.y() + " against " + plot.x()
                        + ", since no finished row has a value of both that its axes can show.";
                runs.context().warn(message);
                report.paragraph(message);
            }
            figures.addAll(drawn);
        }
        if (!figures.isEmpty()) {
            report.subheading("Plots");
            report.figures(2, figures);
        }
    }

    /** Each coefficient against the last varied key whose values are numbers, such as the angle of attack. */
    private List<StudyFile.Plot> coefficientPlots() {
        RowLabels labels = new RowLabels(results);
        return labels.differing().stream()
                .filter(key -> !labels.refining().contains(key))
                .filter(key -> results.rows.stream()
                        .noneMatch(row -> Double.isNaN(
                                Combination.number(results.value(row, key).toString()))))
                .reduce((earlier, later) -> later)
                .stream()
                .flatMap(key -> results.coefficients().stream()
                        .map(column -> new StudyFile.Plot(key, column, "none", Optional.empty())))
                .toList();
    }

    private void figures(Results one, String prefix) throws IOException {
        if (one.done().isEmpty()) {
            return;
        }
        Overlays overlays = new Overlays(one);
        overlays.addTo(report, prefix, /* histories= */ false);
        overlays.addTo(report, prefix, /* histories= */ true);
        new ConvergencePlots(one).addTo(report, prefix);
        SideBySide.addTo(report, one, prefix);
    }

    private void sources(List<Variation> variations) {
        report.heading("What was run");
        List<List<String>> plugins = results.rows.stream()
                .flatMap(row -> row.components().stream())
                .filter(source -> !source.builtIn())
                .distinct()
                .map(this::describe)
                .toList();
        if (plugins.isEmpty()) {
            report.paragraph("All components are built in.");
        } else {
            report.table(new Table(
                    "Components from plugins", List.of("component", "jar", "SHA-256, first digits"), plugins));
        }
        report.listing(
                "The study, with what was varied. pointflux study repeats it.",
                study.asRun(variations).text(),
                true);
        results.done().stream()
                .collect(Collectors.toMap(
                        row -> row.combination.caseName(), row -> row, (first, later) -> first, LinkedHashMap::new))
                .values()
                .forEach(row -> report.listing(
                        "The run of " + row.combination + ", with every default filled in", row.caseText(), false));
    }

    private List<String> describe(ComponentSource source) {
        Component component = runs.schema().catalog().find(source.kind(), source.name());
        return List.of(
                source.kind() + " " + source.name(),
                Catalog.origin(component),
                Catalog.location(component)
                        .filter(Files::isRegularFile)
                        .map(Digests::of)
                        .orElse(""));
    }
}
