package org.pointflux.geometry.polygon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.Field;

class RingTest {
    /** Thinning starts at the sharpest corner. A long side ends beside that corner, and a short slit follows it. */
    @Test
    void thinningTiltsNoLongSide() {
        List<Coordinate> vertices = Stream.of(new double[][] {
                    {4.99, 0}, {4.98, -0.3}, {0, -0.3}, {5, 5}, {10, 0}, {5, 0}, {5, -0.6}, {4.995, -0.6}
                })
                .map(vertex -> new Coordinate(vertex[0], vertex[1]))
                .toList();

        assertThat(Ring.of(vertices, side -> "wall").thinned(Field.constant(1)).vertices())
                .containsSequence(vertices.get(4), vertices.get(5));
    }

    @Test
    void thinningKeepsEachVertexWhereTheNameChanges() {
        List<Coordinate> circle = IntStream.range(0, 360)
                .mapToObj(k -> new Coordinate(Math.cos(Math.toRadians(k)), Math.sin(Math.toRadians(k))))
                .toList();
        Ring thinned = Ring.of(circle, side -> side >= 100 && side < 103 ? "door" : "wall")
                .thinned(Field.constant(1));

        assertThat(thinned.vertices()).hasSizeLessThan(25).containsSequence(circle.get(100), circle.get(103));
        assertThat(thinned.names()).containsOnlyOnce("door");
    }
}
