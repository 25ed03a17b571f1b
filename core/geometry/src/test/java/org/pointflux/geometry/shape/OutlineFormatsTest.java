package org.pointflux.geometry.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Shape;

/** Curves, reference systems, shapefiles and patterns. In the texts here, a tilde stands for a line break. */
class OutlineFormatsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Path SHAPEFILES = Path.of("src/test/shapefiles");
    private static final String SQUARE = "POLYGON ((10 45, 11 45, 11 46, 10 46))";

    /** At 45.5 degrees, a degree is 111.142 km northward and 78.158 km eastward. */
    private static final double SQUARE_DEGREE = 111_142.0 * 78_158;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (-1 0, 0 1, 1 0), (1 0, -1 0)))          | 1.570796
            CurvePolygon Z (CompoundCurve Z ((0 0 5, 1 0 5), CircularString Z (1 0 5, -1 0 5, 0 -1 5), (0 -1 5, 0 0 5))) | 2.356194
            CIRCULARSTRING (1 0, 0 -1, -1 0, 0 1, 1 0)                                           | 3.141593
            MULTICURVE (CIRCULARSTRING (-1 0, 0 1, 1 0), (1 0, -1 0))                            | 1.570796
            CURVEPOLYGON (CIRCULARSTRING (0 0, 1 0, 2 0, 1 1, 0 0))                              | 1.570796
            MULTISURFACE (EMPTY, ((5 0, 7 0, 7 2)), CURVEPOLYGON (CIRCULARSTRING (-1 0, 1 0, -1 0))) | 5.141593
            GEOMETRYCOLLECTION (POINT (9 9), POLYGONM ((0 0 1, 2 0 1, 2 1 1)), TRIANGLE ((0 0, 2 1, 0 1, 0 0))) | 2
            TIN Z (((0 0 1, 2 0 1, 2 1 1, 0 0 1)), ((0 0 1, 2 1 1, 0 1 1, 0 0 1)))               | 2
            POLYGON ZM ((0 0 1 NaN, 2 0 1 NaN, 2 1 1 NaN))                                       | 1
            MULTILINESTRING ((0 0, 2 0), (2 1, 2 0), (2 1, 0 1, 0 0))                            | 2
            // A pond~{"type": "Polygon", "crs": "local", "coordinates": [[[0,0],[2,0],[2,1]]]}   | 1
            Polygon (4 points)~x,y~0,0~2,0~2,1~0,1                                               | 2
            My wing~1 0~.5 .1~0 0~.5 -.1~1 0~~Thickness 20% at 0.5~12 May 2004~http://a.b/c;"d   | 0.1
            Wing~3. 3.~0 0~.5 .1~1 0~~0 0~.5 -.1~1 0~From table 3                                | 0.1
            """)
    void theAreaIsThatOfTheory(String content, double area) throws IOException {
        Shape shape = read(content);
        assertThat(shape.volume()).isCloseTo(area, withinPercentage(0.002));
        assertThat(warnings(shape)).isEmpty();
    }

    @Test
    void anyArcAndItsChordEncloseACircularSegment() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            double start = random.nextDouble(7);
            double sweep = random.nextDouble(1, 6) * (random.nextBoolean() ? 1 : -1);
            String[] points = Arrays.stream(new double[] {0, random.nextDouble(0.1, 0.9), 1})
                    .map(fraction -> start + fraction * sweep)
                    .mapToObj(angle -> (5e5 + Math.cos(angle)) + " " + (6e6 + Math.sin(angle)))
                    .toArray(String[]::new);
            assertThat(read("CURVEPOLYGON (CIRCULARSTRING (" + String.join(", ", points) + "))")
                            .volume())
                    .isCloseTo(Math.abs(sweep - Math.sin(sweep)) / 2, withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CIRCULARSTRING (0 0, 1 1, 2 0, 0 0)         | needs an odd number of points
            ~POLYGON ((0 0, 2 0 2 1, 0 1))              | given:2: this is not valid WKT: a comma between two points
            POLYGON ((0 0, 2 O, 2 1))                   | "O" is no number
            MULTISURFACE (LINESTRING (0 0, 2 0, 2 1))   | a LINESTRING cannot stand here
            w~1 0~.5 .1~0 0~.5 -.1~.99 -.01~1.0 -.00l   | given:7: "-.00l" is not a finite number
            w~1 0~.6 .1~.3 .1~0 0~.5 -.1~the rest is lost | given:7: this row has 4 cells
            """)
    void aFaultIsNotPassedOver(String content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4269, true",
        "urn:ogc:def:crs:EPSG:6.6:7844, true",
        "http://www.opengis.net/def/crs/EPSG/0/4490, true",
        "'urn:ogc:def:crs,crs:EPSG::6318,crs:EPSG::5703', true",
        "urn:ogc:def:crs:OGC:1.3:CRS83, true",
        "ESRI:104199, true",
        "EPSG:4979, true",
        "EPSG:4647, false",
        "EPSG:27700, false",
        "local, false"
    })
    void aSystemIsGeographicOrNotByItsName(String name, boolean geographic) throws IOException {
        Shape shape = read(String.format(Locale.ROOT, """
                {"type": "Feature", "geometry": {"type": "Polygon", "crs": {"type": "name", "properties": {"name": "%s"}},
                 "coordinates": [[[10,45],[11,45],[11,46],[10,46]]]}}""", name));
        assertThat(shape.volume()).isCloseTo(geographic ? SQUARE_DEGREE : 1, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SRID=2263;POLYGON ((0 0, 9 0, 9 9))  | set scale = 0.3048006096
            SRID=3857;POLYGON ((0 0, 9 0, 9 9))  | Mercator
            SRID=9755;POLYGON ((0 0, 9 0, 9 9))  | the system 9755 is not known
            X,Y~-88,47~-87.9,47~-87.9,47.1       | look like degrees
            SRID=4326;POLYGON ((-150 0, 150 0, 150 9)) | taken to cross the date line
            a,b~0,0~9,0~9,9                      | "a", "b" are not known
            LINESTRING (0 0, 9 0, 9 9)           | an open line is closed
            """)
    void whatMayNotBeMeantGetsAWarning(String content, String warning) throws IOException {
        assertThat(warnings(read(content))).singleElement().asString().contains(warning);
    }

    @Test
    void aPrjFileSaysWhetherItsFileIsInDegrees() throws IOException {
        String degrees = "GEOGCS[\"GCS_GDA_1994\",DATUM[\"D\",SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],"
                + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
        write("given.prj", degrees);
        assertThat(read(SQUARE).volume()).isCloseTo(SQUARE_DEGREE, withinPercentage(0.02));
        Path shapefile = Files.copy(SHAPEFILES.resolve("polygon-z.shp"), folder.resolve("given.shp"));
        assertThat(shape(shapefile).projection()).isPresent();
        write("given.prj", "PROJCS[\"MGA\"," + degrees + ",PROJECTION[\"Transverse_Mercator\"],UNIT[\"Meter\",1.0]]");
        assertThat(read(SQUARE).volume()).isEqualTo(1);
        assertThat(warnings(read(SQUARE))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SRID=4326;POLYGON ((179.5 45, -179.5 45, -179.5 46, 179.5 46))",
                "lon,lat~179.5,45~180.5,45~180.5,46~179.5,46",
                "SRID=4167;MULTIPOLYGON (((179.5 45, 180 45, 180 46, 179.5 46)), ((-180 45, -179.5 45, -179.5 46, -180 46)))"
            })
    void theDateLineDividesNothingAndAHoleInBareDegreesFindsItsPlace(String content) throws IOException {
        Shape outline = read(content);
        assertThat(outline.parts()).isEqualTo(1);
        Domain domain = Domain.of(outline, read("X,Y~-179.9,45.45~-179.8,45.45~-179.8,45.55~-179.9,45.55"));
        assertThat(domain.volume()).isCloseTo(0.99 * SQUARE_DEGREE, withinPercentage(0.02));
        assertThat(domain.contains(domain.projection().orElseThrow().position(-179.85, 45.5)))
                .isFalse();
    }

    @Test
    void aHoleInMetresStaysSoOnAGeographicOutline() throws IOException {
        Shape outline = read("SRID=4326;" + SQUARE);
        assertThat(outline.volume()
                        - Domain.of(outline, read("0,30~20,30~20,50~0,50")).volume())
                .isCloseTo(400, withinPercentage(0.01));
    }

    /** The files were written by pyshp; see make.py beside them. */
    @ParameterizedTest
    @CsvSource({"polygons, 2", "polygon-z, 1", "lines, 1"})
    void aShapefileGivesItsRegion(String name, int parts) {
        Shape shape = shape(SHAPEFILES.resolve(name + ".shp"));
        assertThat(shape.volume()).isCloseTo(12, withinPercentage(1e-9));
        assertThat(shape.parts()).isEqualTo(parts);
        assertThat(warnings(shape)).singleElement().asString().contains("no .prj file");
    }

    @Test
    void aShapefileThatIsCutShortOrHasOnlyPointsIsRefused() throws IOException {
        assertThatThrownBy(() -> shape(SHAPEFILES.resolve("points.shp"))).hasMessageContaining("holds no polygon");
        byte[] whole = Files.readAllBytes(SHAPEFILES.resolve("polygons.shp"));
        for (int length = 0; length < whole.length; length += 4) {
            Path cut = Files.write(folder.resolve("cut.shp"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> shape(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(length < 100 ? "not a shapefile" : "cut short");
        }
    }

    @Test
    void aStarUnitesAllFilesThatMatch() throws IOException {
        Files.createDirectories(folder.resolve("a [1]"));
        Files.createDirectories(folder.resolve("a2"));
        write("a [1]/house.csv", "0,0~2,0~2,1~0,1");
        write("a2/house-b.csv", "1,0~3,0~3,1~1,1");
        write("a2/.house.csv", "not a table");
        write("a2/shed.csv", "8,0~9,0~9,1");
        assertThat(shape(folder.resolve("a*/*house*.csv")).volume()).isCloseTo(3, withinPercentage(1e-9));
        assertThatThrownBy(() -> shape(folder.resolve("a2/*.wkt"))).hasMessageContaining("no file matches");
        write("a2/pond.csv", "lon,lat~8,0~9,0~9,1");
        assertThatThrownBy(() -> shape(folder.resolve("a2/*")))
                .hasMessageContaining("pond.csv is in longitude and latitude");
    }

    private static List<String> warnings(Shape shape) {
        List<String> warnings = new ArrayList<>();
        shape.report(Context.of(1, warnings::add));
        return warnings;
    }

    private Shape read(String content) throws IOException {
        return shape(write("given", content));
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content.replace('~', '\n'));
    }

    private static Shape shape(Path path) {
        return CATALOG.shape("file", Map.of("path", path));
    }
}
