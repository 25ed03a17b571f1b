package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** The peaks, discharges and maps of a wave that runs along a valley with dry banks, and past a house. */
class FloodResultsTest {
    private static final String VALLEY = """
            shape = [
              { type = "rectangle", min = [0, -1.5], max = [8, 1.5] },
              { type = "rectangle", min = [4.5, -0.5], max = [5.5, 0.5] },
            ]
            cloud.spacing = 0.25
            equation = { type = "shallow-water", bed = "0.8 * y^2 - 1" }
            flux.type = "hll"
            scheme.order = 2
            time.end = 2
            initial.level = "0.3 * exp(-x^2 / 4)"
            boundary.default.type = "slip-wall"

            [output]
            formats = []
            width = 300
            times = [1]
            lines = [{ name = "house", from = [5.125, -9], to = [5.125, 9] }, { name = "back", from = [3.125, 3], to = [3.125, -3] }]
            probes = [
              { name = "river", x = 3, y = 0, measured = { path = "gauge.txt", scale = 0.01 } },
              { name = "bank", x = 3, y = 1.45 },
            ]
            maxima.depth = "h"
            integrals = { house = "h * (x > 5.125)", back = "h * (x < 3.125)" }
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path valley;
    private static Invocation plain;

    @BeforeAll
    static void run() throws IOException {
        Files.writeString(shared.resolve("gauge.txt"), "time\tstage(cm)\n0\t3\n0.75\t12\n2\t1\n60\t99\n");
        valley = Files.writeString(shared.resolve("valley.toml"), VALLEY);
        plain = Invocation.of("run", valley, shared.resolve("plain"), "output.formats=png")
                .succeeded();
    }

    @Test
    void theVolumeThatPassesALineIsStoredBehindIt() {
        for (String line : List.of("house", "back")) {
            double[] stored = plain.column("history.csv", line);
            double[] passed = plain.column("discharge.csv", line + "_volume");
            double change = stored[stored.length - 1] - stored[0];
            assertThat(Math.abs(change)).isGreaterThan(0.25);
            assertThat(plain.figure("discharge." + line + ".volume")).isCloseTo(change, withinPercentage(2));
            assertThat(passed)
                    .containsExactly(
                            Arrays.stream(stored).map(now -> now - stored[0]).toArray(),
                            within(0.02 * Math.abs(change)));
        }
        assertThat(plain.figure("discharge.back.peak"))
                .isCloseTo(plain.least("discharge.csv", "back_discharge"), withinPercentage(3));
    }

    @Test
    void aSteadyUniformFlowPassesItsDepthTimesItsSpeedTimesItsWidth() throws IOException {
        Invocation run = Invocation.of("""
                        shape = [{ type = "rectangle", min = [0, 0], max = [4, 3] }]
                        cloud.across = 9
                        equation.type = "shallow-water"
                        time.end = 0.5
                        initial = { h = 2, vx = 0.7 }
                        boundary.default.type = "outflow"
                        output.lines = [[[1, -1], [3, 4]]]
                        """, folder).succeeded();
        assertThat(run.column("discharge.csv", "line1_discharge")).containsOnly(new double[] {4.2}, within(1e-9));
        assertThat(run.figure("discharge.line1.volume")).isCloseTo(2.1, within(1e-9));
    }

    @Test
    void aPeakIsTheGreatestRowOfTheTableAndDryLandHasNoLevel() {
        double[] levels = plain.column("probes.csv", "river_level");
        int crest = IntStream.range(0, levels.length)
                .reduce((a, b) -> levels[b] > levels[a] ? b : a)
                .orElseThrow();
        assertThat(crest).isBetween(1, levels.length - 2);
        assertThat(plain.figure("peaks.river.level.value")).isEqualTo(levels[crest]);
        assertThat(plain.figure("peaks.river.level.time")).isEqualTo(plain.column("probes.csv", "time")[crest]);
        assertThat(plain.figure("peaks.river.level.measured")).isEqualTo(0.12);
        assertThat(plain.figure("peaks.river.level.measured_time")).isEqualTo(0.75);
        assertThat(plain.summary("peaks.bank.level.value").isJsonNull()).isTrue();
    }

    @Test
    void aResumedRunHasTheSameFiguresAndTable() {
        Invocation.of("run", valley, folder, "time.end=1").succeeded();
        Invocation resumed = Invocation.of("run", valley, folder, "--resume").succeeded();
        assertThat(resumed.summary("peaks")).isEqualTo(plain.summary("peaks"));
        assertThat(resumed.summary("discharge")).isEqualTo(plain.summary("discharge"));
        assertThat(resumed.read("discharge.csv")).isEqualTo(plain.read("discharge.csv"));
    }

    @Test
    void ranksGiveTheSameFiguresAndMap() throws IOException {
        ThreadRanks.run(
                3,
                ranks -> CaseRun.of(valley)
                        .ranks(ranks)
                        .threads(1)
                        .set("output.formats", "png")
                        .runInto(folder));
        Invocation divided = new Invocation(0, "", "", folder);
        DividedRunTest.assertAgree(divided, plain, "discharge.csv", 1e-13);
        assertThat(divided.summary("peaks")).isEqualTo(plain.summary("peaks"));
        int[] pixels = map(divided);
        int[] expected = map(plain);
        assertThat(IntStream.range(0, pixels.length)
                        .filter(k -> pixels[k] != expected[k])
                        .count())
                .isLessThan(20);
    }

    @Test
    void aStudyHasTheSameFigures() {
        Invocation study =
                Invocation.of("study", valley, folder, "study.scheme.order=[2]").succeeded();
        for (String figure : List.of("peaks.river.level.value", "discharge.house.volume")) {
            assertThat(study.column("details.csv", figure)).containsExactly(plain.figure(figure));
        }
    }

    private static int[] map(Invocation run) throws IOException {
        BufferedImage image =
                ImageIO.read(run.folder().resolve("maps/depth.png").toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
