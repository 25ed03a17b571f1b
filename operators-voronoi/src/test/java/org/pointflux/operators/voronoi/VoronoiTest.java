package org.pointflux.operators.voronoi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.operators.voronoi.Setups.CATALOG;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;
import org.pointflux.fixtures.Domains;

class VoronoiTest {
    static Stream<Arguments> clouds() {
        Field graded = (x, t) -> 0.002 + 0.1 * Math.hypot(x[0] - 0.6, x[1]);
        return IntStream.range(0, 8)
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of(seed, "lattice", Map.of("across", 41 + seed)),
                        Arguments.of(seed, "lattice", Map.of("across", 40, "jitter", 0.49, "seed", seed)),
                        Arguments.of(seed, "scattered", Map.of("spacing", graded, "seed", seed))));
    }

    /** By the divergence theorem, the sum of normal times (1, x, y) over a cell's faces is (0, volume times the identity). */
    @ParameterizedTest
    @MethodSource("clouds")
    void everyCellClosesAndIsExactForLinearFunctions(int seed, String type, Map<String, ?> options) {
        Operators operators = Setups.cells(Domains.starWithBlade(seed), type, options);
        PointCloud cloud = operators.cloud();
        Stencil stencil = operators.stencil();
        double[][] sums = new double[cloud.size()][6];
        Graph.Neighbourhood near = operators.graph().neighbours();
        IntStream.range(0, cloud.size())
                .forEach(i -> near.of(i, j -> {
                    int edge = operators.graph().edge(i, j);
                    add(
                            sums[i],
                            axis -> Integer.signum(j - i) * stencil.edgeNormal(edge, axis),
                            axis -> stencil.offset(edge, i, j, axis));
                }));
        cloud.faces().forEach(face -> add(sums[face.point()], axis -> face.weight() * face.normal(axis), face::offset));

        for (int i = 0; i < sums.length; i++) {
            double volume = operators.volume(i);
            assertThat(sums[i]).containsExactly(new double[] {0, volume, 0, 0, 0, volume}, within(1e-14));
        }
        assertThat(operators.totalVolume())
                .isCloseTo(Domains.starWithBlade(seed).volume(), within(1e-12));
    }

    @Test
    void aLatticesCellsAreSquaresWithNoDiagonalFaces() {
        Operators operators = Setups.cells(Domains.box(2, 1), "lattice", Map.of("spacing", 0.1));
        assertThat(operators.graph().edges()).isEqualTo(20 * 11 + 21 * 10);
        assertThat(operators.volume(operators.cloud().size() - 1)).isCloseTo(0.01, within(1e-15));
    }

    private static void add(double[] sums, IntToDoubleFunction normal, IntToDoubleFunction offset) {
        for (int k = 0; k < 6; k++) {
            sums[k] += normal.applyAsDouble(k / 3) * (k % 3 == 0 ? 1 : offset.applyAsDouble(k % 3 - 1));
        }
    }

    @Test
    void aTurnedRectangleIsFilledExactlyAtAnyAngle() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double angle = Math.pow(10, random.nextDouble(-9, 0.5));
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            Domain domain = Domain.of(CATALOG.shape(
                    "polygon",
                    Map.of(
                            "vertices",
                            List.of(
                                    List.of(0, 0),
                                    List.of(2 * cos, 2 * sin),
                                    List.of(2 * cos - sin, 2 * sin + cos),
                                    List.of(-sin, cos)))));
            assertThat(Setups.cells(domain, "lattice", Map.of("across", 10 + trial % 30))
                            .totalVolume())
                    .isCloseTo(2, within(1e-12));
        }
    }
}
