package org.pointflux.operators.voronoi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.operators.voronoi.Setups.CATALOG;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Shape;

/** Cells in space beside walls and gaps that are far thinner than the spacing of 1. */
class ThinSolidsTest {
    private static final Shape ROOM = box(List.of(0.0, 0.0, 0.0), List.of(6.0, 6.0, 6.0));

    /** A varying spacing puts different points on the plate's two sides, so cells reach through it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-3, 1e-6})
    void noEdgePassesThroughAPlate(double thickness) {
        Domain domain = Domain.of(ROOM, box(List.of(2.9, 0.5, 0.5), List.of(2.9 + thickness, 5.5, 5.5)));
        Field spacing = (position, time) -> position[0] > 2.9 + thickness / 2 ? 1 : 0.7;
        Operators operators = Setups.cells(domain, "scattered", Map.of("spacing", spacing));

        assertFills(operators, 216 - 25 * thickness);
        Graph graph = operators.graph();
        assertThat(IntStream.range(0, graph.edges())).noneMatch(edge -> {
            double[] from = operators.cloud().position(graph.source(edge));
            double[] to = operators.cloud().position(graph.target(edge));
            boolean farFromRim = IntStream.of(1, 2).allMatch(axis -> Math.abs(from[axis] - 3) < 1.2);
            return farFromRim && (from[0] > 2.9 + thickness / 2) != (to[0] > 2.9 + thickness / 2);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1e-2, 1e-5})
    void aGapBetweenTwoBlocksIsFilled(double width) {
        Domain domain = Domain.of(
                ROOM,
                box(List.of(1.0, 1.0, 1.0), List.of(3.0, 5.0, 5.0)),
                box(List.of(3 + width, 1.4, 0.7), List.of(5 + width, 4.4, 4.7)));
        assertFills(Setups.cells(domain, "lattice", Map.of("spacing", 1)), 216 - 32 - 24);
    }

    private static void assertFills(Operators operators, double volume) {
        for (int axis = 0; axis < 3; axis++) {
            assertThat(defects(operators, axis))
                    .containsExactly(new double[operators.cloud().size()], within(1e-9));
        }
        assertThat(operators.totalVolume()).isCloseTo(volume, within(1e-9));
    }

    /** For each cell, the sum of its faces' areas times a component of their normals. */
    private static double[] defects(Operators operators, int axis) {
        double[] sums = operators.stencil().boundaryDiagonal(axis);
        for (int edge = 0; edge < operators.graph().edges(); edge++) {
            sums[operators.graph().source(edge)] += operators.stencil().edgeNormal(edge, axis);
            sums[operators.graph().target(edge)] -= operators.stencil().edgeNormal(edge, axis);
        }
        return sums;
    }

    private static Shape box(List<Double> min, List<Double> max) {
        return CATALOG.shape("box", Map.of("min", min, "max", max));
    }
}
