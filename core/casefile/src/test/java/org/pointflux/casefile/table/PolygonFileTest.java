package org.pointflux.casefile.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pointflux.casefile.table.FileValues.CATALOG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Projection;
import org.pointflux.casefile.expression.TimeExpression;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Part;

/** Values by polygons. In the texts here, a slash stands for a line break. */
class PolygonFileTest {
    private static final Domain SQUARE = FileValues.rectangle(4, 4);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void overlappingFilesWithHolesAreOneRegion() throws IOException {
        Random random = new Random(7);
        List<double[]> frames = new ArrayList<>();
        for (int k = 0; k < 12; k++) {
            double x = random.nextDouble(-0.5, 4);
            double y = random.nextDouble(-0.5, 4);
            double half = random.nextDouble(0.2, 0.9);
            frames.add(new double[] {x, y, half});
            write("zone" + k + ".wkt", "POLYGON (" + diamond(x, y, half) + ", " + diamond(x, y, half / 2) + ")");
        }
        Field field = read(SQUARE, "n", "{ path = 'zone*.wkt', inside = 0.02, outside = 0.04 }");
        for (int k = 0; k < 2000; k++) {
            double x = random.nextDouble(4);
            double y = random.nextDouble(4);
            boolean inside = frames.stream().anyMatch(frame -> {
                double distance = Math.abs(x - frame[0]) + Math.abs(y - frame[1]);
                return distance < frame[2] && distance > frame[2] / 2;
            });
            assertThat(at(field, x, y)).isEqualTo(inside ? 0.02 : 0.04);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSlantedEdgeCountsAsInsideDespiteRounding() throws IOException {
        write("zone", "0,0/3,1/0,1");
        Field field = read(SQUARE, "where", "{ path = 'zone', inside = 1 }");
        for (int k = 0; k <= 100; k++) {
            assertThat(at(field, 0.03 * k, 0.01 * k)).isEqualTo(1);
            assertThat(at(field, 0.03 * k, 0.01 * k - 1e-6)).isEqualTo(0);
        }
    }

    @Test
    void aConditionNeedsNoValuesIfItsFileIsNamedAsAnOutline() throws IOException {
        write("zone.wkt", "POLYGON (" + diamond(1, 1, 1) + ")");
        Field field = read(SQUARE, "where", "{ path = 'zone.wkt' }");
        assertThat(List.of(at(field, 1, 1), at(field, 3, 3))).containsExactly(1.0, 0.0);
        Field rest = read(SQUARE, "where", "{ path = 'zone.wkt', inside = 0, outside = 1 }");
        assertThat(List.of(at(rest, 1, 1), at(rest, 3, 3))).containsExactly(0.0, 1.0);
    }

    @Test
    void zonesNestAndTheirValuesMayBeExpressionsSurveysAndSeries() throws IOException {
        List<Path> files = List.of(
                write("left", "0,0/1,0/1,4/0,4"),
                write("low", "0,0/4,0/4,1/0,1"),
                write("survey", "x,y,other,zones/0,0,9,1/8,0,9,9/0,8,9,1"),
                write("series", "time,level/0,10/1,20/2,20"));
        CaseReader reader = reader(SQUARE, """
                initial.u = '2 * zones'
                [define]
                tide = { path = 'series' }
                [define.zones]
                path = 'left'
                inside = 'tide + y'
                outside = { path = 'low', inside = 7, outside = { path = 'survey' } }
                """);
        Field field = field(reader, "u");
        assertThat(field.at(new double[] {0.5, 0.5}, 0.5)).isEqualTo(31);
        assertThat(at(field, 2, 0.5)).isEqualTo(14);
        assertThat(at(field, 2, 2)).isBetween(6 - 1e-6, 6 + 1e-6);
        assertThat(((TimeExpression) field).everywhere())
                .as("the steps follow the series")
                .isPresent();
        assertThat(reader.resolved(Part.SIMULATION).files()).containsExactlyInAnyOrderElementsOf(files);
    }

    @Test
    void aZoneThatIsDefinedThroughItselfIsRefused() throws IOException {
        write("zone", "0,0/3,1/0,1");
        assertThatThrownBy(() ->
                        field(reader(SQUARE, "define.a = { path = 'zone', inside = '1 + a' }\ninitial.u = 'a'"), "u"))
                .hasMessageContaining("a is defined through itself");
    }

    @Test
    void polygonsInDegreesShareTheProjectionOfTheOutline() throws IOException {
        Path outline = write("lake", "lon,lat/10,45/10.2,45/10.2,45.2/10,45.2");
        Domain lake = Domain.of(CATALOG.shape("file", Map.of("path", outline)));
        write("zone.geojson", """
                {"type": "Polygon", "coordinates": [[[10.15, 45.1], [10.3, 45.1], [10.3, 45.15], [10.15, 45.15]]]}""");
        Field field = read(lake, "n", "{ path = 'zone.geojson', inside = 2 }");
        Projection earth = lake.projection().orElseThrow();
        assertThat(field.at(earth.position(10.151, 45.12), 0)).isEqualTo(2);
        assertThat(field.at(earth.position(10.149, 45.12), 0)).isEqualTo(0);
        assertThat(warnings).isEmpty();
    }

    @Test
    void inSpacePolygonsAreUprightPrisms() throws IOException {
        Domain cube = Domain.of(CATALOG.shape("box", Map.of("min", List.of(0, 0, 1), "max", List.of(4, 4, 4))));
        write("zone", "0,0/1,0/1,4/0,4");
        Field field = read(cube, "rho", "{ path = 'zone', inside = 'z', outside = 5 }");
        assertThat(field.at(new double[] {0.5, 2, 3}, 0)).isEqualTo(3);
        assertThat(field.at(new double[] {1.5, 2, 3}, 0)).isEqualTo(5);
    }

    /** The first covers the domain, and the second crosses it with no vertex of either in the other. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"-1,-1/9,-1/9,9/-1,9", "-1,1/9,1/9,3/-1,3"})
    void polygonsMayOverhangTheDomain(String outline) throws IOException {
        write("zone", outline);
        assertThat(at(read(SQUARE, "n", "{ path = 'zone', inside = 3 }"), 2, 2)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            n     | zone     | , inside = 1            | 5,5/6,5/6,6         | outside the domain: it spans (5, 5) to (6, 6)
            n     | zone     | , inside = 1            | 3,9/9,3/9,9         | lies wholly outside the domain
            n     | zone     | , inside = 1            | 0,0/2,2/2,0/0,2     | crosses or touches itself
            n     | zone     | , inside = 1            | lon,lat/0,0/1,0/1,1 | but the outline is not
            n     | zone     | , inside = true         | 0,0/1,0/1,1         | inside must be a finite number
            n     | zone     | , outside = 'why'       | 0,0/1,0/1,1         | unknown name "why"
            n     | zone     | , inside = 1, outsid = 2 | 0,0/1,0/1,1        | Did you mean "outside"
            n     | zone     | , inside = 1, scale = 2 | 0,0/1,0/1,1         | unknown key "scale"
            n     | zone     |                         | x,y/0,0/1,0/1,1     | the keys inside and outside
            where | zone     |                         | 0,0/1,0/1,1         | Add inside = 1
            n     | zone.wkt |                         | POLYGON EMPTY       | n is given an outline, but no values
            """)
    void aFaultNamesItsLineAndCause(String key, String name, String keys, String text, String message)
            throws IOException {
        write(name, text);
        assertThatThrownBy(() -> read(SQUARE, key, "{ path = '" + name + "'" + (keys == null ? "" : keys) + " }"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.toml:1")
                .hasMessageContaining(message);
    }

    @Test
    void aLineTakesNoPolygons() throws IOException {
        write("zone", "0,0/1,0/1,1");
        Domain line = Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 1)));
        assertThatThrownBy(() -> read(line, "n", "{ path = 'zone', inside = 1 }"))
                .hasMessageContaining("has 2 dimensions, but the domain has 1");
    }

    private static String diamond(double x, double y, double half) {
        return "(%s %s, %s %s, %s %s, %s %s, %1$s %2$s)".formatted(x - half, y, x, y - half, x + half, y, x, y + half);
    }

    private static double at(Field field, double x, double y) {
        return field.at(new double[] {x, y}, 0);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }

    private Field read(Domain domain, String key, String table) {
        return field(reader(domain, "initial." + key + " = " + table), key);
    }

    private CaseReader reader(Domain domain, String text) {
        return FileValues.reader(folder, domain, text);
    }

    private Field field(CaseReader reader, String key) {
        Field field = FileValues.initial(reader, key);
        reader.warnings().report(Context.of(1, warnings::add));
        return field;
    }
}
