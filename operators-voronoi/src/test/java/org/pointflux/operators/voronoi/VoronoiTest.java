package org.pointflux.operators.voronoi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.operators.voronoi.Setups.CATALOG;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;
import org.pointflux.fixtures.Domains;
import org.pointflux.geometry.Outlines;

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

    /** Rings of points round a polygon, from a height of 1e-4 of their spacing, and each a little askew, as a mesher leaves them. */
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1e-3", "1, 0.3", "-1, 0", "-1, 1e-3", "-1, 0.3"})
    void aBoundaryLayerOnAConvexOrConcaveWallKeepsEveryPointAndItsArea(int outward, double skew) {
        int around = 48;
        int layers = 32;
        double first = 1e-4 * 2 * Math.PI / around;
        SplittableRandom random = new SplittableRandom(1);
        Outlines outlines = new Outlines();
        PointCloud.Builder builder = PointCloud.builder(2);
        double area = 0;
        for (int layer = 0; layer < layers; layer++) {
            double height = first * (Math.pow(1.3, layer) - 1) / 0.3;
            double radius = 1 + outward * height;
            boolean onWall = layer == 0 || layer == layers - 1;
            List<double[]> ring = IntStream.range(0, around)
                    .mapToDouble(
                            k -> 2 * Math.PI * k / around + (onWall ? 0 : skew * height * random.nextDouble(-1, 1)))
                    .mapToObj(angle -> new double[] {radius * Math.cos(angle), radius * Math.sin(angle)})
                    .toList();
            double sign = layer == 0 ? -outward : outward;
            for (double[] position : ring) {
                int point = builder.add(position, 0.1);
                if (onWall) {
                    builder.add(new Face(
                            point, new double[] {sign * position[0] / radius, sign * position[1] / radius}, 1, "wall"));
                }
            }
            if (onWall) {
                outlines.add(ring, Collections.nCopies(around, "wall"));
                area += sign * 0.5 * around * radius * radius * Math.sin(2 * Math.PI / around);
            }
        }
        Operators operators =
                Setups.builder().keepingAllPoints().build(Domain.of(outlines.build()), builder.build(), Setups.CONTEXT);

        assertThat(operators.cloud().size()).isEqualTo(around * layers);
        assertThat(operators.totalVolume()).isCloseTo(area, within(1e-12));
        // A wall point has half of the first layer. If the columns lean, it also has the wedge that is nearest to it.
        double side = 2 * Math.PI / around;
        assertThat(IntStream.range(0, around).mapToDouble(operators::volume))
                .allMatch(volume -> volume > first * side / 6 && volume < 1.5 * first * side + skew * side * side);
    }

    /** The chords of the outline lie deeper than the gap, so they would cut the hole. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
    void aHoleMayComeNearerToARoundWallThanTheSagitta(double gap) {
        Domain domain = Domain.of(
                CATALOG.shape("circle", Map.of("radius", 1, "points", 16)),
                CATALOG.shape(
                        "circle",
                        Map.of(
                                "radius",
                                0.5,
                                "center",
                                List.of((0.5 - gap) * Math.cos(0.2), (0.5 - gap) * Math.sin(0.2)))));
        // Between the area inside the outline's 16 chords and the true one.
        assertThat(Setups.cells(domain, "lattice", Map.of("across", 31)).totalVolume())
                .isBetween(8 * Math.sin(Math.PI / 8) - Math.PI / 4, 0.75 * Math.PI);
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
