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
        partition = new Partition(problem.cloud());
        tiles = new Tile[partition.tiles()];
        volumes = Arrays.stream(partition.pointAt)
                .mapToDouble(problem.operators()::volume)
                .toArray();
        int[][] lowerHalos = lowerHalos(problem.operators().graph(), context);
        List<List<Integer>> faces = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(tiles.length)
                .toList();
        for (int f = 0; f < problem.cloud().faces().size(); f++) {
            faces.get(partition.tileOf(problem.cloud().faces().get(f).point())).add(f);
        }
        context.forEach(tiles.length, t -> tiles[t] = tile(problem, t, lowerHalos[t], faces.get(t)));
    }

    int points() {
        return volumes.length;
    }

    int mostRows() {
        return Arrays.stream(tiles).mapToInt(tile -> tile.rows).max().orElse(0);
    }

    /** For each tile, the points of other tiles that have an edge up to one of its own. */
    private int[][] lowerHalos(Graph graph, Context context) {
        // For each tile, pairs of another tile and an own point with an edge up into it.
        int[][] crossings = new int[tiles.length][];
        context.forEach(tiles.length, t -> {
            IntStream.Builder pairs = IntStream.builder();
            for (int slot = partition.starts[t]; slot < partition.starts[t + 1]; slot++) {
                int i = partition.pointAt[slot];
                int last = t;
                for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                    if (!partition.owns(t, graph.target(e)) && !partition.owns(last, graph.target(e))) {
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

    private Tile tile(Problem problem, int t, int[] lowerHalo, List<Integer> faces) {
        Graph graph = problem.operators().graph();
        int[] points = rows(graph, t, lowerHalo);
        int most = Arrays.stream(points)
                .map(i -> graph.endEdge(i) - graph.firstEdge(i))
                .sum();
        int[] left = new int[most];
        int[] right = new int[most];
        int[] edges = new int[most];
        int count = 0;
        RowFinder rowOf = new RowFinder(points);
        for (int row = 0; row < points.length; row++) {
            boolean own = partition.owns(t, points[row]);
            for (int e = graph.firstEdge(points[row]); e < graph.endEdge(points[row]); e++) {
                if (own || partition.owns(t, graph.target(e))) {
                    left[count] = row;
                    right[count] = rowOf.find(graph.target(e));
                    edges[count++] = e;
                }
            }
        }
        EdgeList list = new EdgeList(
                problem.operators().stencil(),
                points,
                Arrays.copyOf(left, count),
                Arrays.copyOf(right, count),
                Arrays.copyOf(edges, count));
        TileFace[] tileFaces = faces.stream()
                .map(f -> new TileFace(
                        problem,
                        partition,
                        f,
                        rowOf.find(problem.cloud().faces().get(f).point())))
                .toArray(TileFace[]::new);
        return new Tile(
                t,
                partition,
                Arrays.stream(points).map(i -> partition.slotOf[i]).toArray(),
                new TileEdges(list, problem.sloped()),
                tileFaces,
                problem.sloped()
                        ? SlopeGroup.of(
                                list,
                                tileFaces,
                                IntStream.range(0, points.length)
                                        .filter(row -> partition.owns(t, points[row]))
                                        .toArray())
                        : new SlopeGroup[0]);
    }

    /** The tile's points and all their neighbours, in rising order. */
    private int[] rows(Graph graph, int t, int[] lowerHalo) {
        IntStream.Builder all = IntStream.builder();
        Arrays.stream(lowerHalo).forEach(all);
        for (int slot = partition.starts[t]; slot < partition.starts[t + 1]; slot++) {
            int i = partition.pointAt[slot];
            all.add(i);
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                if (!partition.owns(t, graph.target(e))) {
                    all.add(graph.target(e));
                }
            }
        }
        int[] sorted = all.build().sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .map(k -> sorted[k])
                .toArray();
    }

    /** A hash table from a point to its row. */
    private static final class RowFinder {
        private final int[] points;
        private final int[] rows;

        RowFinder(int[] points) {
            this.points = points;
            this.rows = new int[Integer.highestOneBit(4 * points.length)];
            Arrays.fill(rows, -1);
            for (int row = 0; row < points.length; row++) {
                rows[bucket(points[row])] = row;
            }
        }

        int find(int point) {
            return rows[bucket(point)];
        }

        private int bucket(int point) {
            int bucket = ((point * 0x9E3779B9) >>> 8) & (rows.length - 1);
            while (rows[bucket] >= 0 && points[rows[bucket]] != point) {
                bucket = (bucket + 1) & (rows.length - 1);
            }
            return bucket;
        }
    }
}
