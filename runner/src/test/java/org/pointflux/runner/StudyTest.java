package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final String RESULTS = "results.csv";

    @TempDir
    Path out;

    private Invocation study(String example, String... arguments) {
        return Invocation.of("study", Invocation.example(example), out, arguments);
    }

    @Test
    void theDensityWaveGivesThePublishedErrorsAndRates() {
        Invocation study = study("density-wave", "--vary=flux.type=llf,hllc", "--vary=cloud.refine=0,1")
                .succeeded();
        double[] published = {0.3979, 0.2168, 0.05017, 0.02536};
        assertThat(study.read(RESULTS)).startsWith("flux.type,cloud.refine,points,l2,rate,seconds,status\nllf,0,4531,");
        for (int k = 0; k < published.length; k++) {
            assertThat(study.column(RESULTS, "l2")[k]).isCloseTo(published[k], withinPercentage(0.1));
        }
        assertThat(study.column(RESULTS, "rate")[2]).isNaN();
        assertThat(study.column(RESULTS, "rate")[3])
                .isCloseTo(Math.log(0.05017 / 0.02536) / Math.log(149.0 / 74), within(0.002));
        assertThat(study.column("details.csv", "setup_seconds"))
                .as("each set of operators is built once")
                .satisfies(seconds -> assertThat(seconds[2]).isEqualTo(seconds[0]));
        assertThat(study.read("report.html"))
                .containsPattern("(?s)(<img [^>]*src=\"data:image/png.*){6}")
                .doesNotContainPattern("(src|href)=\"(?!data:|#)");
        assertThat(study.read("tables.tex")).containsPattern("hllc & 1 & 17920 & 0.0403 & 0.0253\\d & 0.9[78]");
        assertThat(out.resolve("plots/error-against-seconds.pdf")).isNotEmptyFile();
    }

    @Test
    void aCombinationThatFailsOrDoesNotFitIsARowThatSaysWhy() {
        Invocation study = study(
                        "advection",
                        "--vary=flux.type=hllc,llf",
                        "--vary=boundary.default.u=0,if(t < 0.1, 0, log(-1))",
                        "cloud.across=20")
                .succeeded();
        assertThat(study.cells(RESULTS, "status"))
                .satisfiesExactly(
                        status ->
                                assertThat(status).startsWith("does not fit: ").contains("only for a gas"),
                        status -> assertThat(status).startsWith("does not fit: "),
                        status -> assertThat(status).isEqualTo("ok"),
                        status -> assertThat(status).startsWith("failed: At t = 0.1"));
    }

    @Test
    void aStudyOfWhichNothingFitsIsBadInput() {
        Invocation study = study("advection", "--vary=cloud.refin=0,1");
        assertThat(study.status()).isEqualTo(2);
        assertThat(study.err()).contains("--vary cloud.refin", "Did you mean \"refine\"?");
    }

    @Test
    void finishedRowsAreKeptUnlessTheyAreDamagedOrTheCaseHasChanged() throws IOException {
        double first = study("advection", "--vary=cloud.across=20").succeeded().column(RESULTS, "seconds")[0];
        Invocation longer = study("advection", "--vary=cloud.across=20,30").succeeded();
        assertThat(longer.err()).contains("1 of 2 rows are already in");
        assertThat(longer.column(RESULTS, "seconds")[0]).isEqualTo(first);
        double[] errors = longer.column(RESULTS, "l2");

        try (Stream<Path> records = Files.list(out.resolve("rows"))) {
            Path record = records.findFirst().orElseThrow();
            byte[] bytes = Files.readAllBytes(record);
            bytes[bytes.length / 2] ^= 1;
            Files.write(record, bytes);
        }
        Invocation mended = study("advection", "--vary=cloud.across=20,30").succeeded();
        assertThat(mended.err()).contains("checksum is wrong", "1 of 2 rows");
        assertThat(mended.column(RESULTS, "l2")).isEqualTo(errors);
        assertThat(study("advection", "--vary=cloud.across=20", "time.end=0.1")
                        .succeeded()
                        .column(RESULTS, "l2")[0])
                .isLessThan(errors[0]);
    }

    @Tag("long")
    @Test
    void withoutAnExactSolutionErrorsComeFromTheFinestRun() {
        String[] common = {
            "--vary=cloud.refine=-2,-1,1",
            "boundary.default.type=state",
            "boundary.default.u=sin(pi / 6 * (x - t)) * sin(pi / 6 * (y - t / 2))",
            "initial.u=sin(pi / 6 * x) * sin(pi / 6 * y)"
        };
        double[] exact = study("advection", common).succeeded().column(RESULTS, "l2");
        double[] compared = study(
                        "advection",
                        Stream.concat(Stream.of(common), Stream.of("exact=")).toArray(String[]::new))
                .succeeded()
                .column(RESULTS, "l2");
        assertThat(compared[2]).isNaN();
        // The triangle inequality.
        assertThat(compared[0]).isBetween(exact[0] - 1.05 * exact[2], exact[0] + exact[2]);
        assertThat(compared[1]).isBetween(exact[1] - 1.05 * exact[2], exact[1] + exact[2]);
    }

    @Test
    void aStudySectionVariesWholeSectionsAndMeasuresBothDerivatives() {
        Invocation study = study(
                        "paper/derivative-disk",
                        "--vary=cloud.refine=0",
                        "study.function=x + 2 * y",
                        "study.dx=1",
                        "study.dy=2")
                .succeeded();
        assertThat(study.cells(RESULTS, "adjacency"))
                .containsExactly("euclidean", "delaunay degree=1", "delaunay degree=2");
        assertThat(study.column(RESULTS, "l2")[0])
                .isCloseTo(
                        Math.hypot(study.column("details.csv", "l2_dx")[0], study.column("details.csv", "l2_dy")[0]),
                        within(1e-15));
        assertThat(out.resolve("plots/picture-2-row-3.png")).isNotEmptyFile();
    }

    @Test
    void usersTextStaysTextInEveryFile() {
        Invocation study = study("advection", "--vary=shape.0.name=<b>&_%\\input,=cmd()", "cloud.across=20")
                .succeeded();
        assertThat(study.read("report.html")).contains("&lt;b&gt;&amp;_%").doesNotContain("<b>");
        assertThat(study.read("tables.tex")).contains("\\textless{}b\\textgreater{}\\&\\_\\%\\textbackslash{}input");
        assertThat(study.cells(RESULTS, "shape.0.name")).contains("'=cmd()");
    }

    @Test
    void aRowThatDidNotConvergeIsNotOk(@TempDir Path folder) {
        Invocation study = Invocation.of(
                        "study",
                        Invocation.example("wedge"),
                        folder,
                        "cloud.spacing=0.1",
                        "--vary=time.max-steps=5,5000")
                .succeeded();
        assertThat(study.cells("results.csv", "status").get(0)).startsWith("not converged");
        assertThat(study.cells("results.csv", "status").get(1)).isEqualTo("ok");
        assertThat(List.of(study.out(), study.read("report.html"))).allMatch(text -> text.contains("not converged"));
    }
}
