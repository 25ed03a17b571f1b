package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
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
            strings = {"1 / sqrt(t + 1e-9)", "(sin(t / 9000)^2 + cos(t / 9000)^2 > 2) + min(t, t) / t", "exp(-1 / t)"})
    void aPoleOrALooseBoundDoesNotStallTheRun(String shape) throws IOException {
        assertThat(Invocation.of(YARD, folder, "source.h=1e-9 * (" + shape + ")")
                        .succeeded()
                        .figure("steps"))
                .isLessThan(1000);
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

    @Test
    void aRunSaysAtItsEndThatItRedidManySteps() throws IOException {
        assertThat(Invocation.of(YARD, folder, "initial.h=0.01", "source.h=-h / 50", "time.end=30000", "--quiet")
                        .succeeded()
                        .err())
                .contains("redid a step")
                .doesNotContain("fell back");
    }
}
