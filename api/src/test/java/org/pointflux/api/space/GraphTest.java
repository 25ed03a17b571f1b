package org.pointflux.api.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;

class GraphTest {
    private static final Context CONTEXT = Context.of(2, warning -> {});

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 5000, 9000})
    void aGraphHoldsEachNamedPairOnce(int points) {
        SplittableRandom random = new SplittableRandom(points);
        int[][] named = new int[points][];
        Arrays.setAll(named, i -> random.ints(random.nextInt(5), 0, points).toArray());
        Set<List<Integer>> expected = new HashSet<>();
        for (int i = 0; i < points; i++) {
            for (int j : named[i]) {
                if (i != j) {
                    expected.addAll(List.of(List.of(i, j), List.of(j, i)));
                }
            }
        }

        Graph graph = Graph.of(
                points, CONTEXT, (i, neighbours) -> Arrays.stream(named[i]).forEach(neighbours));
        Graph.Neighbourhood near = graph.neighbours();
        Set<List<Integer>> found = new HashSet<>();
        IntStream.range(0, points).forEach(i -> near.of(i, j -> found.add(List.of(i, j))));

        assertThat(found).isEqualTo(expected);
        assertThat(graph.edges()).isEqualTo(expected.size() / 2);
    }

    @Test
    void cuttingAChainMakesPartsInOrder() {
        Graph chain = Graph.of(6, CONTEXT, (i, neighbours) -> neighbours.accept(Math.max(0, i - 1)));
        assertThat(chain.filter(CONTEXT, (i, j) -> i != 1 && i != 4).parts()).containsExactly(0, 0, 1, 1, 1, 2);
    }
}
