package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on outline files that are easily misread. The formats themselves are tested in geometry. */
class OutlineFilesTest {
    private static final String STILL = """
            equation.type = "shallow-water"
            initial.h = 1
            boundary.default.type = "slip-wall"
            time.end = 0.01
            """;

    @TempDir
    Path folder;

    /** The geographic areas are those of the zones between the parallels, on the WGS 84 ellipsoid. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id-e-n.csv       | 5000      |
            north-east.csv   | 5000      |
            lat-lon-dd.csv   | 4.2257e7  |
            nad83.wkt        | 9.4129e9  |
            gda94.geojson    | 9.6832e9  |
            dateline.geojson | 2.3630e10 |
            curve.wkt        | 46.2655   |
            multisurface.wkt | 54.2655   |
            ewkt-4d.wkt      | 2         |
            note.dat         | 0.05      |
            one-open.geojson | 500000    | an open line is closed
            """)
    void theAreaIsRight(String file, double area, String warning) throws IOException {
        Invocation run = Invocation.of(
                        STILL, folder, "shape=[" + file(TablesTest.FILES.resolve(file)) + "]", "cloud.across=41")
                .succeeded();
        assertThat(run.figure("volume")).isCloseTo(area, withinPercentage(0.1));
        if (warning == null) {
            assertThat(run.err()).doesNotContain("warning");
        } else {
            assertThat(run.err()).contains(warning);
        }
        if (area == 5000) {
            assertThat(run.column("final.csv", "x"))
                    .as("the axes are not swapped")
                    .contains(100);
        }
    }

    /** Shapely 1.8 gives the union of the 60 houses an area of 5992.6, all within the 321 by 416 m of the extent. */
    @Test
    void allHousesOfMerewetherAreHolesThroughOneStar() throws IOException {
        Path site = Invocation.data("").resolveSibling("flood/merewether");
        Invocation run = Invocation.of(
                        STILL,
                        folder,
                        "shape=[" + file(site.resolve("extent.csv")) + ", " + file(site.resolve("houses/*.csv")) + "]",
                        "cloud.spacing=3")
                .succeeded();
        assertThat(321 * 416 - run.figure("volume")).isCloseTo(5992.6, withinPercentage(0.5));
        assertThat(run.largest("vx")).isLessThan(1e-9);
    }

    @Test
    void aRunIsNotResumedIfAFileThatMatchesHasChangedOrCome() throws IOException {
        String shape = "shape=[{type = 'file', path = 'room*.csv'}]";
        Path first = Files.writeString(folder.resolve("room1.csv"), "0,0\n2,0\n2,1\n0,1");
        Files.writeString(folder.resolve("room2.csv"), "2,0\n3,0\n3,1\n2,1");
        Invocation.of(STILL, folder, shape, "cloud.across=13").succeeded();
        Invocation.of(STILL, folder, shape, "cloud.across=13", "--resume").succeeded();
        Path third = Files.copy(first, folder.resolve("room3.csv"));
        Invocation.of(STILL, folder, shape, "cloud.across=13", "--resume").assertRefused("shape.0.path was a file");
        Files.delete(third);
        Files.writeString(first, "0,0\n2,0\n2,1\n0,2");
        Invocation.of(STILL, folder, shape, "cloud.across=13", "--resume").assertRefused("shape.0.path was a file");
    }

    @Test
    void stlFilesThatMatchMakeOneSolid() throws IOException {
        String[] corners = {"0 0 0", "1 0 0", "0 1 0", "0 0 1"};
        for (int face = 0; face < corners.length; face++) {
            String opposite = corners[face];
            Files.writeString(
                    folder.resolve("side" + face + ".stl"),
                    Stream.of(corners)
                                    .filter(corner -> !corner.equals(opposite))
                                    .reduce(
                                            "solid\nfacet normal 0 0 0\nouter loop",
                                            (text, corner) -> text + "\nvertex " + corner)
                            + "\nendloop\nendfacet\nendsolid\n");
        }
        Invocation run = Invocation.of(
                STILL,
                folder,
                "shape=[{type = 'file', path = '*.stl'}]",
                "cloud.across=9",
                "equation={type = 'burgers'}",
                "boundary.default.type=outflow",
                "initial={u = 1}");
        assertThat(run.succeeded().figure("volume")).isCloseTo(1.0 / 6, withinPercentage(1));
    }

    private static String file(Path path) {
        return "{type = 'file', path = '" + path + "'}";
    }
}
