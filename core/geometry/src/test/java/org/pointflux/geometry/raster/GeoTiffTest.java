package org.pointflux.geometry.raster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.InputException;

/** Reads what GDAL writes, and has GDAL read what is written here. */
class GeoTiffTest {
    private static final Grid GRID = new Grid(50, 40, 382_000, 6_354_080, 2, 2);
    private static final String TILES = " -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=32";

    @TempDir
    Path folder;

    /** Whole numbers that every type holds. A corner, which has whole tiles, is without data. */
    private static double value(int column, int row) {
        return column >= 32 && row >= 32 ? Double.NaN : 1 + (7 * column + row * row) % 100;
    }

    @BeforeEach
    void writeGrid() throws IOException {
        Files.writeString(
                folder.resolve("dem.asc"),
                "ncols 50\nnrows 40\nxllcorner 382000\nyllcorner 6354000\ncellsize 2\nNODATA_value 0\n"
                        + IntStream.range(0, 2000)
                                .mapToObj(k -> (int) value(k % 50, k / 50) + (k % 50 == 49 ? "\n" : " "))
                                .collect(Collectors.joining()));
    }

    /** Each file holds the factor times the grid's values. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -ot Byte -co COMPRESS=PACKBITS -co BLOCKYSIZE=7                             | 1
            -ot Int16 -scale 0 1 0 -300 -co COMPRESS=LZW -co PREDICTOR=2 TILES          | -300
            -ot UInt16 -scale 0 1 0 600 -co COMPRESS=DEFLATE -co PREDICTOR=2            | 600
            -ot Int32 -scale 0 1 0 -100000 -co ENDIANNESS=BIG -co COMPRESS=LZW          | -100000
            -ot UInt32 -scale 0 1 0 33554432 -mo AREA_OR_POINT=Point                    | 33554432
            -ot Float32 -scale 0 1 0 -0.25 -co COMPRESS=DEFLATE -co PREDICTOR=3 TILES   | -0.25
            -ot Float64 -scale 0 1 0 0.1 -co COMPRESS=LZW -co PREDICTOR=3 -co BIGTIFF=YES | 0.1
            -ot Float32 -of COG -co BLOCKSIZE=16 -co PREDICTOR=YES                      | 1
            -ot Float32 -co SPARSE_OK=YES TILES                                         | 1
            """)
    void anyWindowOfWhatGdalWritesHasItsPlaceAndValues(String options, double factor) throws Exception {
        gdal("gdal_translate -q -a_srs EPSG:32756 " + options.replace(" TILES", TILES) + " dem.asc dem.tif");
        RasterFile file = RasterFile.open(folder.resolve("dem.tif"));
        assertThat(file.statedGrid()).isEqualTo(GRID);
        assertThat(file.crs().code()).hasValue(32756);
        assertValues(file, new Window(0, 0, 50, 40), factor, 0);
        assertValues(file, new Window(19, 31, 30, 8), factor, 0);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32756", "EPSG:32756+5711"})
    void packedValuesAreUnpacked(String system) throws Exception {
        gdal("gdal_translate -q -ot Int16 -a_scale 0.5 -a_offset -7 -a_srs " + system + " dem.asc dem.tif");
        assertValues(RasterFile.open(folder.resolve("dem.tif")), new Window(0, 0, 50, 40), 0.5, -7);
    }

    @ParameterizedTest
    @CsvSource({"-co PROFILE=BASELINE, given.tif", "-of AAIGrid, given.asc"})
    void whatGdalKeepsInAnAuxiliaryFileCounts(String options, String name) throws Exception {
        gdal("gdal_translate -q -ot Int16 -a_scale 0.5 -a_offset -7 -a_srs EPSG:32756+6360 dem.asc dem.tif");
        gdal("gdal_translate -q " + options + " dem.tif " + name);
        RasterFile file = RasterFile.open(folder.resolve(name));
        assertThat(file.statedGrid()).isEqualTo(GRID);
        assertThat(file.crs().isStated()).isTrue();
        assertThat(file.foreignUnit()).hasValue("US survey foot");
        assertValues(file, new Window(0, 0, 50, 40), 0.5, -7);
    }

    @Test
    void anAuxiliaryFileCorrectsThePlaceAndSystemInTheHeader() throws Exception {
        gdal("gdal_translate -q -a_srs EPSG:32755 -a_ullr 0 40 50 0 -mo AREA_OR_POINT=Point dem.asc dem.tif");
        Path auxiliary = Files.writeString(folder.resolve("dem.tif.aux.xml"), """
                <PAMDataset><SRS>EPSG:32756</SRS>
                <GeoTransform> 3.82e+05, 2, 0, 6354080, 0, -2</GeoTransform></PAMDataset>""");
        assertThat(gdal("gdalinfo dem.tif")).contains("zone 56S", "Origin = (382000.000000000000000,6354080.0");
        RasterFile file = RasterFile.open(folder.resolve("dem.tif"));
        assertThat(file.statedGrid()).isEqualTo(GRID);
        assertThat(file.crs().code()).hasValue(32756);
        Files.writeString(auxiliary, "<PAMDataset><SRS>");
        assertThatThrownBy(() -> RasterFile.open(folder.resolve("dem.tif")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("dem.tif.aux.xml cannot be read");
    }

    @ParameterizedTest
    @CsvSource({"EPSG:26918+6360, true", "EPSG:26918+5703, false", "EPSG:2263+5703, false"})
    void aVerticalSystemTellsWhetherHeightsAreInFeet(String system, boolean feet) throws Exception {
        gdal("gdal_translate -q -a_srs " + system + " dem.asc dem.tif");
        assertThat(RasterFile.open(folder.resolve("dem.tif")).foreignUnit().isPresent())
                .isEqualTo(feet);
    }

    @Test
    void nanMarksCellsWithoutData() throws Exception {
        gdal("gdalwarp -q -ot Float32 -dstnodata nan dem.asc dem.tif");
        assertValues(RasterFile.open(folder.resolve("dem.tif")), new Window(0, 0, 50, 40), 1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -co COMPRESS=ZSTD                                                    | compressed with ZSTD
            -b 1 -b 1                                                            | has 2 bands
            -a_srs EPSG:32756 -a_ullr 382000 6354000 382100 6354080              | north up
            -mask 1 -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES -ot Byte | by a mask
            -mask 1 -a_nodata none --config GDAL_TIFF_INTERNAL_MASK NO -ot Byte  | by a mask
            """)
    void whatIsNotSupportedIsRefusedWithACommandThatCuresIt(String options, String cause) throws Exception {
        gdal("gdal_translate -q " + options + " dem.asc dem.tif");
        assertThatThrownBy(() -> RasterFile.open(folder.resolve("dem.tif")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .satisfies(refusal ->
                        gdal(refusal.getMessage().replaceFirst(".*GDAL: ", "").replace("\"", "")));
        assertThat(RasterFile.open(folder.resolve("converted.tif")).statedGrid())
                .isEqualTo(GRID);
    }

    @Test
    void aRotatedGridIsRefused() throws Exception {
        Files.writeString(folder.resolve("turned.vrt"), """
                <VRTDataset rasterXSize="5" rasterYSize="4"><GeoTransform>0, 2, 1, 0, 1, -2</GeoTransform>
                <VRTRasterBand dataType="Float32" band="1"/></VRTDataset>""");
        gdal("gdal_translate -q turned.vrt dem.tif");
        assertThatThrownBy(() -> RasterFile.open(folder.resolve("dem.tif"))).hasMessageContaining("rotated");
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefused() throws Exception {
        gdal("gdal_translate -q -co COMPRESS=LZW" + TILES + " dem.asc dem.tif");
        byte[] whole = Files.readAllBytes(folder.resolve("dem.tif"));
        for (int length = 4; length < whole.length; length += 1 + length / 10) {
            Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> RasterFile.open(cut).read(new Window(0, 0, 50, 40), OptionalDouble.empty()))
                    .isInstanceOf(InputException.class);
        }
    }

    /** The system comes as a code, as the parameters of a projection, and as ESRI's text without a code. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -a_srs EPSG:27700 -mo AREA_OR_POINT=Point dem.asc given.tif | +proj=tmerc +lat_0=49 +lon_0=-2
            -a_srs ESRI:102003 dem.asc given.tif                        | +proj=aea +lat_0=37.5 +lon_0=-96 +lat_1=29.5
            -a_srs EPSG:28356 -of AAIGrid dem.asc given.asc             | +proj=utm +zone=56 +south +ellps=GRS80
            -a_srs EPSG:4269 -of AAIGrid dem.asc given.asc              | +proj=longlat +datum=NAD83
            """)
    void gdalReadsAMapWithTheSystemPlaceAndValuesOfItsTerrain(String options, String system) throws Exception {
        gdal("gdal_translate -q " + options);
        RasterFile terrain = RasterFile.open(folder.resolve(options.replaceFirst(".* ", "")));
        GeoTiffWriter writer = new GeoTiffWriter(terrain.statedGrid(), terrain.crs());
        writer.add(IntStream.range(0, 2000)
                .mapToDouble(k -> value(k % 50, k / 50) / 4)
                .toArray());
        try (OutputStream out = Files.newOutputStream(folder.resolve("map.tif"))) {
            writer.writeTo(out);
        }
        assertThat(gdal("gdalinfo -proj4 -mm map.tif"))
                .contains(system, "Origin = (382000.000000000000000,6354080.000000000000000)", "Size is 50, 40")
                .contains("Pixel Size = (2.000000000000000,-2.000000000000000)", "Type=Float32", "COMPRESSION=DEFLATE")
                .contains("NoData Value=nan", "Min/Max=0.250,25.000")
                .doesNotContain("Warning");
        assertThat(RasterFile.open(folder.resolve("map.tif")).crs().isGeographic())
                .isEqualTo(system.contains("longlat"));
    }

    private static void assertValues(RasterFile file, Window window, double factor, double offset) {
        double[][] cells = file.read(window, OptionalDouble.empty());
        for (int row = window.firstRow(); row < window.endRow(); row++) {
            for (int column = window.firstColumn(); column < window.endColumn(); column++) {
                assertThat(cells[row - window.firstRow()][column - window.firstColumn()])
                        .isCloseTo(factor * value(column, row) + offset, within(1e-12));
            }
        }
    }

    private String gdal(String command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command.split(" +", -1))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException notInstalled) {
            return abort("GDAL's programs are needed: install gdal-bin");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
