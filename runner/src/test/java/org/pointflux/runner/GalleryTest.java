package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples beyond the paper, each against its reference. */
class GalleryTest {
    private static final String HISTORY = "history.csv";

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"toro-2", "toro-3", "toro-4", "toro-5", "leblanc", "receding", "colliding"})
    void tubesConvergeToTheExactSolutionAndStayPositive(String example) {
        double[] errors = Stream.of(0, 2)
                .mapToDouble(refine -> {
                    Invocation run = Invocation.run(
                            example, out, "cloud.refine=" + refine, "output.history-steps=1", "output.lines=");
                    assertThat(run.least(HISTORY, "min_rho")).isPositive();
                    assertThat(run.least(HISTORY, "min_p")).isPositive();
                    return run.figure("error.by_variable.rho.l1");
                })
                .toArray();
        // A smeared contact converges as the root of the spacing, which makes 2.
        assertThat(errors[0] / errors[1]).isGreaterThan(1.8);
    }

    @ParameterizedTest
    @CsvSource({"receding, hll", "receding, hllc", "colliding, hll", "colliding, hllc"})
    void extremeStreamsFinishWithEveryFlux(String example, String flux) {
        Invocation run = Invocation.run(example, out, "flux.type=" + flux, "output.lines=");
        assertThat(run.least(HISTORY, "min_p")).isPositive();
        assertThat(run.figure("error.by_variable.rho.l1")).isLessThan(0.1);
    }

    @Tag("long")
    @Test
    void sodsChannelConvergesToTheExactSolution() {
        String exact = "exact={type = 'riemann', left = [1, 0, 1], right = [0.125, 0, 0.1], position = 0.5}";
        double coarse = Invocation.run("sod", out, exact, "cloud.refine=-1").figure("error.l1");
        assertThat(coarse / Invocation.run("sod", out, exact, "cloud.refine=1").figure("error.l1"))
                .isGreaterThan(2);
    }

    @Tag("long")
    @Test
    void theWedgeHasThePressureOfItsObliqueShock() {
        Invocation run = ShippedExamples.run("wedge");
        double[] x = run.column("walls/ramp.csv", "x");
        double[] pressure = run.column("walls/ramp.csv", "p");
        assertThat(IntStream.range(0, x.length)
                        .filter(i -> x[i] > 0.75)
                        .mapToDouble(i -> pressure[i])
                        .average()
                        .orElseThrow())
                .isCloseTo(1.7066, withinPercentage(1));
        assertThat(run.summary("converged").getAsBoolean()).isTrue();
        assertThat(run.least(HISTORY, "residual")).isLessThanOrEqualTo(1e-6);
        assertThat(run.folder().resolve("residual.png")).isNotEmptyFile();
    }

    @Tag("long")
    @Test
    void theBowShockStandsWhereBilligPutsIt() {
        Invocation run = ShippedExamples.run("cylinder");
        double[] x = run.column("lines/axis.csv", "x");
        double[] pressure = run.column("lines/axis.csv", "p");
        // A normal shock at Mach 3 raises the pressure from 1 to 31/3, and Rayleigh's Pitot pressure is 12.06.
        assertThat(-1
                        - x[
                                IntStream.range(0, x.length)
                                        .filter(i -> pressure[i] > 17.0 / 3)
                                        .findFirst()
                                        .orElseThrow()])
                .isBetween(0.62, 0.78);
        assertThat(Arrays.stream(run.column("walls/cylinder.csv", "cp")).max().orElseThrow())
                .isCloseTo(11.06 / 6.3, withinPercentage(3));
        assertThat(run.figure("coefficients.cylinder.drag"))
                .isCloseTo(run.figure("forces.cylinder.0") / 12.6, within(1e-12));
        assertThat(Stream.of("lines/axis.png", "walls/cylinder.png", "forces.png"))
                .allSatisfy(name -> assertThat(run.folder().resolve(name)).isNotEmptyFile());
    }

    @Tag("long")
    @Test
    void aShockThatLeavesThroughAFarfieldSettlesWithLlfToo() {
        assertThat(Invocation.run(
                                "cylinder",
                                out,
                                "flux.type=llf",
                                "cloud.spacing=0.1",
                                "time.tolerance=1e-8",
                                "time.max-steps=3000")
                        .summary("converged")
                        .getAsBoolean())
                .isTrue();
    }

    @Tag("long")
    @Test
    void aWallNamedInHalvesGivesTheSameFieldAndForcesThatAddUp(@TempDir Path other) {
        Invocation whole = Invocation.run("cylinder", out, "cloud.spacing=0.1", "output={formats = 'csv'}");
        Invocation halves = Invocation.run(
                "cylinder",
                other,
                "cloud.spacing=0.1",
                "output={formats = 'csv'}",
                "boundary.upper={type = 'slip-wall', where = 'x^2 + y^2 < 2 && y > 0'}");
        assertThat(halves.read("final.csv")).isEqualTo(whole.read("final.csv"));
        assertThat(halves.figure("forces.upper.1")).isLessThan(-1);
        for (int axis = 0; axis < 2; axis++) {
            assertThat(halves.figure("forces.upper." + axis) + halves.figure("forces.cylinder." + axis))
                    .isCloseTo(whole.figure("forces.cylinder." + axis), within(1e-12));
        }
    }

    @Tag("long")
    @Test
    void sedovsFrontHasItsSimilarityRadius() {
        Invocation run = ShippedExamples.run("sedov");
        for (String line : List.of("lines/axis.csv", "lines/diagonal.csv")) {
            double[] density = run.column(line, "rho");
            int peak = IntStream.range(0, density.length).reduce(0, (best, i) -> density[i] > density[best] ? i : best);
            assertThat(run.column(line, "distance")[peak]).isCloseTo(0.75, withinPercentage(5));
        }
        assertThat(run.figure("totals.initial.3")).isCloseTo(0.311357 + 4e-6 / 0.4, within(1e-13));
        run.assertConserves(0, 3);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"llf", "hll"})
    void theDamBreakConvergesToRitterWithNoNegativeDepth(String flux) {
        double[] errors = Stream.of(0, 1, 2, 3)
                .mapToDouble(refine -> {
                    Invocation run = Invocation.run(
                            "dam-break",
                            out,
                            "flux.type=" + flux,
                            "cloud.refine=" + refine,
                            "scheme.order=1",
                            "output={formats = 'csv', history-steps = 1}");
                    assertThat(run.least(HISTORY, "min_h")).isZero();
                    assertThat(Arrays.stream(run.column("final.csv", "vx")))
                            .allMatch(speed -> Math.abs(speed) <= 2 * Math.sqrt(9.81));
                    return run.figure("error.l1");
                })
                .toArray();
        // A fan's error falls as h log h, so the ratio nears 4 only slowly. From 400 points, HLL's is still 2.496.
        assertThat(errors[0] / errors[2]).isGreaterThan(2);
        assertThat(errors[1] / errors[3]).isGreaterThan(2.5);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"flux.type=llf", "flux.type=hll", "cloud={type = 'scattered', spacing = '0.1 + 0.01 * x'}"})
    void stillWaterAroundAnIslandStaysStill(String setting) {
        Invocation run = Invocation.run("island", out, setting, "scheme.order=1");
        assertThat(Math.hypot(run.largest("vx"), run.largest("vy"))).isLessThan(1e-10);
        assertThat(run.figure("min.h")).isZero();
        assertThat(run.figure("min.level")).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux.type=llf", "flux.type=hll", "flux.wave-speed=guaranteed", "equation.manning=0.03"})
    void aWaveRunsUpTheIslandAndNoWaterIsLost(String setting) {
        Invocation run = Invocation.run(
                "island", out, setting, "scheme.order=1", "define.wave=1", "cloud.across=35", "time.end=6");
        run.assertConserves(0);
        // No water outruns the front of a dam that breaks from the greatest depth.
        assertThat(Arrays.stream(run.column(HISTORY, "max_vx"))).allMatch(speed -> speed < 2 * Math.sqrt(9.81 * 2.1));
    }

    @Tag("long")
    @Test
    void theLakesWaveReachesAProbeAtTheSpeedOfLongWaves() {
        Invocation run = ShippedExamples.run("lake");
        double[] level = run.column("probes.csv", "west_level");
        int crest = IntStream.range(0, level.length).reduce(0, (best, i) -> level[i] > level[best] ? i : best);
        // The probe is 1,670 m from the hump's middle, and a spreading crest runs a little ahead of c t.
        assertThat(run.column("probes.csv", "time")[crest])
                .isBetween(1000 / Math.sqrt(9.81 * 30), 1670 / Math.sqrt(9.81 * 28));
        assertThat(run.err()).contains("projected to metres");
        assertThat(run.folder().resolve("probes.png")).isNotEmptyFile();
        run.assertConserves(0);
    }

    @Test
    void initOffersEveryExampleAndReplacesNothing() throws IOException {
        try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("examples"))) {
            List<String> names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".toml"))
                    .map(name -> name.replace(".toml", ""))
                    .toList();
            assertThat(Invocation.execute(out, "init").out().lines().map(line -> line.split(" ")[0]))
                    .containsExactlyInAnyOrderElementsOf(names);
            assertThat(Invocation.ROOT.resolve("docs/gallery.md"))
                    .content()
                    .contains(names.stream()
                            .map(name -> "examples/" + name + ".toml")
                            .toList());
        }
        Invocation.execute(out, "init", "lake", "--out", out.toString()).succeeded();
        assertThat(Invocation.of("operators", out.resolve("lake.toml"), out.resolve("o"))
                        .succeeded()
                        .figure("points"))
                .isGreaterThan(1000);
        Invocation.execute(out, "init", "lake", "--out", out.toString()).assertRefused("lake.toml exists");
    }
}
