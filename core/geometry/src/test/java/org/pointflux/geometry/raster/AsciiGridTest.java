package org.pointflux.geometry.raster;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.InputException;
import org.pointflux.api.Settings;

/** In the texts here, a slash stands for a line break. */
class AsciiGridTest {
    private static final String PLACE = "xllcorner 10/yllcorner 20/cellsize 2/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ncols 3/nrows 2/" + PLACE + "NODATA_value -1/1.5 2 3/4 -1 6/",
                "CELLSIZE\t2/YLLCENTER 21/NROWS 2/XllCenter 11/NCOLS 3//1.5 2 3 4/-9999.0/6",
                "ncols 3\r/nrows 2\r/" + PLACE + " 15e-1 +2 3. \r/ 4 nan 0.6E+01\r/\u001a",
                "ncols 3\rnrows 2\rxllcorner 10\ryllcorner 20\rdx 2\rdy 2,0\rnodata_value nan\r1,5 2 3 4 -nan 6",
                "\uFEFFncols 3/nrows 2/" + PLACE + "nodata_value -3.4028235e+38/1.5 2 3/4 -3.40282e38 6/"
            })
    void aGridReadsAlikeHoweverItIsWritten(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16)) {
            RasterFile file = open(text, charset);
            assertThat(file.statedGrid()).isEqualTo(new Grid(3, 2, 10, 24, 2, 2));
            assertThat(file.read(new Window(0, 0, 3, 2), OptionalDouble.empty()))
                    .isEqualTo(new double[][] {{1.5, 2, 3}, {4, Double.NaN, 6}});
            assertThat(file.read(new Window(1, 0, 2, 1), OptionalDouble.of(3)))
                    .isEqualTo(new double[][] {{2, Double.NaN}});
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ncols 3/nrows 2/PLACE1 2 3/4 5               | has 5 values, and its header promises 3 columns by 2 rows
            ncols 3/nrows 2/PLACE1 2 3/4 5 6/7           | has 7 values
            ncols 3/nrows 2/PLACE                        | has 0 values
            ncols 3/nrows 2/PLACE1 2/3 4/5 6             | seem to be swapped
            ncols 3/nrows 2/PLACE1 2 3/4 x 6             | dem.asc:7: "x" is not a finite number
            ncols 3/nrows 2/PLACE1.5, 2, 3/4, 5, 6       | dem.asc:6: "1.5," is not a finite number
            ncols 3.5/nrows 2/PLACE1 2 3/4 5 6           | ncols must be a whole number
            ncols 3/nrows 2/xllcorner 0/yllcorner 0/1    | needs a number for cellsize
            ncols 3/nrows 2/PLACEcelsize 2/1 2 3/4 5 6   | dem.asc:6: in the header
            ncols 3/nrows 2/PLACEcellsize 3/1 2 3/4 5 6  | has cellsize twice
            ncols 3/nrows 2/PLACExllcenter 3/1 2 3/4 5 6 | both xllcorner and xllcenter
            """)
    void aFaultyGridIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() ->
                        open(text.replace("PLACE", PLACE), UTF_8).read(new Window(0, 0, 3, 2), OptionalDouble.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void numbersHaveTheBitsOfJavasParser() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> words = IntStream.range(0, 10_000)
                .mapToObj(k -> String.format(
                        Locale.ROOT,
                        "%." + random.nextInt(18) + (random.nextBoolean() ? "e" : "f"),
                        random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-25, 25))))
                .toList();
        RasterFile file = open("ncols 10000/nrows 1/" + PLACE + "nodata_value nan/" + String.join(" ", words), UTF_8);
        assertThat(file.read(new Window(0, 0, words.size(), 1), OptionalDouble.empty())[0])
                .containsExactly(words.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void onNodesTheFirstValueLiesWhereTheHeaderSays() throws IOException {
        Settings nodes = Settings.of(List.of(RasterFile.REGISTRATION), Map.of("registration", "node"));
        for (String place : List.of(PLACE, PLACE.replace("corner", "center"))) {
            Grid grid = open("ncols 3/nrows 2/" + place + "1 2 3/4 5 6", UTF_8).grid(nodes);
            assertThat(new double[] {grid.x(0), grid.y(1)}).containsExactly(10, 20);
        }
    }

    @Test
    void aSurveyIsNoRasterWhateverItsName() throws IOException {
        assertThat(RasterFile.is(Files.writeString(folder.resolve("xyz.asc"), "x y z\n0 0 1\n")))
                .isFalse();
    }

    private RasterFile open(String text, Charset charset) throws IOException {
        Path path = Files.writeString(folder.resolve("dem.asc"), text.replace('/', '\n'), charset);
        assertThat(RasterFile.is(path)).isTrue();
        return RasterFile.open(path);
    }
}
