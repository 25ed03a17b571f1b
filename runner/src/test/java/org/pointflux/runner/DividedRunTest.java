package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.InputException;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** Runs whose cloud is divided among ranks, against the plain run. */
@Timeout(300)
class DividedRunTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            explosion | 1 | 4 | time.end=1; cloud.refine=0
            sedov-3d  | 1 | 3 | time.end=0.05; cloud.across=14; initial.deposit.radius=0.7
            sedov     | 2 | 3 | time.end=0.01; cloud={ type = "scattered", spacing = 0.07 }; shape.0.min=[-1, 0]; equation.axisymmetric=true; initial.deposit.radius=0.2
            explosion | 2 | 3 | time.end=1e-4; cloud={ spacing = 0.25, layers = { boundary = "circle", first = 2.5e-4, growth = 1.6 } }; shape=[{ type = "circle", radius = 3 }]
            orszag-tang | 2 | 3 | time.end=0.1; cloud.across=25
            rotation  | 2 | 3 | time.end=0.2; cloud.across=31; equation.velocity=["-9 * y * t", "x * sin(20 * t)"]
            rotation  | 1 | 2 | time.end=0.2; cloud.across=31; equation.velocity=["t > 0.1 + x / 20", "x * t"]
            ball      | 2 | 2 | shape=; cloud={ type = "file", path = "../cloud-file/src/test/meshes/duct-41.msh" }; output.slice=
            """)
    void ranksAgreeWithThePlainRun(String example, int order, int ranks, String settings) throws Exception {
        assertRanksAgree(example, order, settings, ranks);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sedov-3d  | 2 | 3 | time.end=0.05; cloud.across=25; initial.deposit.radius=0.7; shape=[{ type = "box", min = [0, 0, 0], max = [2.4, 1.2, 1.2] }, { type = "file", path = "../runner/src/test/solids/screen.stl", rotate = 20 }]
            vortex    | 2 | 2 | time.end=0.3; time.type=ssprk104; time.error-tolerance=1e-6
            nozzle    | 2 | 3 | time={ end = 0.01 }; cloud.spacing=0.2
            vortex    | 1 | 3 | time.end=0.3; source.rho={ path = "../runner/src/test/faults/files/tide.csv", time-scale = 0.02 }
            sedov     | 1 | 3 | time.end=0.001; cloud={ type = "scattered", spacing = 0.05 }; shape=[{ type = "polygon", vertices = [[0, 0], [1, 0], [0.5, 0.2], [1.3, 0.9], [0.47, 0.21], [0, 0.5]] }]; equation.axisymmetric=true; initial.deposit.radius=0.2; output.lines=
            sod       | 2 | 3 | equation.gravity=[0.5, -1]; cloud.across=101
            island    | 2 | 3 | cloud.across=41; define.wave=1; source.h=0.01 * (abs(t - 1 - x / 8) < 0.02) * (t < 1.5)
            island    | 2 | 3 | cloud={ type = "scattered", spacing = 0.2 }; define.wave=1
            island    | 1 | 2 | cloud.across=41; source.h=-h * max(0, sin(40 * t - x))
            """)
    void theyDoSoOnThinShapesAndWithSourcesThatSwitch(String example, int order, int ranks, String settings)
            throws Exception {
        ranksAgreeWithThePlainRun(example, order, ranks, settings);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            density-wave | 1 | time.end=0.7
            density-wave | 2 | time.end=0.7
            explosion    | 1 | time.end=1; cloud.refine=0
            explosion    | 2 | time.end=1; cloud.refine=0
            ball         | 1 | time.end=0.7
            ball         | 2 | time.end=0.7
            """)
    void theyDoSoOnAnyNumberOfRanks(String example, int order, String settings) {
        assertRanksAgree(example, order, settings, 1, 2, 3, 4);
    }

    private void assertRanksAgree(String example, int order, String settings, int... counts) {
        String[] all = (settings + "; output.formats=csv; scheme.order=" + order).split("; ");
        Invocation plain = Invocation.run(example, folder.resolve("plain"), all);
        for (int ranks : counts) {
            assertSameResult(divided(ranks, example, all), plain, order, ranks);
        }
    }

    @Test
    void theTablesPicturesAndSeriesAreThoseOfThePlainRun() throws Exception {
        String[] settings = {
            "cloud.spacing=0.1",
            "time.max-steps=30",
            "output.formats=vtu,png",
            "output.probes=[[-1.3, 0], [0.05, 1.25]]"
        };
        Invocation plain = Invocation.run("cylinder", folder.resolve("plain"), settings);
        Invocation divided = divided(3, "cylinder", settings);
        for (String table : List.of("history.csv", "probes.csv", "lines/axis.csv", "walls/cylinder.csv")) {
            assertAgree(divided, plain, table, 1e-8);
        }
        BufferedImage ours =
                ImageIO.read(folder.resolve("out/frames/p-0001.png").toFile());
        BufferedImage theirs =
                ImageIO.read(folder.resolve("plain/frames/p-0001.png").toFile());
        int width = theirs.getWidth();
        assertThat(IntStream.range(0, width * theirs.getHeight())
                        .filter(k -> ours.getRGB(k % width, k / width) != theirs.getRGB(k % width, k / width))
                        .count())
                .isLessThan(20);
        assertThat(divided.read("solution.pvd")).contains("frames/solution-0001.pvtu");
        assumeTrue(Shell.works("/usr/bin/python3", "-c", "import vtkmodules"), "Debian's python3-vtk9 is needed");
        Path script = Invocation.ROOT.resolve("runner/src/test/python/measure_vtu.py");
        assertThat(Shell.run(
                                folder,
                                Map.of(),
                                "/usr/bin/python3",
                                script,
                                "out/frames/solution-0001.pvtu",
                                "plain/frames/solution-0001.vtu")
                        .succeeded()
                        .lines()
                        .distinct())
                .singleElement(org.assertj.core.api.InstanceOfAssertFactories.STRING)
                .startsWith("area 40.86");
    }

    @ParameterizedTest
    @CsvSource({"density-wave, 2, 3.1416", "ball, 3, 4.1888"})
    void withoutItsGhostsVtkCountsEachPointOfAUnitDiskOrBallOnce(String example, int ranks, double volume)
            throws Exception {
        assumeTrue(Shell.works("/usr/bin/python3", "-c", "import vtkmodules"), "Debian's python3-vtk9 is needed");
        Invocation divided = divided(ranks, example, "time.end=0", "output.formats=vtu", "shape.0.radius=1");
        Path script = Invocation.ROOT.resolve("runner/src/test/python/sum_volumes.py");
        String[] sums = Shell.run(folder, Map.of(), "/usr/bin/python3", script, "out/frames/solution-0000.pvtu")
                .succeeded()
                .split(" ", -1);
        assertThat(Double.parseDouble(sums[0])).isEqualTo(divided.figure("points"));
        assertThat(Double.parseDouble(sums[1])).isCloseTo(volume, withinPercentage(0.5));
    }

    @Test
    void aForbiddenFallbackIsReportedAsInThePlainRun() {
        String[] settings = {"scheme.fallback=false", "scheme.order=2", "limiter.type=none", "cloud.refine=-1"};
        String plain = Invocation.of("run", Invocation.example("explosion"), folder.resolve("plain"), settings)
                .err();
        assertThatThrownBy(() -> divided(3, "explosion", settings))
                .rootCause()
                .hasMessageContaining("scheme.fallback is false")
                .satisfies(failure -> assertThat(plain).contains(failure.getMessage()));
    }

    @Test
    void anAdjacencyThatNeedsTheWholeCloudIsNamed() {
        assertThatThrownBy(() -> divided(2, "sod", "adjacency.type=mst"))
                .cause()
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--set adjacency.type: \"mst\" needs the whole cloud in one process");
    }

    private Invocation divided(int size, String example, String... settings) {
        ThreadRanks.run(size, ranks -> {
            CaseRun run = CaseRun.of(Invocation.example(example)).ranks(ranks).threads(size == 2 ? 2 : 1);
            Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> run.set(pair[0], pair[1]));
            return run.runInto(folder.resolve("out"));
        });
        return new Invocation(0, "", "", folder.resolve("out"));
    }

    static void assertSameResult(Invocation divided, Invocation plain, int order, int ranks) {
        assertThat(divided.figure("ranks")).isEqualTo(ranks);
        assertAgree(divided, plain, "final.csv", order == 1 ? 1e-8 : 0);
        for (String figure : List.of("points", "edges", "steps", "fallbacks", "volume", "totals.final.0")) {
            assertThat(divided.figure(figure)).as(figure).isCloseTo(plain.figure(figure), withinPercentage(1e-8));
        }
        if (plain.summary("converged") == null) {
            assertThat(divided.figure("balance")).isLessThan(1e-12);
        }
    }

    static void assertAgree(Invocation divided, Invocation plain, String table, double tolerance) {
        for (String column : plain.read(table).lines().findFirst().orElseThrow().split(",", -1)) {
            assertThat(divided.column(table, column))
                    .as(table + ": " + column)
                    .containsExactly(plain.column(table, column), within(tolerance));
        }
    }
}
