package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhysicsTest {
    private static final String LINE = """
            shape = [{ type = "interval", min = 0, max = 1 }]
            equation.type = "euler"
            boundary.default.type = "periodic"
            initial = { rho = 1, p = 1 }
            time.end = 1
            """;
    private static final String SQUARE =
            LINE.replace("\"interval\", min = 0, max = 1", "\"rectangle\", min = [0, 0], max = [1, 1]");

    /** The densities of each kind of case at unit scale, which several tests compare with. */
    private static final Map<String, double[]> UNSCALED = new ConcurrentHashMap<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cloud.across=20", "cloud={type = 'scattered', spacing = 0.05}"})
    void aWaveGoesRoundAPeriodicSquareAndNothingIsLost(String cloud) throws IOException {
        double[] errors = new double[2];
        for (int refine = 0; refine < 2; refine++) {
            Invocation run = Invocation.of(
                            SQUARE,
                            folder,
                            cloud,
                            "cloud.refine=" + (refine + 1),
                            "initial=",
                            "flux.type=hllc",
                            "time.end=0.5",
                            "exact={rho = '1 + 0.2 * sin(2 * pi * (x + y - 1.5 * t))', vx = 1, vy = 0.5, p = 1}")
                    .succeeded();
            run.assertConserves(0, 1, 2, 3);
            errors[refine] = run.figure("error.l2");
        }
        assertThat(errors[0] / errors[1]).isGreaterThan(1.5);
    }

    @Test
    void periodicSidesMustMatch() throws IOException {
        Invocation.of(SQUARE, folder, "boundary.left={type = 'periodic', with = 'rigth'}")
                .assertRefused("--set boundary.left", "Did you mean \"right\"?");
        Invocation.of(SQUARE, folder, "boundary.right.type=outflow")
                .assertRefused("\"right\", which has another condition");
        Invocation.of(
                        SQUARE,
                        folder,
                        "shape.0.max=[1, 2]",
                        "boundary={default.type = 'state', left = {type = 'periodic', with = 'top'}}")
                .assertRefused("has no match on", "their lengths are 2 and 1");
    }

    @Test
    void aSourceThatUsesTheStateMakesGasFallFreely() throws IOException {
        Invocation run = Invocation.of(LINE, folder, "source={mx = '-2 * t * rho', energy = '-2 * t * rho * vx'}")
                .succeeded();
        assertThat(run.figure("max.vx")).isCloseTo(-1, within(1e-12));
        assertThat(run.figure("max.p")).isCloseTo(1, within(1e-6));
    }

    /** Friction is of at least second order in time, so half the step leaves no more than a quarter of the error. */
    @Test
    void manningsFrictionSlowsAStreamAsItsFormulaSays() throws IOException {
        double exact = 2 / (1 + 2 * 9.81 * 0.05 * 0.05 / Math.pow(0.1, 4.0 / 3));
        double[] errors = new double[2];
        for (int refine = 0; refine < 2; refine++) {
            errors[refine] = Invocation.of(
                                            LINE,
                                            folder,
                                            "equation={type = 'shallow-water', manning = 0.05}",
                                            "initial={h = 0.1, vx = 2}",
                                            "cloud.refine=" + refine)
                                    .succeeded()
                                    .figure("max.vx")
                            / exact
                    - 1;
        }
        assertThat(Math.abs(errors[0])).isLessThan(0.005);
        assertThat(Math.abs(errors[1])).isLessThan(0.001);
        assertThat(errors[0] / errors[1]).isGreaterThan(3.8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            euler         | {rho = '1 + bump / 1.4', p = '1 + bump', vx = 0.3} | {type = 'farfield', rho = 1, p = 1} | p
            shallow-water | {h = '1 + bump', vx = 0.3}                         | {type = 'farfield', h = 1}          | h
            """)
    void aPulseLeavesThroughAFarfield(String equation, String initial, String boundary, String variable)
            throws IOException {
        Invocation run = Invocation.of(
                        LINE,
                        folder,
                        "equation.type=" + equation,
                        "define.bump=0.01 * exp(-200 * (x - 0.5)^2)",
                        "initial=" + initial,
                        "boundary.default=" + boundary,
                        "time.end=1.2")
                .succeeded();
        assertThat(List.of(run.figure("min." + variable), run.figure("max." + variable)))
                .allSatisfy(value -> assertThat(value).isCloseTo(1, within(1e-5)));
    }

    @Test
    void aSurveyedBedIsInterpolated() throws IOException {
        Files.writeString(
                folder.resolve("bed.csv"),
                "X;Y;Bed (m)\n"
                        + IntStream.range(0, 49)
                                .mapToObj(k -> (k % 7 - 1) / 4.0 + ";" + (k / 7 - 1) / 4.0 + ";"
                                        + (k % 7 - 2 * (k / 7)) / 8.0 + "\n")
                                .collect(Collectors.joining())
                                .replace('.', ','));
        Invocation run = Invocation.of(
                        SQUARE,
                        folder,
                        "equation={type = 'shallow-water', bed = {path = 'bed.csv'}}",
                        "initial={level = 2}",
                        "cloud.across=15",
                        "time.end=0.1")
                .succeeded();
        double[] x = run.column("final.csv", "x");
        double[] y = run.column("final.csv", "y");
        assertThat(run.column("final.csv", "h"))
                .containsExactly(
                        IntStream.range(0, x.length)
                                .mapToDouble(i -> 2 - (x[i] / 2 - y[i] - 0.125))
                                .toArray(),
                        within(1e-8));
    }

    @Test
    void aSurveyInTransectsIsLinearBetweenThemAndMustReachTheDomain() throws IOException {
        String[] settings = {
            "equation={type = 'shallow-water', bed = {path = 'bed.csv'}}",
            "initial={level = 1}",
            "cloud.across=21",
            "time.end=0"
        };
        Files.writeString(
                folder.resolve("bed.csv"),
                IntStream.range(0, 505)
                        .mapToObj(k -> k % 5 / 4.0 + "," + k / 5 / 100.0 + "," + -Math.abs(k % 5 - 2) + "\n")
                        .collect(Collectors.joining()));
        Invocation run = Invocation.of(SQUARE, folder, settings).succeeded();
        assertThat(run.column("final.csv", "h"))
                .containsExactly(
                        Arrays.stream(run.column("final.csv", "x"))
                                .map(x -> 1 + Math.abs(4 * x - 2))
                                .toArray(),
                        within(1e-6));
        Files.writeString(folder.resolve("bed.csv"), "10,10,1\n11,10,1\n11,11,1\n");
        Invocation.of(SQUARE, folder, settings).assertRefused("wholly outside the domain");
    }

    @Test
    void aBedCannotDependOnTime() throws IOException {
        Invocation.of(LINE, folder, "equation={type = 'shallow-water', bed = '-t'}", "initial={level = 1}")
                .assertRefused("cannot depend on t");
    }

    @Test
    void rainThatStartsLaterOnDryLandIsNotSteppedOver() throws IOException {
        Invocation run = Invocation.of(
                        LINE,
                        folder,
                        "shape.0.max=100",
                        "equation.type=shallow-water",
                        "initial={h = 0}",
                        "time.end=100",
                        "source.h=if(t > 10 && t < 40, 0.001, 0)")
                .succeeded();
        assertThat(run.figure("totals.final.0")).isCloseTo(3, withinPercentage(1e-8));
    }

    @Test
    void aChannelWithFrictionSettlesAtItsNormalDepth() throws IOException {
        Invocation run = Invocation.of(
                        LINE,
                        folder,
                        "shape.0.max=100",
                        "equation={type = 'shallow-water', bed = '-0.01 * x', manning = 0.03}",
                        "scheme.order=2",
                        "initial={h = 0.1}",
                        "boundary={default = {type = 'state', vx = '0.1^(2/3) * sqrt(0.01) / 0.03'}}",
                        "time={type = 'steady', max-steps = 5000}")
                .succeeded();
        assertThat(run.summary("converged").getAsBoolean()).isTrue();
        assertThat(run.column("final.csv", "h")[50]).isCloseTo(0.1, withinPercentage(1));
    }

    @Test
    void anOutflowDoesNotDriftAtSecondOrderAndWarnsOverASlope() throws IOException {
        Invocation run = Invocation.of(
                        LINE,
                        folder,
                        "equation.type=shallow-water",
                        "scheme.order=2",
                        "initial={h = 0.1, vx = 0.3}",
                        "time.end=20",
                        "boundary={left = {type = 'state', vx = 0.7}, right = {type = 'outflow'}}")
                .succeeded();
        // Two bores part from the inlet's jump in velocity, and leave a depth of 0.1212 between them.
        assertThat(run.figure("totals.final.0")).isCloseTo(0.1212, withinPercentage(1));
        assertThat(Invocation.of(
                                LINE,
                                folder,
                                "equation={type = 'shallow-water', bed = '-x'}",
                                "initial={level = 1}",
                                "boundary.default.type=outflow",
                                "time.end=0")
                        .err())
                .contains("does not hold the level");
    }

    @Test
    void sidesWithTheSameGradedSpacingCanBeJoined() throws IOException {
        Invocation.of(
                        SQUARE,
                        folder,
                        "cloud={type = 'scattered', spacing = '0.03 + 0.03 * y'}",
                        "initial.vx=1",
                        "initial.rho=1 + x * y",
                        "time.end=0.1",
                        "boundary={left = {type = 'periodic'}, default = {type = 'slip-wall'}}")
                .succeeded()
                .assertConserves(0, 3);
    }

    @Test
    void aSteadyRunThatRunsOutOfStepsWarnsAndWritesItsResults() {
        Invocation run = Invocation.run("wedge", folder, "cloud.spacing=0.05", "time.max-steps=7");
        assertThat(run.err()).contains("warning: The run stopped at time.max-steps");
        assertThat(run.summary("converged").getAsBoolean()).isFalse();
        assertThat(run.figure("steps")).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-3, 0, circle",
        "1e6, 0, circle",
        "1, 5e6, circle",
        "1e-3, 0, polygon",
        "1e6, 0, polygon",
        "1, 5e6, polygon",
        "1e6, 0, scattered",
        "1, 5e6, scattered"
    })
    void theAnswerDoesNotDependOnUnitsOrOrigin(double scale, double offset, String kind) throws IOException {
        if (!UNSCALED.containsKey(kind)) {
            UNSCALED.put(kind, scaled(1, 0, kind).column("final.csv", "rho"));
        }
        double[] reference = UNSCALED.get(kind);
        assertThat(scaled(scale, offset, kind).column("final.csv", "rho")).containsExactly(reference, within(1e-6));
    }

    private Invocation scaled(double scale, double offset, String kind) throws IOException {
        String outline = kind.equals("circle")
                ? "{ type = 'circle', center = ['o', 'o'], radius = '3 * s' }"
                : "{ type = 'polygon', vertices = [['o - 3 * s', 'o - 3 * s'], ['o + 3 * s', 'o - 3 * s'], ['o + 3 * s', 'o + s'], ['o', 'o + 3 * s'], ['o - 3 * s', 'o + 3 * s']] }";
        return Invocation.of(
                        "shape = [" + outline + ", { type = 'circle', center = ['o + s', 'o'], radius = '0.7 * s' }]\n"
                                + """
                equation.type = "euler"
                flux.type = "hllc"
                time.end = "0.7 * s"
                exact = { rho = "1 + 0.5 * sin((x + y - 2 * o - 0.3 * t) / s)", vx = 0.1, vy = 0.2, p = 2.5 }
                boundary.default.type = "state"
                """,
                        folder,
                        "define={s = " + scale + ", o = " + offset + "}",
                        kind.equals("scattered")
                                ? "cloud={type = 'scattered', spacing = 's * 0.1 + 0.05 * d'}"
                                : "cloud.across=61")
                .succeeded();
    }
}
