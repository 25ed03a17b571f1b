package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources and boundary values that change in time, sinks, and what a run says when it has had trouble. */
class SourcesTest {
    /** A dry, closed yard for a day, so that no wave shortens the first steps. */
    private static final String YARD = """
            shape = [{ type = "interval", min = 0, max = 10000 }]
            cloud.across = 11
            equation.type = "shallow-water"
            boundary.default.type = "slip-wall"
            initial.h = 0
            time.end = 86400
            """;

    private static final String GAS = """
            shape = [{ type = "interval", min = 0, max = 1 }]
            cloud.across = 21
            equation.type = "euler"
            boundary.default.type = "periodic"
            initial = { rho = 1, vx = 2, p = 3 }
            time.end = 1
            """;

    @TempDir
    Path folder;

    /** The second column is the integral over the day, in seconds, and averaged over the yard. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp(-((t - 40000) / 30)^2); 53.1736; 0.01
            1 / (1 + ((t - 40000) / 5)^2); 15.7068; 0.1
            max(0, 1 - ((t - 1000) / 30)^2); 40; 1e-6
            max(0, 1 - abs(t - 7000) / 3); 3; 1e-6
            mod(t, 3600) < 2; 48; 1e-6
            floor(t / 86399); 1; 1e-6
            t / 20 * exp(-t / 20); 20; 0.01
            sin(pi * t / 86400)^1000000; 68.9372; 0.1
            if(t < 100, 1 + sin(t), 0); 100.13768; 0.001
            (t > 100 && t < 101) + exp(-((t - 50000) / 10)^2) / 100; 1.177245; 0.01
            (t > 5000 && t < 5010) * x / 5000 + 0 * h; 10; 1e-6
            exp(-((t - 1000 - x) / 30)^2); 53.1736; 0.1
            exp(-((mod(t, 8640) - 5000) / 10)^2); 177.245; 0.1
            exp(-((mod(t, 8640) - 200 - x / 100) / 10)^2); 177.245; 0.1
            exp(-((mod(t + 200 - x / 100, 8640) - 300) / 10)^2); 177.245; 0.1
            abs(t - 1000 - x / 3) < 30; 60; 5
            abs(t - 1000 - x / 1000) < 30; 60; 5
            """)
    void noPulseOfRainIsSteppedOver(String shape, double seconds, double percent) throws IOException {
        Invocation run =
                Invocation.of(YARD, folder, "source.h=1e-5 * (" + shape + ")").succeeded();
        assertThat(run.figure("totals.final.0") / 10000 / 1e-5).isCloseTo(seconds, withinPercentage(percent));
        assertThat(run.err()).doesNotContain("collapsed");
    }

    @Test
    void stepsLandOnTheSwitchesOfABoundaryValueThatDependsOnPlace() throws IOException {
        Invocation run = Invocation.of(
                        YARD,
                        folder,
                        "flux.type=hll",
                        "output.history-steps=1",
                        "boundary.right={type = 'state', h = 'if(abs(t - x) < 5, 0.01, 0)', vx = -3}")
                .succeeded();
        assertThat(run.column("history.csv", "time")).contains(9995, 10005);
        assertThat(run.figure("totals.final.0")).isGreaterThan(0).isLessThanOrEqualTo(0.3 + 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 / sqrt(t + 1e-9)",
                "(sin(t / 9000)^2 + cos(t / 9000)^2 > 2) + min(t, t) / t",
                "exp(-1 / t)",
                "1 / (1 + exp((t - 100) / 5))",
                "1 / cosh((t - 9000) / 20)^2"
            })
    void aPoleOrALooseBoundDoesNotStallTheRun(String shape) throws IOException {
        assertThat(Invocation.of(YARD, folder, "source.h=1e-9 * (" + shape + ")")
                        .succeeded()
                        .figure("steps"))
                .isLessThan(1000);
    }

    /** Pulses of random shape, width and period, each of which has a known area. */
    @Test
    void noRandomTrainOfPulsesLosesOne() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, Double> areas = new TreeMap<>(Map.of(
                "exp(-s^2)",
                Math.sqrt(Math.PI),
                "1 / cosh(s)^2",
                2.0,
                "abs(s) < 1",
                2.0,
                "max(0, 1 - s^2)",
                4.0 / 3,
                "tanh(s + 3) - tanh(s - 3)",
                12.0));
        for (Map.Entry<String, Double> shape : areas.entrySet()) {
            for (int trial = 0; trial < 3; trial++) {
                int count = random.nextInt(1, 6);
                double width = Math.pow(10, random.nextDouble(-1, 2));
                String phase = "(mod(t, 86400 / " + count + ") - " + random.nextDouble(2000, 15000) + ") / " + width;
                Invocation run = Invocation.of(
                                YARD, folder, "define.s=" + phase, "source.h=1e-6 * (" + shape.getKey() + ")")
                        .succeeded();
                assertThat(run.figure("max.h"))
                        .as(shape.getKey() + " of " + phase)
                        .isCloseTo(1e-6 * count * width * shape.getValue(), withinPercentage(0.1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"source.qx=-qx / 100", "source={h = '0.003 * qx', qx = '-0.003 * (h - 1)'}"})
    void aSourceThatOutrunsTheStepsIsReportedWithTheCure(String source) throws IOException {
        String[] calm = {
            source, "initial={h = 1, vx = 0.1}", "boundary.default.type=periodic", "time.end=1e5", "shape.0.max=1e5"
        };
        String warning = Invocation.of(YARD, folder, calm).succeeded().err();
        assertThat(warning).contains("cannot follow");
        String cure = warning.replaceAll("(?s).*set time.largest-step to (\\S+) or less.*", "time.largest-step=$1");
        assertThat(Invocation.of(
                                YARD,
                                folder,
                                Stream.concat(Stream.of(calm), Stream.of(cure)).toArray(String[]::new))
                        .succeeded()
                        .err())
                .doesNotContain("warning");
    }

    @Test
    void theManualsSinkEmptiesAPondInALongRun() throws IOException {
        assertThat(Invocation.of(YARD, folder, "initial.h=0.01", "source.h=-min(0.001, h)", "time.end=864000")
                        .succeeded()
                        .figure("max.h"))
                .isLessThan(1e-100);
    }

    @Test
    void aForcedRunResumesWithTheSameBits(@TempDir Path unbroken) throws IOException {
        String[] settings = {
            "source.h=1e-5 * (mod(t, 900) < 50) * (1 + sin((t - x) / 20))", "output.every=1000", "time.end=4000"
        };
        Invocation.of(YARD, folder, settings[0], settings[1], "time.end=2000").succeeded();
        assertThat(Invocation.of(YARD, folder, settings[0], settings[1], settings[2], "--resume")
                        .read("history.csv"))
                .isEqualTo(Invocation.of(YARD, unbroken, settings).read("history.csv"));
    }

    @Test
    void aSinkOfGasLeavesItsSpeedAndTemperature() throws IOException {
        Invocation run = Invocation.of(GAS, folder, "source.rho=-2 * rho").succeeded();
        assertThat(run.figure("max.rho")).isCloseTo(Math.exp(-2), withinPercentage(1e-3));
        assertThat(run.figure("max.vx")).isCloseTo(2, within(1e-10));
        assertThat(run.figure("max.p") / run.figure("max.rho")).isCloseTo(3, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"source={rho = -0.2, mx = 0, energy = 0}", "source={rho = 0.2}"})
    void aVariableWithASourceOfItsOwnAndAddedMassCarryNothing(String source) throws IOException {
        Invocation.of(GAS, folder, source).succeeded().assertConserves(1, 2);
    }

    /** Over the yard, the distance to a wall has the mean 2500, and the table the mean 2. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1e-6 * wall / 2500 * (t < 1000); 1e-3
            { path = 'rain.csv' }; 0.1728
            1e-6 * (mod(t, 2e5) < 1e5) * max(1, hypot(x, 0)^0, tanh(h)) * if(level > -1 || vx == 7, 1, 0); 0.0864
            """)
    void expressionsDistancesAndTablesAreCompiled(String rate, double depth) throws IOException {
        Files.writeString(folder.resolve("rain.csv"), "x,value\n0,1e-6\n10000,3e-6\n");
        Invocation run = Invocation.of(
                        YARD, folder, "scheme.order=2", "source.h=" + rate.replace("rain.csv", folder + "/rain.csv"))
                .succeeded();
        assertThat(run.out() + run.err()).doesNotContain("cannot be compiled");
        assertThat(run.figure("totals.final.0") / 10000).isCloseTo(depth, withinPercentage(1e-6));
    }

    @Test
    void aRunSaysAtItsEndThatItRedidManySteps() throws IOException {
        assertThat(Invocation.of(YARD, folder, "initial.h=0.01", "source.h=-h / 50", "time.end=30000", "--quiet")
                        .succeeded()
                        .err())
                .contains("redid a step")
                .doesNotContain("fell back");
    }
}
