package org.pointflux.geometry.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredicatesTest {
    private static final int[] CORNERS = {0, 1, 2, 3};

    @Test
    void theUnitTetrahedronIsPositiveAndItsSphereHoldsTheCubesMiddleButNotItsFarCorner() {
        Predicates predicates =
                new Predicates(3, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0.5, 0.5, 0.5, 1, 1, 1});
        assertThat(predicates.orientation(CORNERS, 0)).isEqualTo(1);
        assertThat(predicates.orientation(CORNERS, 0, 0, 5)).isEqualTo(-2);
        assertThat(predicates.inSphere(CORNERS, 0, 4)).isTrue();
        assertThat(predicates.inSphere(CORNERS, 0, 5)).isFalse();
    }

    /** The corners of a cube far from the origin all share a sphere. They are moved as little as the triangulation moves them. */
    @ParameterizedTest
    @CsvSource({"2, 1e-6", "3, 1e-6", "2, 1", "3, 1"})
    void theSignsAreThoseOfExactArithmeticOnPerturbedCubes(int dimension, double jitter) {
        SplittableRandom random = new SplittableRandom(dimension);
        int inside = 0;
        for (int trial = 0; trial < 200; trial++) {
            double[][] points = random.ints(0, 1 << dimension)
                    .distinct()
                    .limit(dimension + 2)
                    .mapToObj(corner -> IntStream.range(0, dimension)
                            .mapToDouble(axis -> 1000 + (corner >> axis & 1) + jitter * random.nextDouble())
                            .toArray())
                    .toArray(double[][]::new);
            double[][] simplex = Arrays.copyOf(points, dimension + 1);
            Predicates predicates = new Predicates(
                    dimension, Stream.of(points).flatMapToDouble(Arrays::stream).toArray());
            int sign = ExactGeometry.orientation(simplex).signum();
            assertThat((int) Math.signum(predicates.orientation(CORNERS, 0))).isEqualTo(sign);
            if (sign > 0) {
                boolean exact = ExactGeometry.inSphere(simplex, points[dimension + 1]);
                assertThat(predicates.inSphere(CORNERS, 0, dimension + 1)).isEqualTo(exact);
                inside += exact ? 1 : 0;
            }
        }
        assertThat(inside).as("both answers occur").isBetween(15, 85);
    }
}
