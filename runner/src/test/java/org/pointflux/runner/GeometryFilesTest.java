package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whole runs on users' geometry, in which a uniform flow must stay uniform. The readers themselves are tested in geometry
 * and cloud-file.
 */
class GeometryFilesTest {
    private static final String FLOW = """
            equation.type = "euler"
            initial = { rho = 1, vx = 0.6, vy = 0.3, p = 1 }
            boundary.default.type = "state"
            time = { type = "euler", end = 1e-3 }
            """;
    private static final String OUTLINE = "shape=[{type = 'file', path = 'given'}]";
    private static final String POINTS = "cloud={type = 'file', path = 'given'}";
    private static final String FLOW_IN_SPACE = """
            equation.type = "euler"
            exact = { rho = 1, vx = 0.3, vy = 0.2, vz = -0.1, p = 1 }
            boundary.default.type = "state"
            time.end = 0.05
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"n0012.dat, 0.0821785", "clarky.dat, 0.0809371", "Clark_y.txt, 0.0809371"})
    void realAirfoilsRunAsOutlinesAndAsHoles(String file, double area) throws IOException {
        String airfoil = "{type = 'file', path = '" + Invocation.data(file) + "'}";
        assertUniform(Invocation.of(FLOW, folder, "shape=[" + airfoil + "]"), area, 0.5);
        for (String cloud : List.of("cloud.spacing=0.02", "cloud={type = 'scattered', spacing = '0.002 + 0.2 * d'}")) {
            Invocation run = Invocation.of(
                    FLOW, folder, "shape=[{type = 'rectangle', min = [-1, -1], max = [2, 1]}, " + airfoil + "]", cloud);
            assertUniform(run, 6 - area, 0.5 * area / 6);
            assertThat(run.err()).doesNotContain("warning");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mesh_NACA0012_inv.su2, 5233, 1253.2505, airfoil",
        "euler-vortex.msh, 441, 400, periodic_0_r",
        "annulus.msh, 60, 0.7353, inter"
    })
    void realMeshesRunWithTheirNames(String file, int points, double area, String name) throws IOException {
        String cloud = "cloud={type = 'file', path = '" + Invocation.data(file) + "'}";
        assertUniform(Invocation.of(FLOW, folder, cloud), area, 0.01);
        Invocation walled = Invocation.of(
                        FLOW, folder, cloud, "boundary." + name + ".type=slip-wall", "initial.p=1 + wall")
                .succeeded();
        assertThat(walled.figure("points")).isEqualTo(points);
        assertThat(walled.summary("forces").getAsJsonObject().keySet()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n0012.dat", "clarky.dat", "lake_superior.geojson"})
    void realOutlinesGetVoronoiCells(String file) throws IOException {
        String shape = "{type = 'file', path = '" + Invocation.data(file) + "'}";
        for (String shapes :
                file.endsWith(".dat") ? List.of(shape, "{type = 'circle', radius = 2}, " + shape) : List.of(shape)) {
            double area = Invocation.of(FLOW, folder, "shape=[" + shapes + "]").figure("volume");
            assertUniform(Invocation.of(FLOW, folder, "shape=[" + shapes + "]", "scheme.order=2"), area, 0.05);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRealMeshsSidesCanBeJoined(int order) throws IOException {
        Invocation.of(
                        FLOW,
                        folder,
                        "scheme.order=" + order,
                        "time.type=ssprk22",
                        "cloud={type = 'file', path = '" + Invocation.data("euler-vortex.msh") + "'}",
                        "time.end=5",
                        "initial.rho=1 + exp(-(x - 8)^2 - y^2)",
                        "boundary={periodic_0_r = {type = 'periodic', with = 'periodic_0_l'}, periodic_1_r = {type = 'periodic', with = 'periodic_1_l'}}")
                .succeeded()
                .assertConserves(0, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cloud.across=101", "cloud={type = 'scattered', spacing = 4000}"})
    void lakeSuperiorHasItsArea(String cloud) throws IOException {
        assertUniform(
                Invocation.of(
                        FLOW,
                        folder,
                        "shape=[{type = 'file', path = '" + Invocation.data("lake_superior.geojson") + "'}]",
                        cloud,
                        "time.end=100"),
                82_300e6,
                0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "Cube.stl, 8, 1",
        "unit_sphere.STL, 4.15274, 1",
        "angle_block.STL, 1.14552, 1",
        "unit_sphere.STL, 4.15274, 2",
        "angle_block.STL, 1.14552, 2"
    })
    void realSolidsHaveTheirVolumes(String name, double volume, int order) throws IOException {
        assertUniformInSpace(
                volume,
                1,
                "shape=[{type = 'file', path = '" + Invocation.data(name) + "'}]",
                "cloud.across=20",
                "scheme.order=" + order);
    }

    @Test
    void aTurnedRegionWithAHoleIsSolved() throws IOException {
        assertUniform(
                run(
                        "POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))",
                        OUTLINE,
                        "shape.0.scale=2",
                        "shape.0.rotate=90",
                        "shape.0.translate=[6, 1]",
                        "output.probes=[[5.9, 8.9]]",
                        "cloud.across=30"),
                44,
                1e-9);
    }

    @Test
    void separateBodiesAreSolvedTogetherAndAPocketIsDropped() throws IOException {
        Invocation run = run(
                "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1)), ((1.01 0, 3 0, 3 1, 1.01 1)), ((5 5, 5.01 5, 5 5.01)))",
                OUTLINE,
                "cloud.spacing=0.1");
        assertUniform(run, 2.99, 1e-9);
        assertThat(run.err()).contains("dropped a pocket", "(5, 5)");
    }

    @Test
    void expressionsAndProbesTakeLongitudeAndLatitude() throws IOException {
        Files.writeString(folder.resolve("hole"), "lon,lat\n10.1,45.1\n10.2,45.1\n10.2,45.2\n10.1,45.2");
        Invocation run = run(
                        "{\"type\": \"Polygon\", \"coordinates\": [[[10,45],[11,45],[11,46],[10,46]]]}",
                        "shape=[{type = 'file', path = 'given'}, {type = 'file', path = 'hole'}]",
                        "time.end=0",
                        "initial={rho = 'lon', p = 'lat'}",
                        "output.probes=[[10.7, 45.4], {lon = 10.5, lat = 45.5}]")
                .succeeded();
        assertThat(run.column("probes.csv", "probe1_rho")[0]).isCloseTo(10.7, within(1e-5));
        assertThat(run.column("probes.csv", "probe1_p")[0]).isCloseTo(45.4, within(1e-5));
        Invocation.of(
                        FLOW,
                        folder,
                        "shape=[{type = 'file', path = 'given'}, {type = 'file', path = 'hole'}]",
                        "output.probes=[[10.15, 45.15]]")
                .assertRefused("probe1 lies outside");
    }

    @Test
    void aPlaneMeshBringsItsWall() throws IOException {
        Invocation run = run(
                "NDIME= 2/NELEM= 4/9 0 1 4 3/9 1 2 5 4/9 3 4 7 6/9 4 5 8 7/NPOIN=9/0 0/1 0/2 0/0 1/1 1/2 1/0 2/1 2/2 2/NMARK= 1/MARKER_TAG= the floor/MARKER_ELEMS= 2/3 0 1/3 1 2",
                POINTS,
                "initial.vy=0",
                "boundary.\"the floor\".type=slip-wall");
        assertUniform(run, 4, 1e-9);
        assertThat(run.figure("forces.the floor.1")).isCloseTo(-2, within(1e-12));
    }

    @Test
    void randomPointsAreSolvedInAShapeAndRefusedWithoutOne() throws IOException {
        String points = new SplittableRandom(1)
                .ints(600, 0, 10_000)
                .mapToObj(k -> (k % 100 + 0.5) / 100 + "," + (k / 100 + 0.5) / 100 + "/")
                .collect(Collectors.joining());
        assertUniform(run(points, POINTS, "shape=[{type = 'rectangle', min = [0, 0], max = [1, 1]}]"), 1, 0.1);
        run(points, POINTS).assertRefused("a case needs [[shape]]");
    }

    @Test
    void aScatteredCloudFollowsAHundredfoldSpacingAndItsSeed() throws IOException {
        String[] graded = {
            "shape=[{type = 'circle', radius = 10}, {type = 'circle', radius = 0.1}]",
            "cloud={type = 'scattered', spacing = '0.1 * (0.1 + d)'}"
        };
        Invocation run = Invocation.of(FLOW, folder, graded);
        assertUniform(run, Math.PI * 99.99, 1e-6);
        // The integral of 1 / h^2.
        assertThat(run.figure("points")).isCloseTo(200 * Math.PI * Math.log(100), withinPercentage(15));
        String first = run.read("final.csv");
        assertThat(Invocation.of(FLOW, folder, graded[0], graded[1], "--threads=1")
                        .read("final.csv"))
                .isEqualTo(first);
        assertThat(Invocation.of(FLOW, folder, graded[0], graded[1], "cloud.seed=1")
                        .read("final.csv"))
                .isNotEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRepairedCubeIsSolved(int order) throws IOException {
        assertUniformInSpace(
                8,
                1e-3,
                "shape=[" + solid("rough-cube.stl") + "]",
                "cloud.across=10",
                "scheme.order=" + order,
                "shape.0.scale=2",
                "shape.0.rotate=30",
                "shape.0.translate=[5, 6, 7]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLatticeMayLieInTheFacesAndEdgesOfACavity(int order) throws IOException {
        assertUniformInSpace(
                26, 1e-8, "shape=[" + solid("hollow.stl") + "]", "cloud.across=13", "scheme.order=" + order);
    }

    @Test
    void theInsideOfAHollowHoleIsSolvedToo() throws IOException {
        assertUniformInSpace(
                125 - 26,
                1e-8,
                "shape=[{type = 'box', min = [-1, -1, -1], max = [4, 4, 4]}, " + solid("hollow.stl") + "]",
                "cloud.across=16");
    }

    @ParameterizedTest
    @CsvSource({"duct-41.msh, 1", "duct-41.msh, 2", "duct-22-second-order.msh, 1"})
    void aMeshInSpaceBringsItsWalls(String name, int order) throws IOException {
        Invocation run = assertUniformInSpace(
                2 - 0.125,
                1,
                "cloud={type = 'file', path = '" + Invocation.ROOT.resolve("cloud-file/src/test/meshes/" + name) + "'}",
                "scheme.order=" + order,
                "exact={ rho = 1, p = 1 }",
                "boundary.inlet.type=slip-wall",
                "boundary.block.type=slip-wall");
        assertThat(run.figure("forces.inlet.0")).isCloseTo(-1, within(1e-9));
    }

    @Test
    void aTableMayBringItsFacesOrLieInAShape() throws IOException {
        StringBuilder table = new StringBuilder("x,y,z,nx,ny,nz,weight\n");
        StringBuilder bare = new StringBuilder("x,y,z\n");
        for (int k = 0; k < 7 * 7 * 7; k++) {
            int[] site = {k % 7, k / 7 % 7, k / 49};
            String place = site[0] + "," + site[1] + "," + site[2];
            long sides = Arrays.stream(site).filter(x -> x % 6 == 0).count();
            bare.append(place + "\n");
            table.append(sides == 0 ? place + ",,,,\n" : "");
            IntStream.range(0, 3)
                    .filter(axis -> site[axis] % 6 == 0)
                    .forEach(axis -> table.append(place + ",0".repeat(axis) + "," + (site[axis] / 3 - 1)
                            + ",0".repeat(2 - axis) + "," + Math.pow(0.5, sides - 1) + "\n"));
        }
        write(table.toString());
        assertUniformInSpace(216, 1e-8, POINTS, "output.formats=png,vtu");
        Invocation.of(FLOW_IN_SPACE, folder, POINTS, "scheme.order=2").assertRefused("need a closed surface");
        write(bare.toString());
        assertUniformInSpace(216, 1e-8, POINTS, "shape=[{type = 'box', min = [0, 0, 0], max = [6, 6, 6]}]");
    }

    private static String solid(String name) {
        return "{type = 'file', path = '" + Invocation.ROOT.resolve("runner/src/test/solids/" + name) + "'}";
    }

    private void write(String content) throws IOException {
        Files.writeString(folder.resolve("given"), content.replace('/', '\n'));
    }

    private Invocation run(String content, String... settings) throws IOException {
        write(content);
        return Invocation.of(FLOW, folder, settings);
    }

    private static void assertUniform(Invocation run, double area, double percent) {
        assertThat(run.succeeded().figure("volume")).isCloseTo(area, withinPercentage(percent));
        assertThat(run.figure("max.rho") - run.figure("min.rho")).isLessThan(1e-9);
    }

    private Invocation assertUniformInSpace(double volume, double percent, String... settings) throws IOException {
        Invocation run = Invocation.of(FLOW_IN_SPACE, folder, settings).succeeded();
        assertThat(run.figure("volume")).isCloseTo(volume, withinPercentage(percent));
        assertThat(run.figure("error.linf")).isLessThan(1e-9);
        return run;
    }
}
