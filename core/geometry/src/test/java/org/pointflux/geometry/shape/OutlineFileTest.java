package org.pointflux.geometry.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.api.space.Shape;

/** Users' outlines. In the texts here, a slash stands for a line break. */
class OutlineFileTest {
    @TempDir
    Path folder;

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
        Shape shape = read(content, Map.of("scale", 2, "rotate", 90, "translate", List.of(6, 1)));
        assertThat(shape.volume()).isCloseTo(44, withinPercentage(1e-9));
        assertThat(shape.contains(new double[] {5.9, 8.9})).isTrue();
        assertThat(shape.contains(new double[] {3, 4})).as("in the hole").isFalse();
        PointCloud boundary = shape.sampleBoundary(Field.constant(0.3), 0);
        assertThat(boundary.faces().stream().mapToDouble(Face::weight).sum()).isCloseTo(28 + 8, within(1e-9));
        // By the divergence theorem, the flux of (x + 1, 0) is the area only if the faces close and point outward.
        assertThat(boundary.faces().stream()
                        .mapToDouble(
                                face -> face.weight() * face.normal(0) * (boundary.coordinate(face.point(), 0) + 1))
                        .sum())
                .isCloseTo(44, within(1e-9));
    }

    @Test
    void seligAndLednicerOrderGiveTheSameBoundaryPoints() throws IOException {
        assertThat(boundaryPoints("A wing/4. 4.//0 0/0.2 0.1/0.5 0.1/1 0//0 0/0.2 -0.1/0.5 -0.05/1 0"))
                .isDeepEqualTo(boundaryPoints("A wing/1 0/0.5 0.1/0.2 0.1/0 0/0.2 -0.1/0.5 -0.05/1 0"));
    }

    @Test
    void separateBodiesAreKeptAndAPocketIsDropped() throws IOException {
        Shape shape = read(
                        "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1)), ((1.01 0, 3 0, 3 1, 1.01 1)), ((5 5, 5.01 5, 5 5.01)))",
                        Map.of())
                .withoutPockets(Field.constant(0.1));
        List<String> warnings = new ArrayList<>();
        shape.report(Context.of(1, warnings::add));
        assertThat(shape.volume()).isCloseTo(2.99, withinPercentage(1e-9));
        assertThat(shape.parts()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("dropped a pocket", "(5, 5)");
    }

    @Test
    void aSquareDegreeHasItsAreaOnTheEllipsoidAndAHoleTakesItsProjection() throws IOException {
        Domain domain = Domain.of(
                read("{\"type\": \"Polygon\", \"coordinates\": [[[10,45],[11,45],[11,46],[10,46]]]}", Map.of()),
                read("lon,lat/10.1,45.1/10.2,45.1/10.2,45.2/10.1,45.2", Map.of()));
        // At 45.5 degrees, a degree is 111.142 km northward and 78.158 km eastward.
        assertThat(domain.volume()).isCloseTo(0.99 * 111_142.0 * 78_158, withinPercentage(0.02));
        Projection projection = domain.projection().orElseThrow();
        assertThat(domain.contains(projection.position(10.7, 45.4))).isTrue();
        assertThat(domain.contains(projection.position(10.15, 45.15))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))         | crosses or touches itself at (1, 1)
            POLYGON ((0 0, 2 0, 2 NaN, 0 2))            | given:1: this is not valid WKT: a coordinate is not finite
            /POLYGON ((0 0, 2 0, 2 2                    | given:2: this is not valid WKT: its brackets do not close
            {"type": "Polygon",/"coordinates": [[[0, 0] | is not valid JSON: End of input at line 2
            {"type": "Point", "coordinates": [0, 0]}    | holds no polygon
            wing/4 4/0 0/.2 .1/.5 .1/1 0/0 0/.5 -.1/1 0 | given:2: this row announces 4 and 4 points
            """)
    void aFaultyFileIsRefusedWithItsPlace(String content, String message) {
        assertThatThrownBy(() -> read(content, Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private double[][] boundaryPoints(String content) throws IOException {
        PointCloud boundary = read(content, Map.of()).sampleBoundary(Field.constant(0.01), 0);
        return IntStream.range(0, boundary.size()).mapToObj(boundary::position).toArray(double[][]::new);
    }

    private Shape read(String content, Map<String, ?> options) throws IOException {
        Map<String, Object> values = new HashMap<>(options);
        values.put("path", Files.writeString(folder.resolve("given"), content.replace('/', '\n')));
        return Catalog.load().shape("file", values);
    }
}
