package org.pointflux.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.space.Shape;

class TriangleIndexTest {
    @Test
    void insideAndDistanceAreThoseOfTheBoxThatTheTrianglesBound() {
        Shape box = Catalog.load().shape("box", Map.of("min", List.of(0, 0, 0), "max", List.of(1, 2, 3)));
        TriangleIndex index = new TriangleIndex(box.facets());
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 5000; trial++) {
            // On a grid, so that many places lie in the planes of the sides and on the lines of the edges.
            double[] place = random.ints(3, -4, 17).mapToDouble(k -> k / 4.0).toArray();
            double distance = box.distance(place, 100);
            assertThat(index.distance(Vector.of(place, 0), 100)).isCloseTo(distance, within(1e-14));
            assertThat(distance == 0 || index.encloses(Vector.of(place, 0)) == box.contains(place))
                    .as(Arrays.toString(place))
                    .isTrue();
        }
    }

    @Test
    void aPolygonCutInTwoKeepsItsAreaAndItsCentroid() {
        SplittableRandom random = new SplittableRandom(2);
        Supplier<Vector> any = () -> Vector.of(random.doubles(3, -1, 1).toArray(), 0);
        for (int trial = 0; trial < 500; trial++) {
            Vector[] corners = {any.get(), any.get(), any.get()};
            Vector normal = any.get();
            List<ConvexPolygon> halves = Stream.of(1, -1)
                    .map(sign -> ConvexPolygon.of(corners).behind(normal.times(sign), 0.1 * sign))
                    .toList();
            double area = 0.5
                    * corners[1]
                            .minus(corners[0])
                            .cross(corners[2].minus(corners[0]))
                            .length();
            assertThat(halves.stream().mapToDouble(half -> half.area().length()).sum())
                    .isCloseTo(area, within(1e-14));
            assertThat(halves.stream()
                            .mapToDouble(half ->
                                    half.area().length() * half.centroid().x())
                            .sum())
                    .isCloseTo(
                            area
                                    * Stream.of(corners)
                                            .mapToDouble(Vector::x)
                                            .average()
                                            .orElseThrow(),
                            within(1e-14));
        }
    }
}
