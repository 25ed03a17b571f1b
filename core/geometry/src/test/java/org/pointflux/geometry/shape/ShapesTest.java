package org.pointflux.geometry.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Neighbours;

class ShapesTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Shape SQUARE = CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(1, 1)));

    @Test
    void aCornerHasAFaceForEachSideWithHalfTheWeight() {
        PointCloud rim = SQUARE.sampleBoundary(Field.constant(0.25), 0);
        List<Face> atOrigin = rim.faces().stream()
                .filter(face -> Arrays.equals(rim.position(face.point()), new double[2]))
                .toList();

        assertThat(rim.size()).isEqualTo(16);
        assertThat(atOrigin).extracting(Face::boundary).containsExactlyInAnyOrder("left", "bottom");
        assertThat(atOrigin).extracting(Face::weight).containsOnly(0.125);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theFacesOfAPolygonGiveItsAreaByTheDivergenceTheorem(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double turn = (seed % 2 == 0 ? 2 : -2) * Math.PI / 9;
        double[] radii = random.doubles(9, 0.5, 2).toArray();
        Shape star = polygon(IntStream.range(0, 9)
                .mapToObj(k -> new double[] {radii[k] * Math.cos(k * turn), radii[k] * Math.sin(k * turn)})
                .toArray(double[][]::new));
        double area = IntStream.range(0, 9)
                .mapToDouble(k -> 0.5 * radii[k] * radii[(k + 1) % 9] * Math.abs(Math.sin(turn)))
                .sum();
        PointCloud rim = star.sampleBoundary((position, time) -> 0.1 + 0.03 * position[0], 0);

        assertThat(star.volume()).isCloseTo(area, within(1e-13));
        assertThat(rim.faces().stream()
                        .mapToDouble(face -> face.weight() * face.normal(0) * rim.coordinate(face.point(), 0))
                        .sum())
                .isCloseTo(area, within(1e-13));
    }

    @Test
    void aSelfCrossingOutlineIsRefusedWithThePlace() {
        assertThatThrownBy(() -> polygon(new double[][] {{0, 0}, {2, 2}, {2, 0}, {0, 2}}))
                .hasMessageContaining("crosses or touches itself at (1, 1)");
    }

    @Test
    void aHoleThatLeavesTheOutlineIsRefused() {
        Domain domain = Domain.of(SQUARE, CATALOG.shape("circle", Map.of("center", List.of(1, 0.5), "radius", 0.2)));
        assertThatThrownBy(() -> domain.sampleBoundary(Field.constant(0.1), 0))
                .hasMessageContaining("shape.1 is not wholly inside the outline");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-5, 1e-8})
    void noEdgePassesThroughAWallHoweverThin(double thickness) {
        Domain domain = Domain.of(SQUARE, polygon(new double[][] {{0.2, 0.5}, {0.8, 0.5}, {0.2, 0.5 + thickness}}));
        assertThat(sees(domain, 0.5, 0.45, 0.5, 0.55)).isFalse();
        assertThat(sees(domain, 0.5, 0.5, 0.5, 0.55))
                .as("from the wall's far side")
                .isFalse();
        assertThat(sees(domain, 0.3, 0.5, 0.4, 0.5)).as("along the wall").isTrue();
        assertThat(sees(domain, 0.8, 0.45, 0.8, 0.55)).as("past its tip").isTrue();
    }

    @ParameterizedTest
    @CsvSource({"29, true", "31, false"})
    void aChordOfAHoleStaysIfItsEndsAreWithinThirtyDegrees(double degrees, boolean kept) {
        Domain domain = Domain.of(SQUARE, CATALOG.shape("circle", Map.of("center", List.of(0.5, 0.5), "radius", 0.25)));
        double angle = Math.toRadians(degrees);
        assertThat(sees(domain, 0.75, 0.5, 0.5 + 0.25 * Math.cos(angle), 0.5 + 0.25 * Math.sin(angle)))
                .isEqualTo(kept);
    }

    /** Two thin walls cross at a slight angle, so an edge through the crossing leaves and returns by sides that face alike. */
    @Test
    void noEdgePassesThroughTheCrossingOfTwoWalls() {
        Domain domain = Domain.of(SQUARE, polygon(new double[][] {
            {0.2, 0.5}, {0.49, 0.5}, {0.2, 0.4}, {0.21, 0.4}, {0.5, 0.5}, {0.8, 0.5}, {0.8, 0.501}, {0.2, 0.501}
        }));
        assertThat(sees(domain, 0.47, 0.4995, 0.53, 0.4999)).isFalse();
        assertThat(sees(domain, 0.46, 0.5, 0.52, 0.499)).isFalse();
    }

    @Test
    void fourTimesTheHolesAndPointsTakeAboutFourTimesTheQuestionsToShapes() {
        assertThat(questions(20) / questions(10)).isBetween(3.5, 4.5);
    }

    /** How often the shapes of a square with n by n holes are asked anything, while a lattice's neighbours are found. */
    private static double questions(int n) {
        AtomicLong count = new AtomicLong();
        Domain domain = Domain.of(
                SQUARE,
                IntStream.range(0, n * n)
                        .mapToObj(k -> CATALOG.shape(
                                "circle",
                                Map.of(
                                        "center",
                                        List.of((k % n + 0.5) / n, (Math.floorDiv(k, n) + 0.5) / n),
                                        "radius",
                                        0.2 / n)))
                        .map(hole -> (Shape) Proxy.newProxyInstance(
                                Shape.class.getClassLoader(),
                                new Class<?>[] {Shape.class},
                                (proxy, method, arguments) -> {
                                    count.incrementAndGet();
                                    return method.getName().equals("within") ? proxy : method.invoke(hole, arguments);
                                }))
                        .toArray(Shape[]::new));
        double h = 0.25 / n;
        PointCloud.Builder cloud = domain.sampleBoundary(Field.constant(h), 0);
        IntStream.range(0, 16 * n * n)
                .mapToObj(k -> new double[] {h * (k % (4 * n) + 0.5), h * (Math.floorDiv(k, 4 * n) + 0.5)})
                .filter(domain::contains)
                .forEach(position -> cloud.add(position, h));
        Neighbours.within(domain, cloud.build(), 2.5, Context.of(1, warning -> {}));
        return count.doubleValue();
    }

    private static boolean sees(Domain domain, double x0, double y0, double x1, double y1) {
        Context context = Context.of(1, warning -> {});
        PointCloud.Builder pair = PointCloud.builder(2);
        pair.add(new double[] {x0, y0}, 0.1);
        pair.add(new double[] {x1, y1}, 0.1);
        return domain.visibleEdges(Graph.of(2, context, (i, neighbours) -> neighbours.accept(0)), pair.build(), context)
                        .edges()
                == 1;
    }

    private static Shape polygon(double[][] vertices) {
        return CATALOG.shape("polygon", Map.of("vertices", List.of(vertices)));
    }
}
