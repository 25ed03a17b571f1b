package org.pointflux.solver.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.fixtures.Domains;
import org.pointflux.solver.Setups;
import org.pointflux.solver.problem.Problem;

class LayoutTest {
    @ParameterizedTest
    @CsvSource({"lattice, true", "lattice, false", "scattered, true", "scattered, false"})
    void eachPointIsInOneTileWhichHoldsEachOfItsEdgesAndFacesOnce(String cloud, boolean fixedOrder) {
        Operators operators = Setups.cells(Domains.disk(true), cloud, Map.of("spacing", 0.08));
        Layout.Options options = new Layout.Options(2048, fixedOrder, fixedOrder);
        Layout layout = new Layout(Setups.problem(operators), options, (tile, edges) -> {}, Setups.threads(2));
        int points = operators.cloud().size();
        assertThat(layout.tiles).hasSizeGreaterThan(3).allMatch(tile -> tile.size <= 1024);
        assertThat(Stream.of(layout.tiles)
                        .flatMapToInt(tile -> IntStream.range(tile.firstSlot, tile.firstSlot + tile.size))
                        .map(layout::pointAt)
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, points).toArray());

        List<List<Integer>> neighbours =
                Stream.<List<Integer>>generate(ArrayList::new).limit(points).toList();
        // A cell is closed: its areas times their outward normals sum to nothing.
        double[][] closure = new double[points][2];
        EdgeBlock block = new EdgeBlock();
        for (Tile tile : layout.tiles) {
            double[] slots = new double[tile.paddedRows()];
            tile.allRows.load(IntStream.range(0, points).asDoubleStream().toArray(), slots, 0);
            for (int b = 0; b < tile.edges.blockCount(); b++) {
                block.moveTo(tile.edges, b);
                for (int end = 0; end < 2 * block.count(); end++) {
                    int e = end / 2;
                    int own = (int) slots[(end % 2 == 0 ? block.left : block.right).row(e)];
                    int other = (int) slots[(end % 2 == 0 ? block.right : block.left).row(e)];
                    double area = (end % 2 == 0 ? 1 : -1) * block.geometry.get(2, e);
                    if (area != 0 && own >= tile.firstSlot && own < tile.firstSlot + tile.size) {
                        neighbours.get(layout.pointAt(own)).add(layout.pointAt(other));
                        add(closure[layout.pointAt(own)], area, block.geometry.get(0, e), block.geometry.get(1, e));
                    }
                }
            }
            Stream.of(tile.faces)
                    .forEach(face -> add(closure[layout.pointAt(face.slot)], face.face.weight(), face.normal));
        }
        Graph.Neighbourhood near = operators.graph().neighbours();
        for (int i = 0; i < points; i++) {
            int point = i;
            Set<Integer> expected = new TreeSet<>();
            near.of(i, expected::add);
            expected.removeIf(
                    j -> operators.stencil().edgeArea(operators.graph().edge(point, j)) == 0);
            assertThat(neighbours.get(i).stream().sorted().toList()).isEqualTo(List.copyOf(expected));
            assertThat(Math.hypot(closure[i][0], closure[i][1])).isLessThan(1e-13);
        }
    }

    /** Compact tiles share few edges. Bands of the same size across this cloud would have a third more rows than points. */
    @Test
    void tilesAreCompactAndDoNotDependOnTheThreads() {
        Problem problem = Setups.problem(Setups.cells(Domains.box(1, 1), "scattered", Map.of("spacing", 0.008)));
        Layout.Options options = new Layout.Options(4096, false, false);
        Tiling tiling = new Tiling(problem, options, Setups.threads(1));
        Layout layout = new Layout(problem, options, (tile, edges) -> {}, Setups.threads(3));
        assertThat(IntStream.range(0, layout.slots()).map(layout::pointAt).toArray())
                .isEqualTo(tiling.pointAt);
        assertThat(Stream.of(layout.tiles).mapToInt(tile -> tile.rows).sum()).isLessThan((int) (1.2 * layout.points()));
    }

    private static void add(double[] sum, double area, double... normal) {
        Arrays.setAll(sum, axis -> sum[axis] + area * normal[axis]);
    }
}
