package org.pointflux.operators.laplacian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.operators.laplacian.Setups.CATALOG;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Stencil;
import org.pointflux.fixtures.Domains;

class OperatorPropertiesTest {
    static Stream<Arguments> adjacenciesAndSeeds() {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of("euclidean", Map.of(), seed),
                        Arguments.of("delaunay", Map.of("degree", 1), seed),
                        Arguments.of("delaunay", Map.of("degree", 2), seed),
                        Arguments.of("mst", Map.of(), seed)));
    }

    @ParameterizedTest
    @MethodSource("adjacenciesAndSeeds")
    void rowsOfQSumToZeroAndItIntegratesByParts(String adjacency, Map<String, ?> options, int seed) {
        Stencil stencil = operators(adjacency, options, seed).stencil();
        Graph graph = stencil.graph();
        SplittableRandom random = new SplittableRandom(seed);
        double[] u = random.doubles(graph.points()).toArray();
        double[] v = random.doubles(graph.points()).toArray();
        for (int axis = 0; axis < 2; axis++) {
            double[] boundary = stencil.boundaryDiagonal(axis);
            double[] rowSums = Arrays.stream(boundary).map(e -> e / 2).toArray();
            for (int i = 0; i < graph.points(); i++) {
                for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                    rowSums[i] += stencil.edgeNormal(e, axis) / 2;
                    rowSums[graph.target(e)] -= stencil.edgeNormal(e, axis) / 2;
                }
            }
            double[] qu = stencil.apply(axis, u);
            double[] qv = stencil.apply(axis, v);
            assertThat(rowSums).containsExactly(new double[u.length], within(1e-12));
            assertThat(IntStream.range(0, u.length)
                            .mapToDouble(i -> v[i] * qu[i] + u[i] * qv[i] - u[i] * boundary[i] * v[i])
                            .sum())
                    .as("v (Q + Q^T - E) u")
                    .isCloseTo(0, within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void volumesSumToTheArea(int seed) {
        assertThat(operators("euclidean", Map.of(), seed).totalVolume())
                .isCloseTo(Domains.starWithHole(seed).volume(), within(1e-11));
    }

    @Test
    void theSpanningTreeHasOneEdgeFewerThanPoints() {
        Graph tree = operators("mst", Map.of(), 1).graph();
        assertThat(tree.edges()).isEqualTo(tree.points() - 1);
    }

    /** The adjacency finds no edge into the creek, as happens where its bends hide each point from the next. */
    @Test
    void theEndOfACrookedCreekIsJoinedAlongItsWall() {
        Domain domain = Domain.of(CATALOG.shape("polygon", Map.of("vertices", List.of(new double[][] {
            {0, 0},
            {1, 0},
            {1, 0.5},
            {1.05, 0.5},
            {1.05, 0.55},
            {1.0499, 0.55},
            {1.0499, 0.5001},
            {1, 0.5001},
            {1, 1},
            {0, 1}
        }))));
        AdjacencyBuilder euclidean = CATALOG.adjacency("euclidean", Map.of());
        AdjacencyBuilder blind = (region, cloud, context) -> euclidean
                .connect(region, cloud, context)
                .filter(context, (i, j) -> (cloud.coordinate(i, 0) > 1.01) == (cloud.coordinate(j, 0) > 1.01));
        Operators operators = Setups.operators(domain, Map.of("across", 11), blind, Setups.threads(1));

        assertThat(operators.graph().parts()).containsOnly(0);
        assertThat(operators.totalVolume()).isCloseTo(1, within(1e-2));
    }

    @Test
    void aGraphThatFallsApartIsRefusedWithThePlace() {
        AdjacencyBuilder tooShort = CATALOG.adjacency("euclidean", Map.of("radius", 0.5));
        assertThatThrownBy(() -> Setups.operators(Domains.box(1, 1), Map.of("across", 3), tooShort, Setups.threads(1)))
                .hasMessageStartingWith("The graph falls into 9 parts; the smallest has 1 point near (0, 0).");
    }

    @Test
    void aSharpCornerGetsAWarningWithItsPlace() {
        List<String> warnings = new ArrayList<>();
        Domain sliver = Domain.of(CATALOG.shape(
                "polygon", Map.of("vertices", List.of(List.of(0, 0), List.of(4, -0.03), List.of(4, 0.04)))));
        Setups.operators(
                sliver,
                Map.of("spacing", 0.03),
                CATALOG.adjacency("euclidean", Map.of()),
                Context.of(1, warnings::add));
        assertThat(warnings).singleElement().asString().containsPattern("small volume at \\(0(\\.0\\d+)?, ");
    }

    @Test
    void iterationsHardlyGrowWithSixteenTimesThePoints() {
        long[] iterations = IntStream.of(60, 240)
                .mapToLong(across -> {
                    Context context = Setups.threads(2);
                    Setups.operators(
                            Domains.box(1, 1),
                            Map.of("across", across),
                            CATALOG.adjacency("euclidean", Map.of()),
                            context);
                    return context.counts().get("laplacian_iterations");
                })
                .toArray();
        // Without a preconditioner they would grow fourfold.
        assertThat((double) iterations[1] / iterations[0]).isLessThan(1.3);
    }

    private static Operators operators(String adjacency, Map<String, ?> options, int seed) {
        return Setups.operators(
                Domains.starWithHole(seed),
                Map.of("across", 25 + seed, "jitter", seed == 3 ? 0.3 : 0, "seed", seed),
                CATALOG.adjacency(adjacency, options),
                Setups.threads(2));
    }
}
