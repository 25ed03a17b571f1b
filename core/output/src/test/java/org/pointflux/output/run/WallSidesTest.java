package org.pointflux.output.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.output.picture.Chart;

class WallSidesTest {
    private static final int INTERVALS = 30;

    private final PointCloud.Builder builder = PointCloud.builder(2);
    private final List<Face> faces = new ArrayList<>();

    /** Adds a line with the flow on its left. Each of its ends gets half of each segment as a face. */
    private List<Integer> line(List<double[]> places, boolean closed) {
        List<Integer> points =
                places.stream().map(place -> builder.add(place, 0.1)).toList();
        for (int k = 0; k < places.size() - (closed ? 0 : 1); k++) {
            int next = (k + 1) % places.size();
            double dx = places.get(next)[0] - places.get(k)[0];
            double dy = places.get(next)[1] - places.get(k)[1];
            double length = Math.hypot(dx, dy);
            Face face = new Face(points.get(k), new double[] {dy / length, -dx / length}, length / 2, "wall");
            faces.add(face);
            faces.add(face.at(points.get(next)));
        }
        return points;
    }

    private List<Integer> openLine(double... coordinates) {
        return line(
                IntStream.range(0, coordinates.length / 2)
                        .mapToObj(k -> new double[] {coordinates[2 * k], coordinates[2 * k + 1]})
                        .toList(),
                false);
    }

    /** A thin airfoil whose lower side lies above its chord: from the nose along the upper side, and back. */
    private List<Integer> airfoil(double left, double height, double thickness) {
        return line(
                IntStream.range(0, 2 * INTERVALS)
                        .mapToObj(k -> {
                            double x = (1 - Math.cos(Math.PI * k / INTERVALS)) / 2;
                            double half = (k < INTERVALS ? thickness : -thickness) * Math.sqrt(x) * (1 - x);
                            return new double[] {left + x, height + 0.6 * x * (1 - x) + half};
                        })
                        .toList(),
                true);
    }

    private List<WallSides.Side> sides(int seed, int axis) {
        Collections.shuffle(faces, new Random(seed));
        return WallSides.of(builder.build(), faces, axis);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void camberedAirfoilsOfAnyThicknessEachGetBothSidesInOrder(int seed) {
        Random random = new Random(seed);
        List<List<Integer>> bodies =
                List.of(airfoil(0, 0, 0.01 * seed), airfoil(random.nextDouble(), -1, 0.1 * random.nextDouble()));
        List<WallSides.Side> sides = sides(seed, 0);
        assertThat(sides).extracting(WallSides.Side::name).containsExactly("upper", "lower");
        assertThat(sides.get(0).stretches())
                .containsExactlyInAnyOrderElementsOf(bodies.stream()
                        .map(body -> body.subList(0, INTERVALS + 1))
                        .toList());
        assertThat(sides.get(1).stretches())
                .containsExactlyInAnyOrderElementsOf(bodies.stream()
                        .map(body -> IntStream.rangeClosed(INTERVALS, 2 * INTERVALS)
                                .mapToObj(k -> body.get(k % body.size()))
                                .toList())
                        .toList());
    }

    @Test
    void aFloorThatEndsInAStepHasOneSide() {
        List<Integer> floor = openLine(0, 1, 0, 0, 1, 0, 2, 0, 2, 1);
        assertThat(sides(1, 0)).containsExactly(new WallSides.Side("", List.of(floor)));
    }

    @Test
    void aDuctsUpperSideIsItsCeiling() {
        List<Integer> floor = openLine(0, 0, 1, 0, 2, 0);
        List<Integer> ceiling = openLine(2, 3, 1, 3, 0, 3);
        assertThat(sides(1, 0))
                .containsExactly(
                        new WallSides.Side("upper", List.of(ceiling)), new WallSides.Side("lower", List.of(floor)));
    }

    @Test
    void anOpenNoseIsCutAtItsTip() {
        List<Integer> nose = openLine(-1, 4, 0, 0, 1, 4);
        assertThat(sides(1, 1))
                .containsExactly(
                        new WallSides.Side("right", List.of(nose.subList(1, 3))),
                        new WallSides.Side("left", List.of(nose.subList(0, 2))));
    }

    @Test
    void inThreeDimensionsTheWayThatAPointFacesDecides() {
        PointCloud.Builder wing = PointCloud.builder(3);
        List<Face> two = List.of(
                new Face(wing.add(new double[] {0, 1, 0}, 1), new double[] {0, 0.6, 0.8}, 1, "wing"),
                new Face(wing.add(new double[] {0, 2, 0}, 1), new double[] {0.8, -0.6, 0}, 1, "wing"));
        assertThat(WallSides.of(wing.build(), two, 0))
                .containsExactly(
                        new WallSides.Side("upper", List.of(List.of(1))),
                        new WallSides.Side("lower", List.of(List.of(0))));
    }

    /** Suction on the left half and pressure on the right, so the line must be high on the left only for cp. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyThePressureCoefficientIsDrawnWithSuctionUp(boolean isCp) {
        assumeTrue(Chart.isAvailable(), "fonts are needed");
        openLine(0, 0, 0.99, 0, 1.01, 0, 2, 0);
        BufferedImage image = WallPlot.of("floor", builder.build(), faces, "v", new double[] {-1, -1, 1, 1}, isCp)
                .image();
        int column = image.getWidth() / 4;
        int row = IntStream.range(0, image.getHeight())
                .filter(y -> (image.getRGB(column, y) & 0xffffff) == 0x0072b2)
                .findFirst()
                .orElseThrow();
        assertThat((double) row / image.getHeight()).isCloseTo(isCp ? 0.1 : 0.8, within(0.15));
    }
}
