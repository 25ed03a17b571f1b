package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of several cases, their columns, and what their reports show. */
class StudyReportTest {
    private static final String DETAILS = "details.csv";
    private static final String PAGE = "report.html";

    /** A constant that is carried along an interval, so that its integral is known at any resolution. */
    private static final String LEVEL = """
            define.height = 1
            shape = [{ type = "interval", min = 0, max = %s }]
            cloud.across = 11
            equation = { type = "advection", velocity = [1] }
            time.end = 0.1
            initial.u = "height"
            boundary.default.type = "outflow"
            """;

    @TempDir
    Path folder;

    private Invocation study(Path file, String... arguments) {
        return Invocation.of("study", file, folder.resolve("out"), arguments);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path twoCases() throws IOException {
        write("cases/short.toml", LEVEL.formatted(2));
        write("cases/long.toml", LEVEL.formatted(3) + "study.cloud.refine = [0, 1]\n");
        return write("study.toml", """
                output.integrals.mass = "u"
                [study]
                cases = ["cases/short.toml", "cases/long.toml"]
                define.height = [5, 7]
                """);
    }

    @Tag("long")
    @Test
    void eachCaseGetsTheVariationsTheOverridesAndTheFilesOtherKeys() throws IOException {
        Invocation study = study(twoCases(), "cloud.across=21").succeeded();
        assertThat(study.read("results.csv"))
                .startsWith("case,define.height,points,l2,rate,seconds,status\nshort,5,21,");
        assertThat(study.cells(DETAILS, "case")).containsExactly("short", "short", "long", "long");
        assertThat(study.column(DETAILS, "integrals.mass"))
                .containsExactly(new double[] {10, 14, 15, 21}, within(1e-9));
        assertThat(study.folder().resolve("plots/long-history-mass.pdf")).isNotEmptyFile();

        Invocation again = study(
                        twoCases(),
                        "cloud.across=21",
                        "--vary=define.height=7,9",
                        "study.plots=[['define.height', 'integrals.mass']]")
                .succeeded();
        assertThat(again.err()).contains("2 of 4 rows are already in");
        assertThat(again.folder().resolve("plots/integrals.mass-against-define.height.pdf"))
                .isNotEmptyFile();
        assertThat(again.out()).contains("integrals.mass").containsPattern("long +9 +21 +0.150 +27");
    }

    @Test
    void aPathIsRelativeToTheFileThatHoldsIt() throws IOException {
        write("cases/level.csv", "x,u\n0,100\n2,100\n");
        write("level.csv", "x,u\n0,4\n2,4\n");
        write("cases/own.toml", LEVEL.formatted(2).replace("\"height\"", "{ path = \"level.csv\" }"));
        Path file = write("study.toml", "study.cases = ['cases/own.toml']\n");
        assertThat(study(file).succeeded().column(DETAILS, "max.u")[0]).isCloseTo(100, within(1e-9));
        write("study.toml", "study.cases = ['cases/own.toml']\ninitial.u = { path = 'level.csv' }\n");
        assertThat(study(file).succeeded().column(DETAILS, "max.u")[0]).isCloseTo(4, within(1e-9));
    }

    @Test
    void aListOfCasesThatCannotBeRightIsRefused() throws IOException {
        Path file = twoCases();
        study(file, "study.cases=cases/shrt.toml").assertRefused("--set study.cases", "cases/shrt.toml");
        study(file, "study.cases=cases/long.toml,cases/../cases/long.toml").assertRefused("twice");
        study(file, "study.cases=study.toml").assertRefused("Studies cannot be nested");
        study(file, "study.cases=[]").assertRefused("cases is empty");
        study(file, "--vary=study.cases=a,b").assertRefused("Give it with --set");
    }

    @Tag("long")
    @Test
    void aMisspeltColumnIsRefusedBeforeAnyRowRunsAndLosesNone() throws IOException {
        String misspelt = "study.plots=[['define.height', 'integrals.mas']]";
        Invocation early = study(twoCases(), misspelt);
        early.assertRefused("--set study.plots", "Did you mean \"integrals.mass\"?");
        assertThat(early.err()).doesNotContain("[1/4]");

        String page = study(twoCases()).succeeded().read(PAGE);
        study(twoCases(), misspelt, "--fresh").assertRefused("Did you mean");
        study(twoCases(), "study.columns=falbacks").assertRefused("--set study.columns", "\"fallbacks\"");
        assertThat(early.read(PAGE)).isEqualTo(page);
        assertThat(study(twoCases()).succeeded().err()).contains("4 of 4 rows are already in");
    }

    @Tag("long")
    @Test
    void everyNumberOfARunsSummaryIsAColumnAfterTheStudysOwn() {
        String[] settings = {
            "cloud.spacing=0.3",
            "time.max-steps=12",
            "output.formats=[]",
            "output.probes=[[-2, 0]]",
            "output.integrals.kinetic=rho * speed^2 / 2",
            "exact={ rho = 1.4, vx = 3, p = 1 }"
        };
        Invocation run = Invocation.run("cylinder", folder.resolve("run"), settings);
        Invocation study = study(Invocation.example("cylinder"), settings).succeeded();
        Map<String, Double> numbers = new LinkedHashMap<>();
        flatten("", JsonParser.parseString(run.read("summary.json")), numbers);
        assertThat(numbers)
                .containsKeys(
                        "coefficients.cylinder.lift",
                        "forces.cylinder.0",
                        "error.by_variable.rho.l1",
                        "integrals.kinetic",
                        "probes.probe1.p");
        assertThat(numbers).allSatisfy((name, value) -> {
            double column = study.column(DETAILS, name)[0];
            assertThat(column).as(name).isEqualTo(name.matches(".*seconds.*|ns_.*") ? Math.abs(column) : value);
        });
        assertThat(study.read(DETAILS))
                .matches(
                        "(?s)points,edges,spacing,seconds,setup_seconds,(setup_seconds_\\w+,)+residual,converged,steps,"
                                + "l1,l2,linf,(m(in|ax)_\\w+,){8}(initial_\\w+,final_\\w+,){4}version,.*");
        assertThat(study.read(PAGE)).contains("p along the line &quot;axis&quot;", "not converged [");
        assertThat(study.folder().resolve("plots/history-residual.png")).isNotEmptyFile();
    }

    private static void flatten(String path, JsonElement element, Map<String, Double> numbers) {
        if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().forEach((name, entry) -> flatten(path + "." + name, entry, numbers));
        } else if (element.isJsonArray()) {
            for (int k = 0; k < element.getAsJsonArray().size(); k++) {
                flatten(path + "." + k, element.getAsJsonArray().get(k), numbers);
            }
        } else if (element.getAsJsonPrimitive().isNumber()) {
            numbers.put(path.substring(1), element.getAsDouble());
        }
    }

    /** Roe's flux gives a negative pressure between these two rarefactions (Einfeldt and others, 1991). */
    @Tag("long")
    @Test
    void aRowThatFellBackSaysSoInEveryTableAndOneThatMayNotFails() {
        String[] arguments = {"cloud.across=40", "--vary=flux.type=llf,roe", "--vary=scheme.fallback=true,false"};
        Invocation study = study(Invocation.example("toro-2"), arguments).succeeded();
        int count = (int) study.column(DETAILS, "fallbacks")[2];
        assertThat(count).isPositive();
        assertThat(List.of(study.out(), study.read(PAGE), study.read("tables.tex")))
                .allSatisfy(text -> assertThat(text)
                        .contains("fallbacks", "Fallbacks: how often", "scheme.fallback is false")
                        .containsPattern("roe[^\n]*\\b" + count + "\\b[^\n]*vector")
                        .containsPattern("roe[^\n]*true[^\n]*fell back")
                        .containsPattern("needs the fallback at t = [0-9]"));
        assertThat(study.read(PAGE).split("<tr class=\"flagged\"><td>llf", -1)).hasSize(1);
        assertThat(study.read("tables.tex")).contains("roe$^\\dagger$").doesNotContain("llf$");
        assertThat(study.cells(DETAILS, "warnings").get(2)).contains("fell back");
        assertThat(study.folder().resolve("plots/profile-rho.pdf")).isNotEmptyFile();
        assertThat(study.folder().resolve("plots/picture-1-row-1.png")).isNotEmptyFile();
        assertThat(study.read(PAGE)).doesNotContain("Side by side");
        assertThat(study.read("results.csv")).contains("status,fallbacks\n", ",ok," + count + "\n");

        assertThat(study(Invocation.example("toro-2"), "cloud.across=40").out()).doesNotContain("allback", "status");
    }

    @Test
    void aReusedRowKeepsItsWarningsAndItsKernel() throws IOException {
        write("tide.csv", "t,u\n0,1\n0.05,1\n");
        Path file = write(
                "tide.toml", LEVEL.formatted(1) + "boundary.left = { type = 'state', u = { path = 'tide.csv' } }");
        String[] arguments = {"scheme.kernel=scalar", "study.columns=steps", "study.warm-up=0.01"};
        assertThat(study(file, arguments).succeeded().err()).containsOnlyOnce("its times go from");
        Invocation again = study(file, arguments).succeeded();
        assertThat(again.err()).contains("1 of 1 rows");
        assertThat(List.of(again.out(), again.read(PAGE)))
                .allSatisfy(text -> assertThat(text)
                        .contains("scalar [1]", "[1] Using the scalar kernel, because it was asked for.", "ok [2]")
                        .containsPattern("\\[2] .*tide.csv: its times go from"));
    }

    @Test
    void aDivergedRowLeavesTheFrameToTheOthers() throws IOException {
        Invocation study = study(
                        write("level.toml", LEVEL.formatted(1)),
                        "exact.u=x - t",
                        "--vary=initial.u=x,1.1 * x,x + if(x < 0.5, 0, 1e6)")
                .succeeded();
        assertThat(study.read(PAGE))
                .containsPattern("Beyond the frame: initial.u = x \\+ if[^;]*;[^;]* reaches \\d{6,7}\\.<");
    }

    @Tag("long")
    @Test
    void theShippedStudyRunsFromWhatInitWrites() {
        Invocation init = Invocation.execute(folder, "init", "compare-fluxes", "--out", folder.toString())
                .succeeded();
        assertThat(init.out()).contains("Next: pointflux study");
        Invocation study = study(folder.resolve("compare-fluxes.toml"), "cloud.refine=-1", "--vary=flux.type=hll")
                .succeeded();
        assertThat(study.cells(DETAILS, "status")).containsExactly("ok", "ok", "ok", "ok");
        // Rayleigh's pitot formula.
        assertThat(study.column(DETAILS, "probes.stagnation.p")[3]).isCloseTo(129.2, withinPercentage(5));
    }
}
