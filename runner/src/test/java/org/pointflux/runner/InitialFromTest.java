package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** The key initial.from. */
class InitialFromTest {
    private static final String TUBE = """
            shape = [{ type = "interval", min = 0, max = 1 }]
            cloud.across = 41
            equation.type = "euler"
            time.end = 0.1
            initial = { rho = "1 + (x < 0.5)", vx = 0.3, p = "1 + x" }
            boundary.default.type = "slip-wall"
            """;

    private static final String BOX = """
            shape = [{ type = "rectangle", min = [0, 0], max = [1, 1] }]
            cloud = { type = "scattered", spacing = 0.1 }
            equation.type = "euler"
            time.end = 0
            initial = { rho = "1 + x - y / 2", vx = "y", p = "2 + y" }
            boundary.default.type = "slip-wall"
            """;

    /** A gas that is heated on its way through a tube. */
    private static final String HEATER = """
            shape = [{ type = "interval", min = 0, max = 1 }]
            cloud.across = 21
            equation.type = "euler"
            time = { type = "steady", tolerance = 1e-6 }
            define.heat = 0.2
            source.energy = "heat"
            initial = { rho = 1.4, vx = 0.5, p = 1 }
            boundary.default.type = "farfield"
            """;

    private static final String FROM = "initial={ from = 'a' }";

    @TempDir
    Path folder;

    private Invocation run(String text, String out, String... settings) throws IOException {
        return Invocation.of(
                "run",
                Files.writeString(folder.resolve("case.toml"), text),
                folder.resolve(out),
                Stream.concat(Stream.of("output.formats=csv"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static void assertField(Invocation run, String name, DoubleBinaryOperator expected, double tolerance) {
        double[] x = run.column("final.csv", "x");
        double[] y = run.column("final.csv", "y");
        double[] values = run.column("final.csv", name);
        IntStream.range(0, x.length)
                .forEach(i -> assertThat(values[i])
                        .as(name + " at " + x[i] + ", " + y[i])
                        .isCloseTo(expected.applyAsDouble(x[i], y[i]), within(tolerance)));
    }

    @Test
    void theSamePointsKeepTheirBitsAndUnderAnotherGammaTheirPressure() throws IOException {
        Invocation first = run(TUBE, "a").succeeded();
        assertThat(run(TUBE, "b", FROM, "time.end=0").succeeded().read("final.csv"))
                .isEqualTo(first.read("final.csv"));
        assertThat(run(TUBE, "c", FROM, "time.end=0", "equation.gamma=2").column("final.csv", "p"))
                .containsExactly(first.column("final.csv", "p"), within(1e-14));
    }

    @Test
    void aLinearStateIsReproducedOnAnotherCloudAndTheRestIsTheGivenState() throws IOException {
        run(BOX, "a").succeeded();
        Invocation inside = run(
                        BOX,
                        "b",
                        FROM,
                        "shape=[{ type = 'circle', center = [0.5, 0.5], radius = 0.35 }]",
                        "cloud.spacing=0.04")
                .succeeded();
        assertField(inside, "rho", (x, y) -> 1 + x - y / 2, 1e-8);
        assertField(inside, "vx", (x, y) -> y, 1e-8);
        Invocation wider = run(BOX, "c", "initial={ from = 'a', rho = 5, p = 7 }", "shape.0.max=[2, 1]")
                .succeeded();
        assertThat(wider.err()).contains("beyond its cloud get the state that the case gives");
        assertThat(wider.finalValue("p", 2, 1)).isCloseTo(7, within(1e-12));
        assertThat(wider.finalValue("p", 0, 1)).isCloseTo(3, within(1e-12));
    }

    @Test
    void noValueCrossesAThinWallEvenFromMuchCloserPoints() throws IOException {
        String[] wall = {
            "shape=[{ type = 'rectangle', min = [0, 0], max = [1, 1] }, { type = 'rectangle', min = [-1, 0.499], max = [2, 0.501] }]",
            "initial={ rho = '1 + 9 * (y > 0.5)', p = 1 }",
            "cloud.spacing=0.2 - 0.175 * (y > 0.5)"
        };
        run(BOX, "a", wall).succeeded();
        assertField(
                run(BOX, "b", wall[0], FROM, "cloud.spacing=0.04").succeeded(), "rho", (x, y) -> y > 0.5 ? 10 : 1, 0);
    }

    @Test
    void jumpsOfManyDecadesStayWithinTheirRange() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2; trial++) {
            String pattern = "(sin(" + random.nextInt(5, 40) + " * x + " + random.nextInt(5, 40) + " * y) > 0)";
            run(
                            BOX,
                            "a",
                            "initial={ rho = '1e-6 + " + pattern + "', vx = '3 * " + pattern + "', p = '1e-9 + 1 - "
                                    + pattern + "' }")
                    .succeeded();
            Invocation next = run(BOX, "b", FROM, "cloud.spacing=" + random.nextDouble(0.05, 0.2))
                    .succeeded();
            assertThat(next.figure("min.rho")).isGreaterThan(0.99e-6);
            assertThat(next.figure("min.p")).isGreaterThan(0.99e-9);
            assertThat(next.figure("max.vx")).isLessThan(3 + 1e-12);
        }
    }

    @Test
    void aLakeAtRestKeepsItsLevelAndASheetOnASlopeItsDepth() throws IOException {
        String water = "equation={ type = 'shallow-water', bed = '2 * x - 1 + 0.1 * sin(9 * y)' }";
        run(BOX, "a", water, "initial={ level = 0 }").succeeded();
        assertField(
                run(BOX, "b", water, FROM, "cloud.spacing=0.045").succeeded(),
                "h",
                (x, y) -> Math.max(0, 1 - 2 * x - 0.1 * Math.sin(9 * y)),
                1e-12);
        run(BOX, "a", water, "initial={ h = 0.001 }").succeeded();
        assertField(run(BOX, "b", water, FROM, "cloud.spacing=0.045").succeeded(), "h", (x, y) -> 0.001, 1e-12);
    }

    @Test
    void lowLandBehindADikeStaysDry() throws IOException {
        String dike = "equation={ type = 'shallow-water', bed = '2 * (abs(x - 0.5) < 0.06)' }";
        run(BOX, "a", dike, "initial={ level = 'x < 0.5' }", "cloud={ across = 11 }")
                .succeeded();
        assertField(
                run(BOX, "b", dike, FROM, "cloud.spacing=0.045").succeeded(), "h", (x, y) -> x < 0.44 ? 1 : 0, 1e-12);
    }

    @Test
    void outlinesInLongitudeAndLatitudeAreMatchedOnTheEarth() throws IOException {
        String ring = "{\"type\":\"Polygon\",\"coordinates\":[[[10,60],[E,60],[E,60.02],[10,60.02],[10,60]]]}";
        Files.writeString(folder.resolve("long.geojson"), ring.replace("E", "10.1"));
        Files.writeString(folder.resolve("short.geojson"), ring.replace("E", "10.04"));
        String sea = """
                shape = [{ type = "file", path = "long.geojson" }]
                cloud = { type = "scattered", spacing = 300 }
                equation.type = "shallow-water"
                time.end = 0
                initial.h = "1 + 10 * (lon - 10)"
                boundary.default.type = "slip-wall"
                """;
        run(sea, "a").succeeded();
        Invocation part = run(sea, "b", FROM, "shape.0.path=short.geojson").succeeded();
        assertThat(part.figure("min.h")).isCloseTo(1, within(0.01));
        assertThat(part.figure("max.h")).isCloseTo(1.4, within(0.01));
    }

    @Test
    void aWarmSteadyRunIsHeldToTheStandardOfAColdOne() throws IOException {
        run(HEATER, "a").succeeded();
        Invocation again = run(HEATER, "b", "initial.from=a").succeeded();
        assertThat(again.figure("steps")).isZero();
        assertThat(again.summary("converged").getAsBoolean()).isTrue();
        assertThat(run(HEATER, "b", FROM, "boundary.default={ type = 'farfield', rho = 1.4, vx = 0.5, p = 1 }")
                        .figure("steps"))
                .isZero();

        // The earlier state is short of a fifth of the heat, so it has a fifth of the cold state's residual.
        Invocation hotter =
                run(HEATER, "c", "initial.from=a", "define.heat=0.25").succeeded();
        assertThat(hotter.column("history.csv", "residual")[0]).isCloseTo(0.2, within(0.03));
        assertThat(hotter.column("final.csv", "rho"))
                .containsExactly(run(HEATER, "d", "define.heat=0.25").column("final.csv", "rho"), within(1e-5));
    }

    @Test
    void aResumedRunNeedsTheFolderNoMore() throws IOException {
        run(HEATER, "a", "cloud.across=11").succeeded();
        Invocation unbroken = run(HEATER, "unbroken", "initial.from=a").succeeded();
        run(HEATER, "b", "initial.from=a", "time.max-steps=10").succeeded();
        Files.move(folder.resolve("a"), folder.resolve("gone"));
        Invocation resumed = run(HEATER, "b", "initial.from=a", "--resume").succeeded();
        assertThat(resumed.read("final.csv")).isEqualTo(unbroken.read("final.csv"));
        assertThat(resumed.summary("totals")).isEqualTo(unbroken.summary("totals"));
    }

    @Test
    void aFolderThatCannotServeIsRefusedAndNothingIsLost() throws IOException {
        run(TUBE, "b", FROM).assertRefused("--set initial", "does not exist");
        Files.createDirectory(folder.resolve("a"));
        run(TUBE, "b", FROM).assertRefused("holds no checkpoint.bin");
        CaseRun.of(folder.resolve("case.toml")).threads(1).stopWhen(() -> true).runInto(folder.resolve("a"));
        run(TUBE, "b", FROM).assertRefused("has not finished", "--resume");
        Invocation first = run(TUBE, "a").succeeded();
        String results = first.read("final.csv");
        run(TUBE, "a", FROM).assertRefused("own output folder");
        run(TUBE, "a/../a", FROM, "--resume").assertRefused("own output folder");
        run(BOX, "b", FROM).assertRefused("in 1D", "in 2D");
        run(TUBE, "b", FROM, "equation.type=shallow-water").assertRefused("\"euler\"", "rho, vx, p", "h, vx");
        run(TUBE, "b", FROM, "initial.p=2").assertRefused("needs rho", "all or none");
        run(TUBE, "b", FROM, "boundary.default.type=farfield").assertRefused("[boundary.default] needs rho");
        run(TUBE, "b", FROM, "shape.0.min=5", "shape.0.max=6").assertRefused("no points in this domain");
        assertThat(first.read("final.csv")).isEqualTo(results);
        Path checkpoint = folder.resolve("a/checkpoint.bin");
        Files.write(checkpoint, Arrays.copyOf(Files.readAllBytes(checkpoint), 2000));
        run(TUBE, "b", FROM).assertRefused("damaged", "run its case again");
    }

    @Tag("long")
    @Test
    void aStudyRunsItsRowsAgainWhenTheEarlierRunHasChanged() throws IOException {
        for (double density : new double[] {2, 3}) {
            run(TUBE, "a", "initial={ rho = " + density + ", p = 1 }").succeeded();
            assertThat(Invocation.of("study", folder.resolve("case.toml"), folder.resolve("study"), FROM, "time.end=0")
                            .succeeded()
                            .column("details.csv", "max_rho"))
                    .containsExactly(new double[] {density}, within(1e-12));
        }
    }

    @Tag("long")
    @Test
    void eitherRunMayBeDividedAmongRanks() throws Exception {
        String[] method = {"scheme.order=2", "time.end=0.05"};
        run(BOX, "a", method[0], method[1], "cloud.spacing=0.05").succeeded();
        Invocation plain =
                run(BOX, "b", method[0], method[1], FROM, "cloud.spacing=0.04").succeeded();
        ThreadRanks.run(
                2,
                ranks -> CaseRun.of(folder.resolve("case.toml"))
                        .ranks(ranks)
                        .threads(1)
                        .set("scheme.order", 2)
                        .set("time.end", 0.05)
                        .set("cloud.spacing", 0.05)
                        .set("output.formats", "csv")
                        .runInto(folder.resolve("divided-a")));
        ThreadRanks.run(
                3,
                ranks -> CaseRun.of(folder.resolve("case.toml"))
                        .ranks(ranks)
                        .threads(2)
                        .set("scheme.order", 2)
                        .set("time.end", 0.05)
                        .set("cloud.spacing", 0.04)
                        .set("output.formats", "csv")
                        .set("initial", "{ from = 'divided-a' }")
                        .runInto(folder.resolve("divided-b")));
        DividedRunTest.assertAgree(new Invocation(0, "", "", folder.resolve("divided-b")), plain, "final.csv", 1e-12);
    }
}
