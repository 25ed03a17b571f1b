package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** Whole runs on plane shapes that touch, leave thin gaps or crowd their points. The areas of meshes are sums over their elements. */
@Timeout(300)
class PlaneGeometryTest {
    private static final Path FAULTS = Invocation.ROOT.resolve("runner/src/test/faults/geometry");

    private static final String FLOW = """
            equation.type = "euler"
            exact = { rho = 1, vx = 0.6, vy = 0.3, p = 1 }
            boundary.default.type = "state"
            scheme.order = 2
            """;

    /** A slender airfoil whose vertices crowd toward both ends, above a house that stands on the ground. */
    private static final String CROWDED = """
            equation.type = "euler"
            initial = { rho = 1, vx = 0.3, p = "1 + exp(-50 * ((x - 0.7)^2 + (y - 0.4)^2))" }
            boundary.default.type = "slip-wall"
            cloud.across = 41
            time.end = 0.1
            shape = [
                { type = "rectangle", min = [0, 0], max = [1, 1] },
                { type = "rectangle", min = [0.2, 0], max = [0.5, 0.3], name = "house" },
                { type = "rectangle", min = [0.5001, 0.001], max = [0.8, 0.2], name = "shed" },
                { type = "polygon", name = "wing", vertices = [%s] },
            ]
            """.formatted(IntStream.range(0, 300)
            .mapToObj(k -> List.of(
                            0.5 + 0.3 * Math.cos(k * Math.PI / 150),
                            0.6 + 0.02 * Math.sin(k * Math.PI / 150) * (1 - Math.cos(k * Math.PI / 150)))
                    .toString())
            .collect(Collectors.joining(", ")));

    @TempDir
    Path folder;

    private Invocation run(String name, String... settings) {
        return Invocation.of(
                        "run",
                        FAULTS.resolve(name + ".toml"),
                        folder,
                        Stream.concat(Stream.of("output.formats=csv"), Stream.of(settings))
                                .toArray(String[]::new))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.002", "2, 0.002", "2, 1e-4", "2, 1e-7"})
    void aBlastRunsOverANarrowGapAtNearlyTheUsualStep(int order, double gap) {
        String[] blast = {
            "scheme.order=" + order, "time.end=0.5", "initial.p=if(x < 0.2, 10, 1)", "shape.1.min=[0.3, 0]"
        };
        double closed = run("narrow-gap", blast).figure("steps");
        blast[3] = "shape.1.min=[0.3, " + gap + "]";
        Invocation run = run("narrow-gap", blast);

        run.assertConserves(0, 3);
        assertThat(run.figure("volume")).isCloseTo(0.7 - 0.16 * (0.3 - gap), withinPercentage(0.1));
        assertThat(run.figure("steps")).isLessThan(6 * closed);
        assertThat(run.err()).doesNotContain("warning");
    }

    /** By linear acoustics, a small jump in pressure across a gap of width g drives the mass g Δp t / 2c through it at first. */
    @ParameterizedTest
    @CsvSource({"1, 1e-4", "1, 0.1", "2, 1e-4", "2, 0.1"})
    void aCrackUnderAWallPassesWhatItsWidthAllows(int order, double thickness) throws IOException {
        Invocation run = Invocation.of("""
                shape = [
                    { type = "rectangle", min = [-1, 0], max = [1, 0.5] },
                    { type = "rectangle", min = [0.013, 5e-5], max = [%s, 1] },
                ]
                cloud.spacing = 0.05
                equation.type = "euler"
                flux.type = "hllc"
                initial = { rho = "if(x < 0.01305, 1 + 1e-3 / 1.4, 1)", p = "if(x < 0.01305, 1.001, 1)" }
                boundary.default.type = "slip-wall"
                time.end = 0.1
                """.formatted(0.013 + thickness), folder, "scheme.order=" + order)
                .succeeded();
        double[] x = run.column("final.csv", "x");
        double[] volume = run.column("final.csv", "volume");
        double[] density = run.column("final.csv", "rho");

        assertThat(IntStream.range(0, x.length)
                        .filter(i -> x[i] >= 0.01305)
                        .mapToDouble(i -> volume[i] * (density[i] - 1))
                        .sum())
                .isCloseTo(5e-5 * 1e-3 * 0.1 / (2 * Math.sqrt(1.4)), withinPercentage(20));
        run.assertConserves(0, 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void holesMayCrossOrNearlyTouchAPeriodicSide(int order) throws IOException {
        Invocation run = Invocation.of("""
                shape = [
                    { type = "rectangle", min = [0, 0], max = [2, 1] },
                    { type = "circle", center = [0, 0.5], radius = 0.23 },
                    { type = "circle", center = [2, 0.5], radius = 0.23 },
                    { type = "circle", center = [0.1005, 0.12], radius = 0.1 },
                    { type = "polygon", vertices = [[1.5, 0.998], [1.999, 0.9], [1.9, 0.8]] },
                ]
                cloud.spacing = 0.06
                equation.type = "euler"
                initial = { rho = 1, vx = 0.3, p = 1 }
                boundary = { left = { type = "periodic", with = "right" }, default.type = "slip-wall" }
                time.end = 0.3
                """, folder, "scheme.order=" + order).succeeded();
        // The two sides are copies of each other to the distance at which shapes touch, 1e-8 of the outline's size.
        assertThat(run.figure("totals.final.0")).isCloseTo(run.figure("totals.initial.0"), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"layer.msh, 410, 15.097372360025", "ogrid.su2, 384, 25.845565904222"})
    void aMeshWithABoundaryLayerKeepsItsPointsAndArea(String file, int points, double area) throws IOException {
        assertUniformOn(FAULTS.resolve(file), points, area, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"mesh_cylinder_lam.su2, 13336, 705.34616618010, 1e-3", "mesh_flatplate_65x65.su2, 4225, 0.0109728, 1e-4"
    })
    void aRealStretchedMeshKeepsItsPointsAndArea(String file, int points, double area, double end) throws IOException {
        assertUniformOn(Invocation.data(file), points, area, end);
    }

    private void assertUniformOn(Path mesh, int points, double area, double end) throws IOException {
        Invocation run = Invocation.of(FLOW, folder, "cloud={type = 'file', path = '" + mesh + "'}", "time.end=" + end)
                .succeeded();
        assertThat(run.figure("points")).isEqualTo(points);
        assertThat(run.figure("volume")).isCloseTo(area, withinPercentage(1e-9));
        assertThat(run.figure("error.linf")).isLessThan(1e-10);
    }

    /** Two degrees of longitude by one of latitude, on a sphere with the Earth's area. */
    @Test
    void featuresThatShareASideAreOneRegion() {
        Invocation run = run(
                "adjacent",
                "equation.type=euler",
                "initial={rho = 1, p = 'if(x < 0, 2, 1)'}",
                "boundary.default.type=slip-wall",
                "time.end=2e4");
        double area = Math.pow(6_371_007, 2) * Math.toRadians(2) * Math.sin(Math.toRadians(1));
        assertThat(run.figure("volume")).isCloseTo(area, withinPercentage(0.5));
        assertThat(run.figure("max.vx")).as("the gas crosses the shared side").isGreaterThan(0.2);
    }

    /** The survey's beds lie between -7.9 and -5, and the water is 1 deep. */
    @Test
    void aTurnedSurveyIsInterpolated() {
        Invocation run = run("turned-survey", "time.end=0");
        assertThat(run.figure("volume")).isCloseTo(290 * 190, withinPercentage(1e-9));
        assertThat(run.figure("max.level")).isCloseTo(-4, within(1e-6));
        assertThat(run.figure("min.level")).isCloseTo(-6.9, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void ranksMergeTheSameSliversAsOneProcess(int order) throws IOException {
        Invocation plain =
                Invocation.of(CROWDED, folder, "scheme.order=" + order).succeeded();
        ThreadRanks.run(
                3,
                ranks -> CaseRun.of(folder.resolve("given.toml"))
                        .ranks(ranks)
                        .threads(1)
                        .set("scheme.order", order)
                        .set("output.formats", "csv")
                        .runInto(folder.resolve("divided")));

        assertThat(plain.err()).contains("Merged").doesNotContain("warning");
        assertThat(plain.summary("forces").getAsJsonObject().keySet()).contains("house", "shed", "wing", "bottom");
        DividedRunTest.assertSameResult(new Invocation(0, "", "", folder.resolve("divided")), plain, order, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"operators.merge-slivers=false", "adjacency.type=delaunay"})
    void sliversStayIfTheCaseSaysSoOrStudiesAGraphAndAreThenWarnedOf(String setting) throws IOException {
        Invocation run = Invocation.of(CROWDED, folder, setting, "time.end=0").succeeded();
        assertThat(run.err()).contains("The time step will be").doesNotContain("Merged");
    }

    /** Commit d35e628 wrote this checkpoint, on a wedge whose slivers it kept. */
    @Test
    void aStoredRunKeepsItsSliversThroughEveryResume() throws IOException {
        Path stored = Invocation.ROOT.resolve("runner/src/test/stored/version-1/slivers");
        Files.copy(stored.resolve("checkpoint.bin"), folder.resolve("checkpoint.bin"));
        double[] points = new Invocation(0, "", "", stored).column("final.csv", "x");
        for (String end : List.of("0.002", "0.003")) {
            assertThat(Invocation.of("run", stored.resolve("case.toml"), folder, "--resume", "time.end=" + end)
                            .succeeded()
                            .column("final.csv", "x"))
                    .containsExactly(points, within(1e-12));
        }
        assertThat(Invocation.of("run", stored.resolve("case.toml"), folder).figure("points"))
                .isLessThan(points.length);
    }
}
