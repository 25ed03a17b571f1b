package org.pointflux.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;

/** The operators, rearranged into tiles. */
final class Layout {
    final Partition partition;
    final Tile[] tiles;

    /** The volume in each slot. */
    final double[] volumes;

    Layout(Problem problem, Context context) {
        partition = new Partition(problem, context);
        tiles = new Tile[partition.tiles()];
        volumes = Arrays.stream(partition.pointAt)
                .mapToDouble(problem.operators()::volume)
                .toArray();
        int[][] lowerHalos = lowerHalos(problem.operators().graph(), context);
        List<List<Integer>> faces = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(tiles.length)
                .toList();
        for (int f = 0; f < problem.cloud().faces().size(); f++) {
            int point = problem.cloud().faces().get(f).point();
            if (problem.cloud().share().owns(point)) {
                faces.get(partition.tileOf(point)).add(f);
            }
        }
        // Only slopes need the normals.
        BoundaryNormals normals =
                new BoundaryNormals(problem.sloped() ? problem.cloud().faces() : List.of(), problem.dimension());
        context.forEach(tiles.length, t -> tiles[t] = tile(problem, normals, t, lowerHalos[t], faces.get(t)));
    }

    /** The own points, which have the first slots. */
    int points() {
        return partition.ownPoints();
    }

    int slots() {
        return volumes.length;
    }

    int mostRows() {
        return Arrays.stream(tiles).mapToInt(tile -> tile.rows).max().orElse(0);
    }

    /** For each tile, the points of other tiles that have an edge up to one of its own. */
    private int[][] lowerHalos(Graph graph, Context context) {
        // For each tile, pairs of another tile and an own point with an edge up into it. The copies count as a last
        // tile.
        int[][] crossings = new int[tiles.length + 1][];
        context.forEach(crossings.length, t -> {
            int end = t < tiles.length ? partition.starts[t + 1] : slots();
            IntStream.Builder pairs = IntStream.builder();
            for (int slot = partition.starts[t]; slot < end; slot++) {
                int i = partition.pointAt[slot];
                int last = -1;
                for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                    int target = partition.slotOf[graph.target(e)];
                    boolean elsewhere =
                            target >= 0 && target < points() && (target < partition.starts[t] || target >= end);
                    if (elsewhere && (last < 0 || !partition.owns(last, graph.target(e)))) {
                        last = partition.tileOf(graph.target(e));
                        pairs.add(last).add(i);
                    }
                }
            }
            crossings[t] = pairs.build().toArray();
        });
        IntStream.Builder[] halos =
                Stream.generate(IntStream::builder).limit(tiles.length).toArray(IntStream.Builder[]::new);
        for (int[] pairs : crossings) {
            for (int k = 0; k < pairs.length; k += 2) {
                halos[pairs[k]].add(pairs[k + 1]);
            }
        }
        return Arrays.stream(halos).map(halo -> halo.build().toArray()).toArray(int[][]::new);
    }

    private Tile tile(Problem problem, BoundaryNormals normals, int t, int[] lowerHalo, List<Integer> faces) {
        TileRows rows = new TileRows(partition, problem.operators().graph(), t, lowerHalo);
        EdgeList list = rows.edges(problem.operators().stencil(), normals);
        TileFace[] tileFaces = faces.stream()
                .map(f -> new TileFace(
                        problem,
                        partition,
                        f,
                        rows.rowOf(problem.cloud().faces().get(f).point())))
                .toArray(TileFace[]::new);
        return new Tile(
                t,
                partition,
                rows.slots,
                new TileEdges(list, problem.sloped()),
                tileFaces,
                problem.sloped() ? SlopeGroup.of(list, tileFaces, rows.own()) : new SlopeGroup[0]);
    }
}
