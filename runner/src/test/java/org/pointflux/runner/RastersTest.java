package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** Whole runs, from a raster to GeoTIFF maps. */
class RastersTest {
    /** A lake at rest on a graded cloud, round a tower. */
    private static final String LAKE = """
            shape = [{ type = "file", path = "dem.asc" }, { type = "circle", center = [1010, 2015], radius = 4 }]
            define = { dem = { path = "dem.asc", crs = "EPSG:32756" }, ground = "dem" }
            cloud = { type = "scattered", spacing = "2 + 0.05 * abs(dem) + 0.05 * (x - 1000)" }
            equation = { type = "shallow-water", bed = "ground" }
            scheme.order = 2
            time.end = 0.2
            initial.level = 2
            boundary.default.type = "slip-wall"
            [output]
            formats = ["csv", "geotiff"]
            times = [0.1]
            fields.bed = "bed"
            maxima.highest = "level"
            arrivals.arrival = "h > 0.01"
            """;

    @TempDir
    Path folder;

    @Test
    void gdalFindsTheTerrainsSystemGridAndSlopeInTheMapsAndNoLevelOnDryLand() throws Exception {
        Invocation run = run(lake((x, y) -> 0.1 * x), "out");
        assertThat(gdal("gdalinfo", run.folder().resolve("maps/h.tif")))
                .contains("UTM zone 56S", "Size is 40, 30", "Origin = (1000.000000000000000,2030.000000000000000)");
        for (double[] cell : cells(run, "bed")) {
            double fromTower = Math.hypot(cell[0] - 1010, cell[1] - 2015);
            assertThat(cell[2]).isCloseTo(fromTower < 4 ? Double.NaN : 0.1 * (cell[0] - 1000), within(1e-6));
        }
        Map.of("level", 2.0, "highest", 2.0, "arrival", 0.0).forEach((name, wet) -> {
            List<double[]> cells = cells(run, name);
            assertThat(cells.stream().filter(cell -> cell[0] > 1023)).allMatch(cell -> Double.isNaN(cell[2]));
            assertThat(cells.stream().filter(cell -> cell[0] < 1005)).allMatch(cell -> cell[2] == wet);
            assertThat(cells).allMatch(cell -> Double.isNaN(cell[2]) || cell[2] == wet);
        });
    }

    @Test
    void aRoughBedAndItsMapsAreTheSameOnThreadsOnRanksAndAfterAResume() throws IOException {
        Path lake = lake((x, y) -> 0.1 * x + Math.sin(3 * x) * Math.cos(2 * y));
        Invocation plain = run(lake, "plain");
        // The ripples are shorter than the spacing. A bed that is sampled would miss the slope by 0.2 on average.
        double[] x = plain.column("final.csv", "x");
        double[] bed = plain.column("final.csv", "bed");
        assertThat(IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.abs(bed[i] - 0.1 * (x[i] - 1000)))
                        .average())
                .hasValueCloseTo(0.0, within(0.1));
        run(lake, "resumed", "time.end=0.1");
        ResumeTest.assertSameFiles(
                run(lake, "resumed", "--resume", "--threads=2").folder().resolve("maps"),
                plain.folder().resolve("maps"));
        ThreadRanks.run(2, ranks -> CaseRun.of(lake).ranks(ranks).threads(1).runInto(folder.resolve("divided")));
        assertThat(new Invocation(0, "", "", folder.resolve("divided")).column("final.csv", "bed"))
                .containsExactly(bed);
        for (String map : List.of("maps/bed.tif", "maps/level.tif")) {
            assertThat(folder.resolve("divided/" + map))
                    .hasSameBinaryContentAs(plain.folder().resolve(map));
        }
    }

    /** Over a width w, the top of the parabola is lowered by (w * w + 2) / 12. */
    @Test
    void eachRowOfAStudyAveragesOverItsOwnCloud() throws IOException {
        lake((x, y) -> -(x - 20) * (x - 20));
        Path file = Files.writeString(folder.resolve("study.toml"), """
                shape = [{ type = "file", path = "dem.asc" }]
                equation = { type = "advection", velocity = [0, 0] }
                time.end = 0
                initial.u = { path = "dem.asc" }
                boundary.default.type = "outflow"
                study.cloud.spacing = [5, 2]
                """);
        assertThat(Invocation.of("study", file, folder.resolve("out"))
                        .succeeded()
                        .column("details.csv", "max.u"))
                .containsExactly(new double[] {-27.0 / 12, -6.0 / 12}, within(1e-9));
    }

    @Test
    void withoutARasterAGeographicOutlineGetsMapsInDegrees() throws IOException {
        Files.writeString(folder.resolve("site.csv"), "lon,lat\n10,60\n10.02,60\n10.02,60.01\n10,60.01");
        Invocation run = Invocation.of("""
                        shape = [{ type = "file", path = "site.csv" }]
                        cloud.across = 12
                        equation = { type = "advection", velocity = [0, 0] }
                        time.end = 0
                        initial.u = "100 * (lon - 10) + 300 * (lat - 60)"
                        boundary.default.type = "outflow"
                        """, folder, "output.formats=geotiff", "output.cell-size=111.41")
                .succeeded();
        assertThat(gdal("gdalinfo", run.folder().resolve("maps/u.tif")))
                .contains("ID[\"EPSG\",4326]", "Size is 20, 10");
        for (double[] cell : cells(run, "u")) {
            assertThat(cell[2]).isCloseTo(100 * (cell[0] - 10) + 300 * (cell[1] - 60), within(1e-3));
        }
    }

    @Test
    void mapsThatCannotBeMadeAreRefusedBeforeTheRun() throws IOException {
        Path out = folder.resolve("out");
        Invocation.of("run", Invocation.example("sod-tube"), out, "output.formats=geotiff")
                .assertRefused("needs two dimensions");
        Path lake = lake((x, y) -> 0);
        Invocation.of("run", lake, out, "output.cell-size=0.001").assertRefused("the limit is 100000000");
        Invocation.of("run", lake, out, "output.crs=EPSG:32755").assertRefused("crs names another");
        assertThat(out).doesNotExist();
    }

    /** Writes the case, and its raster from heights over the distances from the south-western corner. */
    private Path lake(DoubleBinaryOperator bed) throws IOException {
        Files.writeString(
                folder.resolve("dem.asc"),
                "ncols 40\nnrows 30\nxllcorner 1000\nyllcorner 2000\ncellsize 1\n"
                        + IntStream.range(0, 1200)
                                .mapToObj(k -> bed.applyAsDouble(k % 40 + 0.5, 29.5 - k / 40) + "\n")
                                .collect(Collectors.joining()));
        return Files.writeString(folder.resolve("lake.toml"), LAKE);
    }

    private Invocation run(Path file, String out, String... settings) {
        return Invocation.of("run", file, folder.resolve(out), settings).succeeded();
    }

    /** The x, y and value of each cell of a map, as GDAL reads them. */
    private List<double[]> cells(Invocation run, String name) {
        return gdal("gdal_translate", "-q", "-of", "XYZ", run.folder().resolve("maps/" + name + ".tif"), "/vsistdout/")
                .lines()
                .map(line -> Stream.of(line.replace("nan", "NaN").split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private String gdal(Object... command) {
        try {
            return Shell.run(folder, Map.of(), command).succeeded();
        } catch (IOException | InterruptedException notInstalled) {
            return abort("GDAL's programs are needed: install gdal-bin");
        }
    }
}
