package org.pointflux.geometry.delaunay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.geometry.delaunay.SimplexChecks.assertEmptySpheres;
import static org.pointflux.geometry.delaunay.SimplexChecks.assertTiles;
import static org.pointflux.geometry.delaunay.SimplexChecks.cloud;
import static org.pointflux.geometry.delaunay.SimplexChecks.lattice;
import static org.pointflux.geometry.delaunay.SimplexChecks.simplices;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.space.PointCloud;

/** The triangulations of the plane. */
class TrianglesTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.45})
    void theTrianglesTileTheSquareAndHaveEmptyCircles(double jitter) {
        PointCloud cloud = cloud(1.0 / 12, lattice(2, 12, jitter));
        int[] corners = Delaunay.triangles(cloud);
        // By Euler's formula, n points of which h are on the hull make 2 n - h - 2 triangles.
        assertThat(corners).hasSize(3 * (2 * 169 - 48 - 2));
        assertTiles(cloud, corners, 1);
        assertEmptySpheres(cloud, corners, 2e-4);
    }

    @Test
    void allSquaresOfALatticeTakeTheSameDiagonal() {
        PointCloud cloud = cloud(0.125, lattice(2, 8, 0));
        int[] corners = Delaunay.triangles(cloud);
        assertThat(IntStream.range(0, corners.length).map(k -> Math.abs(corners[k] - corners[k - k % 3 + (k + 1) % 3])))
                .containsOnly(1, 8, 9);
    }

    @Test
    void aRegularPolygonIsTiledThoughAllItsVerticesShareACircle() {
        PointCloud cloud = cloud(
                0.2,
                IntStream.range(0, 30)
                        .mapToObj(k -> new double[] {Math.cos(k * Math.PI / 15), Math.sin(k * Math.PI / 15)})
                        .toArray(double[][]::new));
        assertTiles(cloud, Delaunay.triangles(cloud), 15 * Math.sin(Math.PI / 15));
    }

    @Test
    void aRepeatedPointIsUsedOnce() {
        assertThat(Delaunay.triangles(cloud(1, new double[][] {{0, 0}, {1, 0}, {0, 1}, {1, 1e-7}})))
                .hasSize(3)
                .contains(0, 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 30})
    void pointsInALineHaveNoTriangles(int count) {
        for (double slope : new double[] {0, 0.3}) {
            PointCloud line = cloud(
                    0.1,
                    IntStream.range(0, count)
                            .mapToObj(k -> new double[] {0.1 * k, slope * 0.1 * k})
                            .toArray(double[][]::new));
            assertThat(Delaunay.triangles(line)).isEmpty();
            assertThat(new TriangleLocator(line).corners(new double[] {0.1, 0.2}))
                    .isEmpty();
        }
    }

    /** The short diagonal of this rhombus is the Delaunay edge, and the triangle 0, 1, 2 has the long one. */
    @Test
    void aConstraintReplacesTheDelaunayEdgeThatItCrosses() {
        PointCloud rhombus = cloud(1, new double[][] {{-3, 0}, {3, 0}, {0, 1}, {0, -1}});
        assertThat(Arrays.stream(Delaunay.triangles(rhombus)).filter(point -> point == 2))
                .hasSize(2);
        assertThat(Delaunay.constrainedTriangles(rhombus, new int[] {1, 2, 0, -1}))
                .containsExactly(0, 1, 2, 0, 3, 1);
    }

    @Test
    void aConvexRingOfConstraintsLeavesTheCirclesEmpty() {
        PointCloud cloud = cloud(0.125, lattice(2, 8, 0.45));
        int[] successors = IntStream.range(0, 81)
                .map(i -> i < 8 ? i + 1 : i % 9 == 8 && i < 80 ? i + 9 : i > 72 ? i - 1 : i % 9 == 0 ? i - 9 : -1)
                .toArray();
        int[] corners = Delaunay.constrainedTriangles(cloud, successors);
        assertTiles(cloud, corners, 1);
        assertEmptySpheres(cloud, corners, 2e-7);
    }

    /** The spikes of a star are constraints that cross many Delaunay edges. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void everySideOfAStarBecomesAnEdgeAndTheSquareIsStillTiled(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int spikes = 40;
        PointCloud cloud = cloud(
                0.1,
                Stream.concat(
                                IntStream.range(0, spikes).mapToObj(k -> {
                                    double radius = random.nextDouble(0.01, 0.49);
                                    double angle = 2 * Math.PI * (k + random.nextDouble()) / spikes;
                                    return new double[] {0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)
                                    };
                                }),
                                Stream.of(lattice(2, 15, 0)))
                        .toArray(double[][]::new));
        int[] corners = Delaunay.constrainedTriangles(
                cloud,
                IntStream.range(0, cloud.size())
                        .map(i -> i < spikes ? (i + 1) % spikes : -1)
                        .toArray());

        assertThat(IntStream.range(0, corners.length / 3)
                        .mapToDouble(t ->
                                SimplexChecks.volume(simplices(cloud, corners).get(t)))
                        .map(Math::abs)
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(IntStream.range(0, corners.length)
                        .filter(k ->
                                corners[k] < spikes && corners[k - k % 3 + (k + 1) % 3] == (corners[k] + 1) % spikes))
                .hasSize(spikes);
    }

    /** Rounding leaves the rows of a turned grid nearly collinear, and its squares nearly cocircular. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-9, 1e-12, 1e-15})
    void onTheRimOfATurnedAndRoundedGridTheTriangleIsALocalOne(double rounding) {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 20; trial++) {
            double angle = random.nextDouble(Math.PI);
            UnaryOperator<double[]> turn = x -> new double[] {
                x[0] * Math.cos(angle) - x[1] * Math.sin(angle), x[0] * Math.sin(angle) + x[1] * Math.cos(angle)
            };
            PointCloud cloud = cloud(
                    0.1,
                    Stream.of(lattice(2, 10, 0))
                            .map(turn)
                            .map(x -> Arrays.stream(x)
                                    .map(value -> rounding * Math.rint(value / rounding))
                                    .toArray())
                            .toArray(double[][]::new));
            double[] position = turn.apply(new double[] {random.nextDouble(), 0});

            assertThat(IntStream.of(new TriangleLocator(cloud).corners(position))
                            .mapToDouble(i -> Math.hypot(
                                    cloud.coordinate(i, 0) - position[0], cloud.coordinate(i, 1) - position[1])))
                    .hasSize(3)
                    .allMatch(distance -> distance < 0.15);
        }
    }

    @Test
    void openRingsAndOtherDimensionsAreRefused() {
        assertThatThrownBy(() -> Delaunay.constrainedTriangles(cloud(1, lattice(2, 1, 0)), new int[] {1, 3, -1, -1}))
                .hasMessageContaining("closed rings");
        assertThatThrownBy(() -> Delaunay.triangles(cloud(1, lattice(3, 1, 0))))
                .hasMessage("Triangles need two dimensions, not 3");
    }

    @Test
    void theLocatedTriangleHoldsThePositionAndNoneLiesOutsideTheHull() {
        PointCloud cloud = cloud(0.125, lattice(2, 8, 0.45));
        TriangleLocator locator = new TriangleLocator(cloud);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            double[] x = random.doubles(2).toArray();
            double[][] t = simplices(cloud, locator.corners(x)).get(0);
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(k ->
                                    Math.signum(SimplexChecks.volume(new double[][] {t[k], t[(k + 1) % 3], x})))
                            .distinct())
                    .hasSize(1);
        }
        assertThat(locator.corners(new double[] {1.1, 0.5})).isEmpty();
    }
}
