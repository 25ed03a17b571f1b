package org.pointflux.operators.voronoi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.operators.voronoi.Setups.CATALOG;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

/** Cells on a line and in space. */
class OtherDimensionsTest {
    private static Shape cube(double min, double max) {
        return CATALOG.shape("box", Map.of("min", List.of(min, min, min), "max", List.of(max, max, max)));
    }

    @Test
    void onALineACellReachesHalfwayToEachNeighbour() {
        Domain line = Domain.of(CATALOG.shape("interval", Map.of("min", 0, "max", 8)));
        PointCloud.Builder cloud = line.sampleBoundary(Field.constant(1), 0);
        DoubleStream.of(5, 1).forEach(x -> cloud.add(new double[] {x}, 1));
        Operators operators = Setups.cells(line, cloud.build());
        assertThat(IntStream.range(0, 4).mapToDouble(operators::volume)).containsExactly(0.5, 1.5, 3.5, 2.5);
    }

    @Test
    void aLatticesCellsAreCubesWithNoDiagonalFaces() {
        Operators operators = Setups.cells(Domain.of(cube(0, 4)), "lattice", Map.of("spacing", 1));
        assertThat(operators.graph().edges()).isEqualTo(3 * 4 * 5 * 5);
        assertThat(operators.volume(operators.cloud().size() - 1)).isCloseTo(1, within(1e-12));
    }

    @Test
    void irregularCellsCloseAndFillABoxRoundAHole() {
        Operators operators =
                Setups.cells(Domain.of(cube(0, 6), cube(2.2, 3.7)), "lattice", Map.of("spacing", 1, "jitter", 0.3));
        double[] ones = operators.sample(Field.constant(1), 0);
        for (int axis = 0; axis < 3; axis++) {
            assertThat(operators.stencil().apply(axis, ones)).containsExactly(new double[ones.length], within(1e-10));
        }
        assertThat(operators.totalVolume()).isCloseTo(216 - 3.375, within(1e-10));
    }
}
