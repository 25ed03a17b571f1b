package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecondOrderTest {
    @TempDir
    Path out;

    private Invocation run(String example, String... settings) {
        return Invocation.run(
                example,
                out,
                Stream.concat(Stream.of("scheme.order=2", "output.lines=", "output.probes="), Stream.of(settings))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            advection    | boundary.default.type=state | cloud.jitter=0   | 1 | 8e-4
            advection    | boundary.default.type=state | cloud.jitter=0.4 | 1 | 8e-4
            density-wave | flux.type=hllc              | cloud.jitter=0   | 1 | 0.003069
            """)
    void smoothCasesConvergeAtSecondOrder(String example, String first, String second, int finest, double most) {
        double[] errors = IntStream.rangeClosed(0, finest)
                .mapToDouble(refine ->
                        run(example, first, second, "cloud.refine=" + refine).figure("error.l2"))
                .toArray();
        IntStream.range(0, finest)
                .forEach(k -> assertThat(Math.log(errors[k] / errors[k + 1]) / Math.log(149.0 / 74))
                        .isGreaterThan(1.8));
        assertThat(errors[finest]).isLessThan(most);
    }

    @Tag("long")
    @Test
    void soDoesTheVortex() {
        smoothCasesConvergeAtSecondOrder("vortex", "flux.type=hllc", "time.end=1", 1, 0.05);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"cloud.jitter=0", "cloud.jitter=0.4"})
    void advectionKeepsThatOrderOnAThirdCloud(String jitter) {
        smoothCasesConvergeAtSecondOrder("advection", "boundary.default.type=state", jitter, 2, 2e-4);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"llf", "hll", "hllc"})
    void sodsTubeIsSharpWithoutOvershoot(String flux) {
        Invocation run = run(
                "sod",
                "flux.type=" + flux,
                "exact={type = 'riemann', left = [1, 0, 1], right = [0.125, 0, 0.1], position = 0.5}");
        assertThat(run.figure("error.by_variable.rho.l1") / 0.1).isLessThan(0.005);
        assertThat(List.of(
                        run.figure("max.rho"),
                        run.figure("max.p"),
                        run.figure("max.vx") / 0.92745,
                        0.125 / run.figure("min.rho")))
                .allMatch(ratio -> ratio < 1.01);
        assertThat(run.summary("kernel").getAsString()).isEqualTo("vector");
    }

    static Stream<Arguments> violentCases() {
        return Stream.of("llf", "hllc")
                .flatMap(flux -> Stream.of(
                        Arguments.of("explosion", "cloud.refine=-1", flux, true),
                        Arguments.of("sedov", "cloud.across=61", flux, true),
                        Arguments.of("leblanc", "cloud.refine=0", flux, false),
                        Arguments.of("toro-2", "cloud.refine=0", flux, false),
                        Arguments.of("receding", "cloud.refine=0", flux, false),
                        Arguments.of("double-mach", "cloud.spacing=0.05", flux, false),
                        Arguments.of("forward-step", "cloud.spacing=1/15", flux, false)));
    }

    @ParameterizedTest
    @MethodSource("violentCases")
    void violentCasesFinishPositive(String example, String cloud, String flux, boolean closed) {
        Invocation run = run(example, cloud, "flux.type=" + flux);
        assertThat(run.least("history.csv", "min_rho")).isPositive();
        assertThat(run.least("history.csv", "min_p")).isPositive();
        if (closed) {
            run.assertConserves(0, 3);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "explosion, cloud.refine=0, true",
        "double-mach, cloud.spacing=0.025, false",
        "forward-step, cloud.spacing=0.04, false"
    })
    void theyDoSoOnFinerCloudsToo(String example, String cloud, boolean closed) {
        violentCasesFinishPositive(example, cloud, "llf", closed);
        violentCasesFinishPositive(example, cloud, "hllc", closed);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"cloud.across=61", "cloud={type = 'scattered', spacing = 0.15}"})
    void waterIsKeptOnFinerCloudsToo(String cloud) {
        stillWaterStaysStillAndAWaveLosesNone(cloud);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cloud.across=31", "cloud={type = 'scattered', spacing = 0.3}"})
    void stillWaterStaysStillAndAWaveLosesNone(String cloud) {
        Invocation still = run("island", cloud);
        assertThat(Math.hypot(still.largest("vx"), still.largest("vy"))).isLessThan(1e-10);
        Invocation wave = run("island", cloud, "define.wave=1", "time.end=5");
        wave.assertConserves(0);
        assertThat(Arrays.stream(wave.column("history.csv", "max_vx")))
                .allMatch(speed -> speed < 2 * Math.sqrt(9.81 * 2.1));
    }

    @Test
    void theDryDamBreakConvergesWithNoNegativeDepth() {
        double coarse = run("dam-break").figure("error.l1");
        Invocation fine = run("dam-break", "cloud.refine=2");
        assertThat(coarse / fine.figure("error.l1")).isGreaterThan(3);
        assertThat(fine.least("history.csv", "min_h")).isZero();
    }

    /** Subcritical flow over a bump keeps its discharge and its energy head, which fix the depth through the bed. */
    @Test
    void flowOverABedIsSecondOrderToo() throws IOException {
        double[] errors = new double[2];
        for (int refine = 0; refine < 2; refine++) {
            errors[refine] = Invocation.of("""
                    shape = [{ type = "interval", min = 0, max = 1 }]
                    define.depth = "1 + 0.2 * sin(2 * pi * x)"
                    equation = { type = "shallow-water", bed = "-depth - 1 / (2 * 9.81 * depth^2)" }
                    exact = { h = "depth", vx = "1 / depth" }
                    boundary.default.type = "periodic"
                    time.end = 0.2
                    """, out, "scheme.order=2", "cloud.refine=" + refine)
                    .succeeded()
                    .figure("error.l1");
        }
        assertThat(errors[0] / errors[1]).isGreaterThan(3.5);
    }

    @Test
    @Tag("long")
    void theAirfoilHasThemFromItsOutlineAlone() {
        Invocation run = ShippedExamples.run("airfoil");
        assertThat(run.figure("coefficients.wing.lift")).isBetween(0.32, 0.37);
        assertThat(run.figure("coefficients.wing.drag")).isBetween(0.020, 0.026);
        assertThat(run.summary("converged").getAsBoolean()).isTrue();
    }

    @Test
    void theRunSaysHowManyPointsItDropped() {
        Invocation run = run("density-wave", "time.end=0", "cloud.refine=0");
        assertThat(run.err()).contains("Dropped " + (4531 - (int) run.figure("points")) + " of 4531 points");
    }

    @Test
    void thePapersOperatorsAndSliversThatAreKeptGetAWarning() {
        assertThat(run("advection", "time.end=0", "operators.type=laplacian").err())
                .contains("stays at first order");
        assertThat(run(
                                "cylinder",
                                "time={end = 0}",
                                "cloud.spacing=0.1",
                                "operators.merge-slivers=false",
                                "shape.1.radius=0.003",
                                "shape.1.center=[0, 3.9965]")
                        .err())
                .contains("small volume at");
    }

    @Test
    void cellsTakeNoAdjacency() {
        Invocation.of("run", Invocation.example("vortex"), out, "adjacency.radius=3")
                .assertRefused("\"voronoi\" take no [adjacency]");
        Invocation.run("advection", out, "time.end=0");
        assertThat(Invocation.of("run", out.resolve("case.toml"), out.resolve("again"), "operators.type=voronoi")
                        .succeeded()
                        .read("case.toml"))
                .doesNotContain("[adjacency]");
    }
}
