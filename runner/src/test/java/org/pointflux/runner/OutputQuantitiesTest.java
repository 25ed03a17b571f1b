package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Diagnostic;
import org.pointflux.api.run.Formula;
import org.pointflux.api.run.Quantity;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;
import org.pointflux.runner.library.Result;

/** The fields, integrals and running quantities of a case file, in each file that shows them. */
@Timeout(300)
class OutputQuantitiesTest {
    /** A gas that turns as a solid body. Its speed is 2 r, its vorticity 4, and its sound speed 1 / sqrt(rho). */
    private static final String SPIN = """
            shape = [{ type = "rectangle", min = [0, 0], max = [2, 1] }]
            cloud.across = 21
            equation.type = "euler"
            scheme.order = 2
            time.end = 0
            initial = { rho = "1 + 3 * x + 4 * y", vx = "-2 * y", vy = "2 * x", p = "1 / 1.4" }
            boundary.default.type = "slip-wall"
            """;

    private static final String BLAST = """
            shape = [{ type = "rectangle", min = [0, 0], max = [2, 1] }, { type = "circle", center = [1.2, 0.5], radius = 0.2 }]
            cloud.spacing = 0.08
            equation.type = "euler"
            scheme.order = 2
            time.end = 0.3
            initial = { rho = 1, p = "if(x + 0.3 * y < 0.6, 5, 1)" }
            boundary = { default.type = "slip-wall", top.type = "periodic", bottom.type = "periodic" }
            diagnostic.type = "entropy"

            [output]
            formats = "csv,png"
            width = 300
            every = 0.1
            variable = "arrival"
            probes = [[0.9, 0.5], [1.9, 0.9]]
            lines = [{ from = [0, 0.1], to = [2, 0.1], points = 30 }]
            fields = { curl = "vorticity", bend = "ddx(ddy(peak))" }
            integrals.enstrophy = "curl^2"
            maxima = { peak = "p", edge = "schlieren" }
            accumulated.impulse = "p - 1"
            arrivals.arrival = "p > 1.5"
            """;

    @TempDir
    Path folder;

    @Test
    void theReadyMadeVariablesHaveTheirValuesFromTheory() throws IOException {
        Invocation run = Invocation.of(
                        SPIN,
                        folder,
                        "output.fields={speed = 'speed', M = 'mach', w = 'vorticity', s = 'schlieren', energy = 'energy'}",
                        "output.integrals={area = 1, circulation = 'w', mass = 'rho'}",
                        "diagnostic.type=entropy")
                .succeeded();
        assertThat(run.finalValue("speed", 0.6, 0.8)).isCloseTo(2, within(1e-12));
        assertThat(run.finalValue("M", 0.6, 0.8)).isCloseTo(2 * Math.sqrt(6), within(1e-12));
        assertThat(run.finalValue("energy", 0.6, 0.8)).isCloseTo(12 + 1 / 0.56, within(1e-12));
        assertThat(run.finalValue("entropy", 0.6, 0.8)).isCloseTo(-Math.log(1.4 * Math.pow(6, 1.4)), within(1e-12));
        assertThat(Stream.of(
                                "min.w",
                                "max.w",
                                "min.s",
                                "max.s",
                                "integrals.area",
                                "integrals.circulation",
                                "integrals.mass")
                        .mapToDouble(run::figure)
                        .toArray())
                .containsExactly(new double[] {4, 4, 5, 5, 2, 8, 12}, within(1e-11));
        assertThat(run.err()).doesNotContain("warning", "cannot be compiled");
    }

    @Test
    void aPlasmasSpeedHasThreeComponentsInThePlane() throws IOException {
        Invocation run = Invocation.of(
                        SPIN,
                        folder,
                        "equation={type = 'mhd', gamma = 2}",
                        "initial={rho = 1, vx = 2, vy = 3, vz = 6, p = 2, bx = 1}",
                        "output.fields={speed = 'speed', mach = 'mach'}")
                .succeeded();
        assertThat(run.figure("max.speed")).isCloseTo(7, within(1e-12));
        assertThat(run.figure("max.mach")).isCloseTo(3.5, within(1e-12));
    }

    @Test
    void inSpaceTheVorticityIsTheLengthOfTheCurl() throws IOException {
        Invocation run = Invocation.of(
                        SPIN,
                        folder,
                        "shape=[{type = 'box', min = [0, 0, 0], max = [1, 1, 1]}]",
                        "cloud.across=5",
                        "initial={rho = 1, vx = '3 * z - y', vy = 'x', vz = '6 * y', p = 1}",
                        "output.variable=vorticity")
                .succeeded();
        assertThat(run.figure("min.vorticity")).isCloseTo(7, within(1e-11));
        assertThat(run.figure("max.vorticity")).isCloseTo(7, within(1e-11));
    }

    @Test
    void aDefinitionHidesAVariableFromExpressionsButNotFromPictures() throws IOException {
        Invocation run = Invocation.of(
                        SPIN,
                        folder,
                        "define={mach = 0.8, divergence = 'ddx(vx) + ddy(vy)'}",
                        "output={variable = 'mach', formats = 'csv,png', width = 300}",
                        "output.fields={hidden = 'mach + divergence', twice = '2 * speed'}",
                        "output.maxima.speed=7 + speed")
                .succeeded();
        assertThat(run.finalValue("hidden", 0.6, 0.8)).isCloseTo(0.8, within(1e-12));
        assertThat(run.finalValue("mach", 0.6, 0.8)).isCloseTo(2 * Math.sqrt(6), within(1e-12));
        assertThat(run.finalValue("twice", 0.6, 0.8)).isCloseTo(4, within(1e-12));
        assertThat(run.finalValue("speed", 0.6, 0.8)).isCloseTo(9, within(1e-12));
        assertThat(run.folder().resolve("frames/mach-0000.png")).exists();
    }

    /**
     * In Ritter's solution the depth h travels at 2 c - 3 sqrt(g h), and the dam passes the discharge 8 c / 27 at a Froude
     * number of 1.
     */
    @Test
    void aDamBreakArrivesAndDischargesAsRitterSays() {
        Invocation run = Invocation.run(
                "dam-break",
                folder,
                "scheme.order=2",
                "output.probes=[[0], [4], [14]]",
                "output.fields={Fr = 'froude'}",
                "output.maxima={deepest = 'h'}",
                "output.accumulated={passed = 'qx'}");
        double c = Math.sqrt(9.81);
        assertThat(last(run, "probe1_passed")).isCloseTo(2 * 8 * c / 27, withinPercentage(1.5));
        assertThat(last(run, "probe1_Fr")).isCloseTo(1, withinPercentage(3));
        assertThat(last(run, "probe2_arrival")).isCloseTo(4 / (2 * c - 3 * Math.sqrt(0.981)), withinPercentage(2));
        assertThat(last(run, "probe3_arrival")).isNaN();
        assertThat(run.column("probes.csv", "probe3_Fr")[0]).isZero();
        assertThat(run.column("lines/channel.csv", "deepest")[130]).isCloseTo(1, within(1e-3));
        assertThat(run.figure("max.arrival")).isBetween(1.9, 2.0);
        assertThat(run.err()).doesNotContain("warning");
    }

    /** Behind Sod's shock the density is 0.26557 and the pressure 0.30313; the shock runs at 1.75216. */
    @Test
    void theEntropyGrowsAtLeastAsFastAsAShockMakesIt() {
        Invocation run = Invocation.run(
                "sod",
                folder,
                "shape=[{type = 'interval', min = 0, max = 1}]",
                "scheme.order=2",
                "diagnostic={type = 'entropy', name = 's'}");
        double jump = Math.log(0.30313 / 0.1) - 1.4 * Math.log(0.26557 / 0.125);
        double made = run.figure("volume") * 0.125 * 1.75216 * 0.2 * jump;
        double[] total = run.column("history.csv", "total_s");
        assertThat(total).isSorted().endsWith(run.figure("integrals.total_s"));
        assertThat(total[total.length - 1] - total[0]).isBetween(made, 2 * made);
    }

    @Test
    void theirColumnsFollowAllReleasedOnes() throws IOException {
        String[] common = {
            "exact={rho = 1, vx = 0, vy = 0, p = 1}",
            "output.probes=[[1, 0.5], [1.5, 0.5]]",
            "output.lines=[[[0, 0.5], [2, 0.5]]]",
            "output.reference={length = 1, rho = 1, speed = 1, p = 1}"
        };
        Invocation plain = Invocation.of(SPIN, Files.createDirectory(folder.resolve("plain")), common)
                .succeeded();
        String[] more = {"output.fields.a=2 * p", "output.maxima.b=x", "output.integrals.c=1"};
        Invocation run = Invocation.of(
                        SPIN,
                        folder,
                        Stream.of(common, more).flatMap(Stream::of).toArray(String[]::new))
                .succeeded();
        List<String> files = List.of("final.csv", "history.csv", "probes.csv", "lines/line1.csv", "walls/left.csv");
        List<String> added = List.of(",a,b", ",c", ",probe1_a,probe1_b,probe2_a,probe2_b", ",a,b,exact_a", ",a,b");
        for (int k = 0; k < files.size(); k++) {
            // In the history, the moments come after the added columns.
            String expected = header(plain, files.get(k)).replaceFirst("(,moment_.*)?$", added.get(k) + "$0");
            assertThat(header(run, files.get(k))).isEqualTo(expected);
        }
        assertThat(run.column("lines/line1.csv", "exact_a")).containsOnly(new double[] {2}, within(1e-12));
        assertThat(run.figure("error.by_variable.a.linf")).isCloseTo(2 - 2 / 1.4, within(1e-12));
        assertThat(last(run, "probe2_b")).isCloseTo(1.5, within(1e-12));
        assertThat(run.column("walls/left.csv", "cp")).isEqualTo(plain.column("walls/left.csv", "cp"));
    }

    @Test
    void aValueThatIsNotFiniteIsAnEmptyCellOrNull() throws IOException {
        Invocation run = Invocation.of(
                        SPIN,
                        folder,
                        "output={formats = 'csv,vtu,gif', variable = 'never', width = 300, lines = [[[0, 0.5], [2, 0.5]]]}",
                        "output.fields.inverse=1 / x",
                        "output.integrals.inverse=inverse",
                        "output.arrivals.never=0")
                .succeeded();
        assertThat(run.err()).contains("inverse is not finite at (0, 0)").doesNotContain("never is not");
        assertThat(run.read("final.csv") + run.read("summary.json")).doesNotContain("Infinity", "NaN");
        assertThat(run.finalValue("inverse", 0, 0.5)).isNaN();
        assertThat(run.figure("max.inverse")).isCloseTo(10, within(1e-12));
        assertThat(Stream.of("integrals.inverse", "min.never", "max.never").map(run::summary))
                .allMatch(figure -> figure.isJsonNull());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            output.fields={a = 'b', b = 'c + 1', c = 'b'} | b is defined through itself: b -> c -> b
            output.maxima.a=a                             | a is defined through itself
            output.fields.p=1                             | the name p belongs to
            output.fields.volume=1                        | the name volume belongs to
            output.fields.mx=vx                           | mx belongs to a variable of the equation
            output.integrals.total_rho=rho                | a column of history.csv
            output.integrals.force_left_x=p               | a column of history.csv
            output.fields.a=1; output.maxima.a=1          | two quantities are named a
            output.fields.entropy=1; diagnostic.type=entropy | two quantities are named entropy
            output.fields.a-b=1                           | cannot name a quantity
            output.fields.a=sped                          | Did you mean "speed"
            output.fields.a=froude                        | unknown name "froude"
            output.fields.a=b; output.integrals.b=1       | unknown name "b"
            output.fields.a=[1, 2]                        | must be a number or an expression
            output.fields=mach                            | must be a section
            output.fields.a=ddx(p, 2)                     | needs ) at character 6
            initial.p=ddx(x)                              | ddx can be used only for output
            output.formats=png; output.variable=froude    | unknown variable "froude"
            time={type = 'steady'}; output.maxima.a=p     | a steady run has no time
            time={type = 'steady'}; output.arrivals.a=p   | a steady run has no time
            equation.type=burgers; initial={u = 1}; boundary.default.type=outflow; diagnostic.type=entropy | only for an ideal gas
            output.probes=[{x = 1, y = 1, name = 'a'}, {x = 1, y = 1, name = 'a_max'}]; output.maxima.max_p=p | two columns a_max_p
            """)
    void aFaultIsRefusedBeforeTheRun(String settings, String complaint) throws IOException {
        Invocation.of(SPIN, folder, settings.split("; ")).assertRefused(complaint);
        assertThat(folder.resolve("out/history.csv")).doesNotExist();
    }

    @Test
    void theLongestExpressionRunsAndAChainOfThemIsRefused() throws IOException {
        String longest = "output.fields.a=vy" + " + vy".repeat(1999);
        assertThat(Invocation.of(SPIN, folder, longest, "scheme.kernel=scalar")
                        .succeeded()
                        .figure("max.a"))
                .isCloseTo(8000, within(1e-8));
        Invocation.of(SPIN, folder, longest, "output.fields.b=a + vy").assertRefused("more than 2000 terms");
    }

    @Test
    void aRunThatIsStoppedAndGoesOnWithOtherRanksEndsWithTheSameFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("blast.toml"), BLAST);
        Path out = folder.resolve("out");
        Result plain = CaseRun.of(file).threads(1).runInto(folder.resolve("plain"));
        ThreadRanks.run(3, ranks -> {
            int[] steps = {0};
            return CaseRun.of(file)
                    .ranks(ranks)
                    .threads(1)
                    .stopWhen(() -> ++steps[0] == 8)
                    .runInto(out);
        });
        Result resumed = ThreadRanks.run(
                        2, ranks -> CaseRun.of(file).ranks(ranks).threads(1).resumeIn(out))
                .get(0);
        for (String name : List.of("final.csv", "probes.csv", "lines/line1.csv", "walls/circle.csv")) {
            assertThat(out.resolve(name))
                    .hasSameTextualContentAs(folder.resolve("plain").resolve(name));
        }
        assertThat(resumed.figure("integrals.enstrophy"))
                .isCloseTo(plain.figure("integrals.enstrophy"), withinPercentage(1e-10));
        assertThat(resumed.figure("max.arrival")).isEqualTo(plain.figure("max.arrival"));
        assertThat(Arrays.stream(plain.solution().values("arrival"))).contains(0.0, Double.NaN);
        assertThat(out.resolve("integrals.png")).exists();
    }

    @Tag("long")
    @Test
    void aStudysRowHasTheFiguresOfTheRun() throws IOException {
        Path file = Files.writeString(folder.resolve("blast.toml"), BLAST.replace("every = 0.1", ""));
        Result run = CaseRun.of(file).threads(1).run();
        Invocation study = Invocation.of(
                        "study", file, folder.resolve("out"), "study={show = ['mach', 'peak'], warm-up = 0}")
                .succeeded();
        for (String figure : List.of("integrals.enstrophy", "integrals.total_entropy", "max.peak", "max.arrival")) {
            assertThat(study.column("details.csv", figure)).as(figure).containsExactly(run.figure(figure));
        }
        assertThat(study.column("details.csv", "max.mach")[0]).isBetween(0.3, 1.5);
    }

    @Test
    void aFieldOfTheLawThatVariesIsSeenAtTheEndOfEachStep() throws IOException {
        Invocation run = Invocation.of(
                        SPIN,
                        folder,
                        "equation={type = 'advection', velocity = ['t', 'x']}",
                        "initial={u = 1}",
                        "boundary.default.type=outflow",
                        "time.end=0.5",
                        "output.accumulated.way=vx",
                        "output.fields.shear=ddx(vy)")
                .succeeded();
        assertThat(run.finalValue("way", 1, 0.5)).isCloseTo(0.125, within(1e-9));
        assertThat(run.finalValue("shear", 1, 0.5)).isCloseTo(1, within(1e-12));
    }

    @Test
    void aResumeThatWouldNeedAnotherPastIsRefused() throws IOException {
        Invocation.of(SPIN, folder, "output.maxima.a=p").succeeded();
        Invocation.of(SPIN, folder, "--resume", "output.maxima.a=rho")
                .assertRefused("output.maxima.a was \"p\", and is now \"rho\"");
        Invocation.of(SPIN, folder, "--resume", "output.maxima={a = 'p', b = 'p'}")
                .assertRefused("output.maxima.b was not set");
        Invocation.of(SPIN, folder, "--resume", "output.maxima.a=p", "diagnostic.type=entropy")
                .assertRefused("diagnostic.type was not set");
    }

    @Test
    void codeSuppliesQuantitiesThatExpressionsUseAndCheckpointsKnow() throws IOException {
        Path file = Files.writeString(folder.resolve("spin.toml"), SPIN + "diagnostic.type = 'given'");
        Formula clock = Formula.of((state, position, time) -> time);
        CaseRun run = CaseRun.of(file)
                .set("time.end", 0.01)
                .set("output.formats", "[]")
                .set("output.integrals.sum", "age");
        Result result =
                run.catalog(offering(Quantity.accumulated("age", clock))).runInto(folder.resolve("out"));
        assertThat(result.figure("integrals.sum")).isCloseTo(2 * 0.01 * 0.01 / 2, withinPercentage(1e-9));
        assertThatThrownBy(() ->
                        run.catalog(offering(Quantity.maximum("age", clock))).resumeIn(folder.resolve("out")))
                .hasMessageContaining("does not hold the past of age");
    }

    private static Catalog offering(Quantity quantity) {
        record Given(String name, String description, Quantity quantity) implements Diagnostic.Provider {
            @Override
            public Diagnostic create(Settings settings, ConservationLaw law) {
                return () -> List.of(quantity);
            }
        }
        return Catalog.load().with(List.of(new Given("given", "Under test.", quantity)));
    }

    private static double last(Invocation run, String column) {
        double[] values = run.column("probes.csv", column);
        return values[values.length - 1];
    }

    private static String header(Invocation run, String file) {
        return run.read(file).lines().findFirst().orElseThrow();
    }
}
