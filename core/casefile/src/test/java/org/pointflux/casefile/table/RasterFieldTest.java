package org.pointflux.casefile.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.casefile.table.FileValues.CATALOG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Digests;

class RasterFieldTest {
    private static final int CELLS = 40;
    private static final Domain SQUARE = rectangle(40);
    private static final DoubleBinaryOperator PLANE = (x, y) -> 1 + 2 * x - y;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The mean of the interpolated parabola over a width w is its value plus (w * w + 2) / 12, for a whole w. */
    @Test
    void eachPointOfAGradedCloudIsAveragedOverItsOwnSpacing() throws IOException {
        write(0, 0, 1, (x, y) -> x * x);
        PointCloud.Builder graded = PointCloud.builder(2);
        graded.add(new double[] {10.5, 20}, 0.5);
        graded.add(new double[] {20.5, 20}, 4);
        graded.add(new double[] {30.5, 20}, 10);
        Field field = read(SQUARE, "", graded.build());
        assertThat(field.at(new double[] {10.5, 20}, 0)).isCloseTo(10.5 * 10.5, within(1e-10));
        assertThat(field.at(new double[] {20.5, 20}, 0)).isCloseTo(20.5 * 20.5 + 18.0 / 12, within(1e-10));
        assertThat(field.at(new double[] {30.5, 20}, 0)).isCloseTo(30.5 * 30.5 + 102.0 / 12, within(1e-10));
    }

    @Test
    void aRasterMayEndACellShortOfTheDomainAndNotMuchMore() throws IOException {
        write(0, 0, 1, PLANE);
        assertThat(read(rectangle(40.9), ", scale = 2", uniform(3)).at(new double[] {40.9, 0}, 0))
                .isCloseTo(2 * 82.8, within(1e-10));
        assertThat(warnings).isEmpty();
        read(rectangle(43), "", uniform(3));
        assertThat(warnings).singleElement().asString().contains("does not reach 4.");
        assertThatThrownBy(() -> read(rectangle(82), "", uniform(3))).hasMessageContaining("does not reach 50%");
    }

    @Test
    void aFewVoidsAreFilledWithANoteAndMoreWithAWarning() throws IOException {
        write(0, 0, 1, (x, y) -> Math.abs(x - 10) < 1 && Math.abs(y - 10) < 2 ? -9999 : PLANE.applyAsDouble(x, y));
        assertThat(read(SQUARE, "", uniform(1)).at(new double[] {10, 10}, 0)).isCloseTo(11, within(1e-10));
        assertThat(notes).singleElement().asString().contains("8 cells without data", "0.5%");
        assertThat(warnings).isEmpty();
        read(rectangle(12), "", uniform(1));
        assertThat(warnings).singleElement().asString().contains("1.7%");
    }

    @Test
    void aLargeVoidIsRefusedUnlessItIsOutsideTheDomainOrGivenAValue() throws IOException {
        write(0, 0, 1, (x, y) -> x > 30 ? -32768 : 1);
        read(SQUARE, "", uniform(1));
        assertThat(warnings).singleElement().asString().contains("add nodata = -32768");
        warnings.clear();
        assertThatThrownBy(() -> read(SQUARE, ", nodata = -32768", uniform(1)))
                .hasMessageContaining("no data in 25% of the domain");
        assertThat(read(rectangle(30), ", nodata = -32768", uniform(4)).at(new double[] {30, 7}, 0))
                .isEqualTo(1);
        assertThat(read(SQUARE, ", nodata = -32768, fill = 5", uniform(1)).at(new double[] {35, 7}, 0))
                .isEqualTo(5);
        assertThat(warnings).isEmpty();
        assertThat(notes).isEmpty();
    }

    /** At 60 degrees north, 0.001 degrees are 111.4 m to the north, and 55.8 m to the east. */
    @ParameterizedTest
    @CsvSource({"10", "179.99", "-70"})
    void aRasterInDegreesIsItsOwnOutlineAndIsAveragedOverMetres(double west) throws IOException {
        write(west, 59.98, 0.001, (lon, lat) -> Math.pow((lon - west - 0.0205) / 0.001, 2) + 1000 * lat);
        Files.writeString(folder.resolve("dem.prj"), "GEOGCS[\"GCS_WGS_1984\"]");
        Domain domain = Domain.of(CATALOG.shape("file", Map.of("path", folder.resolve("dem.asc"))));
        assertThat(domain.volume()).isCloseTo(1600 * 111.41 * 55.80, within(2000.0));
        assertThat(domain.sampleBoundary(Field.constant(500), 0).build().boundaries())
                .containsExactlyInAnyOrder("left", "right", "bottom", "top");
        double[] place = domain.projection().orElseThrow().position(west + 0.0205, 60);
        assertThat(read(domain, "", uniform(558)).at(place, 0)).isCloseTo(60_000 + 102.0 / 12, within(0.01));
        assertThat(warnings).isEmpty();
    }

    /** The equator crosses the central meridian of UTM zone 32, which is 9 degrees east, at (500000, 0). */
    @Test
    void aProjectedRasterLiesOnAGeographicOutlineOnceItsSystemIsKnown() throws IOException {
        write(499_000, -1000, 50, (x, y) -> x - 500_000 + 2 * y);
        Path outline = Files.writeString(
                folder.resolve("site.csv"), "lon,lat\n8.995,-0.004\n9.008,-0.004\n9.008,0.006\n8.995,0.006");
        Domain domain = Domain.of(CATALOG.shape("file", Map.of("path", outline)));
        Projection earth = domain.projection().orElseThrow();
        assertThatThrownBy(() -> read(domain, "", uniform(200))).hasMessageContaining("Name its system");
        Field field = read(domain, ", crs = 'EPSG:32632'", uniform(200));
        assertThat(field.at(earth.position(9, 0), 0)).isCloseTo(0, within(1e-3));
        assertThat(field.at(earth.position(9.008, 0), 0)).isCloseTo(0.008 * 111_319.49 * 0.9996, within(1e-2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 |                      | lies wholly outside the domain
            0   | , crs = 'EPSG:4326'  | is in longitude and latitude, but the outline is not
            0   | , crs = 'UTM 56'     | crs must be an EPSG code
            0   | , column = 'z'       | column is for tables
            """)
    void aRasterThatDoesNotFitIsRefusedAtItsLine(double west, String keys, String message) throws IOException {
        write(west, 0, 1, PLANE);
        assertThatThrownBy(() -> read(SQUARE, keys == null ? "" : keys, uniform(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.toml:1", message);
    }

    @Test
    void aSystemInFeetGetsAWarningAndCountsAsPartOfTheRaster() throws IOException {
        write(0, 0, 1, PLANE);
        String digest = Digests.of(folder.resolve("dem.asc"));
        Files.writeString(folder.resolve("dem.prj"), "PROJCS[\"Plane\",UNIT[\"Foot\",0.3048]]");
        read(SQUARE, "", uniform(1));
        assertThat(warnings).singleElement().asString().contains("not metres");
        assertThat(Digests.of(folder.resolve("dem.asc"))).isNotEqualTo(digest);
    }

    @Test
    void anAuxiliaryFileCountsAsPartOfTheRasterButForItsStatistics() throws IOException {
        write(0, 0, 1, PLANE);
        String digest = Digests.of(folder.resolve("dem.asc"));
        String band = "<PAMDataset><PAMRasterBand band='1'>%s</PAMRasterBand></PAMDataset>";
        Files.writeString(folder.resolve("dem.asc.aux.xml"), band.replace("%s", "<Histograms/>"));
        assertThat(Digests.of(folder.resolve("dem.asc"))).isEqualTo(digest);
        Files.writeString(folder.resolve("dem.asc.aux.xml"), band.replace("%s", "<Scale>2</Scale>"));
        assertThat(Digests.of(folder.resolve("dem.asc"))).isNotEqualTo(digest);
    }

    @Test
    void theTopOfSixteenBitsIsSuspectedOfMarkingAVoid() throws IOException {
        write(0, 0, 1, (x, y) -> x > 39 ? 32767 : 1);
        read(SQUARE, "", uniform(1));
        assertThat(warnings).singleElement().asString().contains("add nodata = 32767");
    }

    /** The raster is in WGS 84, and the site in AGD84, whose coordinates differ by 200 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'site.wkt'                       | 'dem.asc'                        | EPSG:32756, and site.wkt in EPSG:20356
            'dem.asc'                        | 'site.wkt', inside = 1           | EPSG:20356, and dem.asc in EPSG:32756
            'site.wkt'                       | 'dem.asc', crs = 'EPSG:20356'    |
            'site.wkt'                       | 'dem.asc', coordinates = 'plane' |
            'site.wkt', translate = [1, 0]   | 'dem.asc'                        |
            'dem.asc', scale = 0.3048        | 'dem.asc'                        | its values stay at the raster's own
            'dem.asc', registration = 'node' | 'dem.asc'                        | half a cell apart
            'dem.asc', registration = 'node' | 'dem.asc', registration = 'node' |
            """)
    void filesThatMayLieAskewOnTheOutlineGetAWarning(String shape, String value, String warning) throws IOException {
        write(0, 0, 1, PLANE);
        Files.writeString(folder.resolve("dem.prj"), "PROJCS[\"UTM\",AUTHORITY[\"EPSG\",\"32756\"]]");
        Files.writeString(folder.resolve("site.wkt"), "SRID=20356;POLYGON((0 0, 30 0, 30 30, 0 0))");
        String text = "shape = [{ type = 'file', path = " + shape + " }]\ninitial.u = { path = " + value + " }";
        readCase(rectangle(30), text, uniform(1));
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(given -> given.contains(warning));
    }

    private static Domain rectangle(double width) {
        return FileValues.rectangle(width, 40);
    }

    private static PointCloud uniform(double spacing) {
        PointCloud.Builder cloud = PointCloud.builder(2);
        cloud.add(new double[2], spacing);
        return cloud.build();
    }

    private void write(double west, double south, double cell, DoubleBinaryOperator values) throws IOException {
        StringBuilder text = new StringBuilder("ncols " + CELLS + "\nnrows " + CELLS + "\nxllcorner " + west
                + "\nyllcorner " + south + "\ncellsize " + cell + "\n");
        for (int row = CELLS - 1; row >= 0; row--) {
            for (int column = 0; column < CELLS; column++) {
                text.append(values.applyAsDouble(west + (column + 0.5) * cell, south + (row + 0.5) * cell))
                        .append(column == CELLS - 1 ? '\n' : ' ');
            }
        }
        Files.writeString(folder.resolve("dem.asc"), text);
    }

    private Field read(Domain domain, String keys, PointCloud cloud) {
        return readCase(domain, "initial.u = { path = 'dem.asc'" + keys + " }", cloud);
    }

    private Field readCase(Domain domain, String text, PointCloud cloud) {
        CaseReader reader = FileValues.reader(folder, domain, text);
        Field field = FileValues.initial(reader, "u");
        reader.cloudSpacing().set(cloud);
        reader.warnings().report(Context.of(1, warnings::add, notes::add));
        return field;
    }
}
