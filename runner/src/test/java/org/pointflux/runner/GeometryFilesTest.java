package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' outlines and points. A uniform flow through each must stay uniform. */
class GeometryFilesTest {
    private static final String FLOW = """
            equation.type = "euler"
            initial = { rho = 1, vx = 0.6, vy = 0.3, p = 1 }
            boundary.default.type = "state"
            time = { type = "euler", end = 1e-3 }
            """;
    private static final String OUTLINE = "shape=[{type = 'file', path = 'given'}]";
    private static final String POINTS = "cloud={type = 'file', path = 'given'}";
    /** A square of side 2 in two triangles of second order, with tags out of order and a node that no cell uses. */
    private static final String NODES =
            "9 0 0 0/4 2 0 0/70 2 2 0/1 0 2 0/12 1 0 0/13 2 1 0/14 1 2 0/15 0 1 0/16 1 1 0/99 7 7 0/";

    @TempDir
    Path folder;

    private Invocation run(String content, String... settings) throws IOException {
        Files.writeString(folder.resolve("given"), content.replace('/', '\n'));
        return Invocation.of(FLOW, folder, settings);
    }

    private static void assertUniform(Invocation run, double area, double percent) {
        assertThat(run.succeeded().figure("volume")).isCloseTo(area, withinPercentage(percent));
        assertThat(run.figure("max.rho") - run.figure("min.rho")).isLessThan(1e-9);
    }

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
    @ValueSource(
            strings = {
                "POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))",
                "id,WKT/1,\"MultiPolygon Z (((0 3 1, 4 3 1, 4.0D0 0 1, 4 0 1, 0 0 1), (1 1 1, 2 1 1, 2 2 1, 1 2 1)))\"",
                "x,y/1,1/2,1/2,2/1,2/1,1/0,0/0,3/4,3/4,0",
                "ring;x;y/a;0;0/a;4;0/a;4;3/a;0;3/b;1;1/b;2;1/b;2;2/b;1;2",
                "{\"type\": \"MultiPolygon\", \"crs\": {\"name\": \"EPSG:32633\"}, \"coordinates\": [[[[0,0],[4,0],[4,3],[0,3]], [[1,1],[2,1],[2,2],[1,2]]]]}"
            })
    void everyFormatGivesTheSameRegion(String content) throws IOException {
        assertUniform(
                run(
                        content,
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
    void seligAndLednicerOrderGiveTheSameCloud() throws IOException {
        String selig = run("A wing/1 0/0.5 0.1/0.2 0.1/0 0/0.2 -0.1/0.5 -0.05/1 0", OUTLINE)
                .succeeded()
                .read("final.csv");
        assertThat(run("A wing/4. 4.//0 0/0.2 0.1/0.5 0.1/1 0//0 0/0.2 -0.1/0.5 -0.05/1 0", OUTLINE)
                        .succeeded()
                        .read("final.csv"))
                .isEqualTo(selig);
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
    void aSquareDegreeHasItsAreaOnTheEllipsoidAndAHoleSharesItsProjection() throws IOException {
        Files.writeString(folder.resolve("hole"), "lon,lat\n10.1,45.1\n10.2,45.1\n10.2,45.2\n10.1,45.2");
        Invocation run = run(
                        "{\"type\": \"Polygon\", \"coordinates\": [[[10,45],[11,45],[11,46],[10,46]]]}",
                        "shape=[{type = 'file', path = 'given'}, {type = 'file', path = 'hole'}]",
                        "time.end=0",
                        "initial={rho = 'lon', p = 'lat'}",
                        "output.probes=[[10.7, 45.4], {lon = 10.5, lat = 45.5}]")
                .succeeded();
        // At 45.5 degrees, a degree is 111.142 km northward and 78.158 km eastward.
        assertThat(run.figure("volume")).isCloseTo(0.99 * 111_142.0 * 78_158, withinPercentage(0.02));
        assertThat(run.column("probes.csv", "probe1_rho")[0]).isCloseTo(10.7, within(1e-5));
        assertThat(run.column("probes.csv", "probe1_p")[0]).isCloseTo(45.4, within(1e-5));
        Invocation.of(
                        FLOW,
                        folder,
                        "shape=[{type = 'file', path = 'given'}, {type = 'file', path = 'hole'}]",
                        "output.probes=[[10.15, 45.15]]")
                .assertRefused("probe1 lies outside");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$MeshFormat/2.2 0 8/$EndMeshFormat/$PhysicalNames/1/1 5 \"the floor\"/$EndPhysicalNames/$Nodes/10/"
                        + NODES
                        + "$EndNodes/$Elements/4/1 8 2 5 1 9 4 12/2 9 2 1 1 9 4 70 12 13 16/3 9 2 1 1 9 1 70 15 14 16/4 9 2 2 1 9 1 70 15 14 16/$EndElements",
                "$MeshFormat/4.1 0 8/$EndMeshFormat/$PhysicalNames/1/1 5 \"the floor\"/$EndPhysicalNames/$Entities/0 1 0 0/3 0 0 0 2 0 0 1 5 0/$EndEntities/$Nodes/1 9 1 70/2 1 0 9/"
                        + "9/4/70/1/12/13/14/15/16/0 0 0/2 0 0/2 2 0/0 2 0/1 0 0/2 1 0/1 2 0/0 1 0/1 1 0/$EndNodes/$Elements/2 2 1 2/1 3 8 1/1 9 4 12/2 1 10 1/2 9 4 70 1 12 13 14 15 16/$EndElements",
                "% a mesh/NDIME= 2/NELEM= 4/9 0 1 4 3/9 1 2 5 4/9 3 4 7 6/9 9 5 8 7/NPOIN=10/0 0/1 0/2 0/0 1/1 1/2 1/0 2/1 2/2.0D0 2/1 1/NMARK= 1/MARKER_TAG= the floor/MARKER_ELEMS= 2/3 0 1/3 1 2",
                "x,y,nx,ny,weight,name/1,1,,,,/0,0,0,-1,0.5,the floor/1,0,0,-1,1,the floor/2,0,0,-1,0.5,the floor/2,0,1,0,0.5/2,1,1,0,1/2,2,1,0,0.5"
                        + "/0,2,0,1,0.5/1,2,0,1,1/2,2,0,1,0.5/0,0,-1,0,0.5/0,1,-1,0,1/0,2,-1,0,0.5"
            })
    void everyFormatOfPointsGivesTheSameSquare(String content) throws IOException {
        Invocation run = run(content, POINTS, "initial.vy=0", "boundary.\"the floor\".type=slip-wall");
        assertUniform(run, 4, 1e-9);
        assertThat(run.figure("points")).isEqualTo(9);
        assertThat(run.figure("forces.the floor.1")).isCloseTo(-2, within(1e-12));
        assertThat(run.err().contains("merged 1 point that coincides with another, the first at (1, 1)"))
                .isEqualTo(content.contains("NDIME"));
    }

    @Test
    void pointsInsideAShapeAreMergedAndSorted() throws IOException {
        String points = new SplittableRandom(1)
                .ints(600, 0, 10_000)
                .mapToObj(k -> (k % 100 + 0.5) / 100 + "," + (k / 100 + 0.5) / 100 + "/")
                .collect(Collectors.joining());
        Invocation run = run(points + "1.5,0.5", POINTS, "shape=[{type = 'rectangle', min = [0, 0], max = [1, 1]}]");
        assertUniform(run, 1, 0.1);
        assertThat(run.err()).contains("points that coincide", "left out 1 of its points", "(1.5, 0.5)");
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
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shape | POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))         | crosses or touches itself at (1, 1)
            shape | POLYGON ((0 0, 2 0, 2 NaN, 0 2))            | given:1: this is not valid WKT: a coordinate is not finite
            shape | /POLYGON ((0 0, 2 0, 2 2                    | given:2: this is not valid WKT: its brackets do not close
            shape | {"type": "Polygon",/"coordinates": [[[0, 0] | is not valid JSON: End of input at line 2
            shape | {"type": "Point", "coordinates": [0, 0]}    | holds no polygon
            shape | wing/4 4/0 0/.2 .1/.5 .1/1 0/0 0/.5 -.1/1 0 | given:2: this row announces 4 and 4 points
            cloud | $MeshFormat/4 0 8                           | only Gmsh's text formats 2.2 and 4.1
            cloud | $MeshFormat/2.2 0 8/$Nodes/2000000000/1 0 0 0 | ends too soon
            cloud | NDIME= 2/NELEM= 1/5 0 1 7/NPOIN= 2/0 0/1 0  | uses node 7
            cloud | x,y,nx,ny,weight/0,0,1,1,1/1,0,-1,1,1/1,1,-1,-1,1/0,1,1,-1,1 | the normals point into the domain
            cloud | x,y/0,0/1,0/1,1/0,1                         | a case needs [[shape]]
            """)
    void aFaultyFileIsRefusedWithItsPlace(String section, String content, String message) throws IOException {
        run(content, section.equals("shape") ? OUTLINE : POINTS).assertRefused(message);
    }
}
