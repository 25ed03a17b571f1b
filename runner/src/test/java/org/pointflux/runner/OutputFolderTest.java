package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path out;

    @Test
    void theRecordedCaseRunsAgainToTheSameResult(@TempDir Path again) {
        Invocation first =
                Invocation.run("advection", out, "cloud.spacing=0.2", "time.type=ssprk22", "output.formats=csv");
        Invocation second =
                Invocation.of("run", out.resolve("case.toml"), again).succeeded();
        assertThat(first.read("case.toml"))
                .contains("version = 1", "cfl = 0.9", "type = \"euclidean\"")
                .doesNotContain("across");
        assertThat(second.read("final.csv")).isEqualTo(first.read("final.csv"));
        assertThat(second.read("case.toml")).isEqualTo(first.read("case.toml"));
    }

    @Test
    void linesAndWallsWhoseNamesWindowsWouldConfuseOrRefuseGetFilesOfTheirOwn() {
        Invocation run = Invocation.run(
                "sod",
                out,
                "time.end=0",
                "shape=[{ type = 'rectangle', min = [0, 0], max = [1, 1] }, { type = 'circle', name = 'Pier', center = [0.3, 0.5], radius = 0.1 }, { type = 'circle', name = 'pier', center = [0.7, 0.5], radius = 0.1 }]",
                "cloud={ across = 20 }",
                "output.lines=[{ name = 'aux', from = [0, 0.1], to = [1, 0.1] }]");
        assertThat(run.least("walls/Pier-" + Integer.toHexString("Pier".hashCode()) + ".csv", "x"))
                .isCloseTo(0.2, within(0.01));
        assertThat(run.least("walls/pier.csv", "x")).isCloseTo(0.6, within(0.01));
        assertThat(out.resolve("lines").toFile().list()).isNotEmpty().allMatch(name -> name.startsWith("aux-"));
    }

    @Test
    void framesFallOnTheTimesAskedForAndMakeAnAnimation() throws IOException {
        Invocation run =
                Invocation.run("advection", out, "output.formats=vtu,png,gif", "output.every=0.1", "time.end=0.35");
        assertThat(Pattern.compile("timestep=\"(.*?)\"")
                        .matcher(run.read("solution.pvd"))
                        .results()
                        .map(found -> found.group(1)))
                .containsExactly("0.0", "0.1", "0.2", "0.3", "0.35");
        BufferedImage frame = ImageIO.read(out.resolve("frames/u-0004.png").toFile());
        assertThat(IntStream.range(0, frame.getHeight())
                        .map(y -> frame.getRGB(200, y))
                        .distinct()
                        .count())
                .isGreaterThan(50);
        javax.imageio.ImageReader gif =
                ImageIO.getImageReadersByFormatName("gif").next();
        try (javax.imageio.stream.ImageInputStream in =
                ImageIO.createImageInputStream(out.resolve("animation.gif").toFile())) {
            gif.setInput(in);
            assertThat(gif.getNumImages(true)).isEqualTo(5);
        }
    }

    @Test
    void aSecondRunRemovesItsOwnOldFramesAndNothingElse() throws IOException {
        Invocation.run("advection", out, "output.formats=vtu", "output.every=0.1");
        Path mine = Files.writeString(out.resolve("frames/solution-0099.vtu"), "mine");
        Invocation.run("advection", out, "output.formats=vtu");
        assertThat(out.resolve("frames/solution-0002.vtu")).doesNotExist();
        assertThat(mine).hasContent("mine");
    }

    @Test
    void aUsersFileIsNeverReplaced() throws IOException {
        Path own = Files.copy(Invocation.example("advection"), out.resolve("case.toml"));
        Invocation run = Invocation.of("run", own, out);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("case.toml exists, and pointflux did not write it");
        assertThat(own).hasSameTextualContentAs(Invocation.example("advection"));
    }

    @Test
    void badInputLeavesEarlierResultsAlone() {
        Invocation good = Invocation.run("density-wave", out, "time.end=0");
        assertThat(Invocation.of("run", Invocation.example("density-wave"), out, "initial.p=-1")
                        .status())
                .isEqualTo(2);
        assertThat(good.figure("points")).isEqualTo(4531);
    }

    @Test
    void aFailedRunKeepsItsFramesAndWritesNoSummary() {
        Invocation run = Invocation.of(
                "run",
                Invocation.example("density-wave"),
                out,
                "output.every=0.1",
                "boundary.default.p=if(t < 0.25, 2.5, -1)");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).containsPattern("At t = 0\\.2\\d* .* at \\(.*\\) is not admissible: p = -");
        assertThat(out.resolve("frames/rho-0002.png")).exists();
        assertThat(run.read("solution.pvd")).contains("solution-0002.vtu");
        assertThat(out.resolve("summary.json")).doesNotExist();
    }

    @Test
    void aNameLikeAFormulaOrAPathStaysText() {
        Invocation run = Invocation.run("sod", out, "time.end=0", "shape.0.name==1+2,\"../x\"");
        assertThat(run.summary("forces").getAsJsonObject().keySet()).containsExactly("=1+2,\"../x\"");
        assertThat(run.column("history.csv", "force_=1+2,\"../x\"_y")).containsExactly(new double[] {0}, within(1e-12));
    }

    @Test
    void theWrittenMatricesAreSummationByParts() {
        Invocation run = Invocation.of("operators", Invocation.example("sod"), out, "cloud.across=41")
                .succeeded();
        int points = run.column("points.csv", "volume").length;
        for (String axis : List.of("x", "y")) {
            double[][] q = matrix(run.read("Q" + axis + ".mtx"), points);
            double[][] e = matrix(run.read("E" + axis + ".mtx"), points);
            for (int i = 0; i < points; i++) {
                int row = i;
                assertThat(Arrays.stream(q[i]).sum()).isCloseTo(0, within(1e-14));
                assertThat(IntStream.range(0, points)
                                .mapToDouble(j -> q[row][j] + q[j][row])
                                .toArray())
                        .containsExactly(e[i], within(1e-16));
            }
        }
        assertThat(run.figure("volume")).isCloseTo(0.1, within(1e-14));
        assertThat(out.resolve("cloud.png")).isNotEmptyFile();
    }

    @Test
    void pluginsListsEachComponentWithItsOptions() {
        assertThat(Invocation.execute(out, "plugins").succeeded().out())
                .contains("[flux]", "llf (default), from ", "gamma: ", "default 1.4");
    }

    private static double[][] matrix(String text, int size) {
        double[][] matrix = new double[size][size];
        List<String[]> lines = text.lines().skip(1).map(line -> line.split(" ")).toList();
        assertThat(lines.get(0)).containsExactly("" + size, "" + size, "" + (lines.size() - 1));
        lines.stream()
                .skip(1)
                .forEach(entry -> matrix[Integer.parseInt(entry[0]) - 1][Integer.parseInt(entry[1]) - 1] =
                        Double.parseDouble(entry[2]));
        return matrix;
    }
}
