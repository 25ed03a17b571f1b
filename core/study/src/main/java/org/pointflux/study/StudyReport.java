package org.pointflux.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointflux.casefile.reader.Variation;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.Axis;
import org.pointflux.output.picture.Chart;
import org.pointflux.output.picture.Scale;
import org.pointflux.output.report.Report;
import org.pointflux.output.report.Table;

/** The report of a study. */
public final class StudyReport {
    private static final int MOST_PICTURES = 36;
    private static final int MOST_CURVES = 28;

    private final Results results;
    private final List<Row> done;
    private final Report report;

    private StudyReport(Results results, Report report) {
        this.results = results;
        this.done = results.rows.stream().filter(Row::isDone).toList();
        this.report = report;
    }

    /** Writes the report of a study that has at least one finished row. */
    public static void write(Results results, List<Variation> variations, Runs runs, ResultFolder folder)
            throws IOException {
        Path caseFile = results.rows.get(0).combination.base().path();
        StudyReport page = new StudyReport(results, new Report("A study of " + caseFile.getFileName(), folder));
        page.tables(runs);
        page.charts();
        page.pictures();
        page.source(variations, runs);
        page.report.finish();
    }

    private void tables(Runs runs) {
        int threads = runs.context().threads();
        boolean derivatives = done.get(0).trial() instanceof DerivativeTrial;
        report.paragraph(done.size() + " of " + results.rows.size() + " combinations finished, with "
                + runs.version() + " on " + threads + (threads == 1 ? " thread. " : " threads. ")
                + "The L2 error is the root of the sum of volume times squared error, over "
                + (derivatives ? "the given derivatives" : "all conserved variables")
                + ". The order is its slope against the spacing, from the next coarser run. Seconds are those of "
                + (derivatives ? "building the operators." : "the time steps alone."));
        if (done.stream().anyMatch(row -> Double.isNaN(row.figure("l2")))) {
            report.paragraph(
                    "The case has no exact solution, so each run is compared with the finest one that has the same other keys (vary cloud.refine to have one). "
                            + "That understates the errors of the runs next to it, and overstates their order.");
        }
        report.table(results.table());
        List<List<String>> fits = results.refinements.stream()
                .filter(refinement -> Double.isFinite(refinement.fittedOrder()))
                .map(refinement -> List.of(
                        refinement.name().isEmpty() ? "all runs" : refinement.name(),
                        Table.decimals(refinement.fittedOrder(), 2)))
                .toList();
        if (!fits.isEmpty()) {
            report.table(new Table("Orders by least squares", List.of("series", "order over all spacings"), fits));
        }
    }

    private void charts() throws IOException {
        List<Report.Figure> figures = new ArrayList<>();
        String more =
                results.refinements.size() > MOST_CURVES ? " The first " + MOST_CURVES + " series are shown." : "";
        for (String against : List.of("spacing", "seconds")) {
            Chart chart = new Chart(Axis.log(against), Axis.log("L2 error"));
            for (int k = 0; k < Math.min(MOST_CURVES, results.refinements.size()); k++) {
                Refinement series = results.refinements.get(k);
                chart.add(series.name(), series.figures(against), series.figures("l2"), k, Chart.Line.SOLID);
            }
            report.figure(
                            "error-against-" + against,
                            "Error against " + (against.equals("seconds") ? "run time." : "spacing.") + more,
                            chart)
                    .ifPresent(figures::add);
        }
        if (!figures.isEmpty()) {
            report.heading("Convergence and cost");
            report.figures(2, figures);
        }
    }

    private void pictures() throws IOException {
        int pictureNames = Math.max(1, done.get(0).pictureNames().size());
        List<Row> shown = done.size() * pictureNames <= MOST_PICTURES
                ? done
                : results.refinements.stream()
                        .map(Refinement::finest)
                        .limit(Math.max(2, MOST_PICTURES / pictureNames))
                        .toList();
        report.heading("Side by side");
        report.paragraph("Pictures of one quantity" + (pictureNames > 1 ? " at one time" : "")
                + " share a colour scale."
                + (shown.size() < done.size() ? " Only " + shown.size() + " of the finest runs are shown." : ""));
        int perSeries = shown.size() < done.size()
                ? 1
                : results.refinements.get(0).rows().size();
        List<PictureName> all = shown.stream()
                .flatMap(row -> row.pictureNames().stream())
                .distinct()
                .toList();
        for (PictureName picture : all) {
            List<Row> having = shown.stream()
                    .filter(row -> row.pictureNames().contains(picture))
                    .toList();
            Scale scale = having.get(0)
                    .scale(having.stream().map(row -> row.pixels(picture)).toList());
            List<Report.Figure> figures = new ArrayList<>();
            for (Row row : having) {
                String name = "picture-" + (all.indexOf(picture) + 1) + "-row-" + (results.rows.indexOf(row) + 1);
                figures.add(report.figure(name, row.combination.toString(), row.draw(picture, scale)));
            }
            report.figures(Math.max(2, Math.min(4, perSeries > 1 ? perSeries : figures.size())), figures);
        }
    }

    private void source(List<Variation> variations, Runs runs) {
        report.heading("The case");

        report.listing(
                "The case, with what was varied. pointflux study repeats it.",
                results.rows
                        .get(0)
                        .combination
                        .base()
                        .withVariations(variations, runs.schema())
                        .text(),
                true);
        report.listing(
                "The run with " + done.get(0).combination + ", with every default filled in",
                done.get(0).caseText(),
                false);
    }
}
