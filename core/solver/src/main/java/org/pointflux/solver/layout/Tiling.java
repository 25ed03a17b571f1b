package org.pointflux.solver.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.solver.problem.Problem;

/**
 * Cuts a rank's own points into compact tiles by recursive bisection, and so gives each its slot. Within a tile, a
 * lattice's points keep their order, and other clouds get a {@link StripOrdering}. The copies of other ranks' points that
 * the own ones need come last.
 */
final class Tiling {
    /** A small cloud is cut into this many tiles, so that threads can share the work, but into none smaller than the next. */
    private static final int WANTED_TILES = 32;

    private static final int SMALLEST_LIMIT = 1024;

    /** Dry tiles are left out, so a flood's are this many times smaller and less stretched. That made Merewether's 8% faster. */
    private static final int FINER_IN_FLOOD = 2;

    /** A median is estimated from this many points. */
    private static final int SAMPLES = 255;

    /** A lattice's tiles are this much longer along x, where its edges form runs. */
    private static final double STRETCH = 4;

    /** The point in each slot. */
    final int[] pointAt;

    /** The slot of each point, or -1. */
    final int[] slotOf;

    /** The first slot of each tile, and then the number of own points. */
    final int[] starts;

    /** Whether the points of a tile keep the cloud's order, as they must for a fixed order of the sums. */
    final boolean keepsOrder;

    private final double stretch;

    Tiling(Problem problem, Layout.Options options, Context context) {
        PointCloud cloud = problem.cloud();
        Graph graph = problem.operators().graph();
        keepsOrder = options.fixedSumOrder() || !StripOrdering.areNeeded(graph);
        pointAt = IntStream.concat(cloud.share().own(), copies(problem)).toArray();
        int size = (int) cloud.share().own().count();
        slotOf = new int[cloud.size()];
        IntStream.Builder cuts = IntStream.builder();
        int finer = problem.skipsDryLand() ? FINER_IN_FLOOD : 1;
        stretch = keepsOrder ? STRETCH / finer : 1;
        split(
                cloud,
                0,
                size,
                Math.max(SMALLEST_LIMIT / finer, Math.min(options.largestTile(), size / WANTED_TILES)),
                cuts);
        starts = cuts.add(size).build().toArray();
        context.forEach(
                keepsOrder ? 0 : tiles(), t -> StripOrdering.sort(cloud, graph, pointAt, starts[t], starts[t + 1]));
        Arrays.fill(slotOf, -1);
        for (int slot = 0; slot < pointAt.length; slot++) {
            slotOf[pointAt[slot]] = slot;
        }
    }

    /** The other ranks' points that have an edge to an own one, or lie opposite one on a periodic boundary. */
    private static IntStream copies(Problem problem) {
        Share share = problem.cloud().share();
        if (!share.isDivided()) {
            return IntStream.empty();
        }
        Graph graph = problem.operators().graph();
        BitSet needed = new BitSet();
        for (int i = 0; i < graph.points(); i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                if (share.owns(i) != share.owns(graph.target(e))) {
                    needed.set(share.owns(i) ? graph.target(e) : i);
                }
            }
        }
        List<Face> faces = problem.cloud().faces();
        IntStream.range(0, faces.size())
                .filter(f -> share.owns(faces.get(f).point()))
                .forEach(f -> problem.boundaries()
                        .pieces(f)
                        .forEach(piece -> needed.set(faces.get(piece.partner).point())));
        return needed.stream().filter(i -> !share.owns(i));
    }

    int ownPoints() {
        return starts[tiles()];
    }

    int tiles() {
        return starts.length - 1;
    }

    /** One past the last tile for a copy. */
    int tileOf(int point) {
        int found = Arrays.binarySearch(starts, slotOf[point]);
        return found >= 0 ? found : -found - 2;
    }

    boolean owns(int tile, int point) {
        return slotOf[point] >= starts[tile] && slotOf[point] < starts[tile + 1];
    }

    /** For each tile, the points outside it from which an edge leads into it. The graph lists edges at their lower ends alone. */
    int[][] lowerNeighbours(Graph graph, Context context) {
        // The copies of other ranks' points count as one more tile.
        int[][] crossings = new int[tiles() + 1][];
        context.forEach(
                crossings.length,
                t -> crossings[t] = crossings(graph, starts[t], t < tiles() ? starts[t + 1] : pointAt.length));
        List<IntStream.Builder> neighbours =
                Stream.generate(IntStream::builder).limit(tiles()).toList();
        for (int[] pairs : crossings) {
            for (int k = 0; k < pairs.length; k += 2) {
                neighbours.get(pairs[k]).add(pairs[k + 1]);
            }
        }
        return neighbours.stream().map(points -> points.build().toArray()).toArray(int[][]::new);
    }

    /** Pairs of a tile outside a range of slots, and a point within it from which an edge leads into that tile. */
    private int[] crossings(Graph graph, int from, int to) {
        IntStream.Builder pairs = IntStream.builder();
        for (int slot = from; slot < to; slot++) {
            int i = pointAt[slot];
            int last = -1;
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                int target = slotOf[graph.target(e)];
                boolean elsewhere = target >= 0 && target < ownPoints() && (target < from || target >= to);
                if (elsewhere && (last < 0 || !owns(last, graph.target(e)))) {
                    last = tileOf(graph.target(e));
                    pairs.add(last).add(i);
                }
            }
        }
        return pairs.build().toArray();
    }

    private void split(PointCloud cloud, int from, int to, int limit, IntStream.Builder cuts) {
        if (to - from <= limit) {
            cuts.add(from);
            return;
        }
        int axis = 0;
        double cut = 0;
        double widest = -1;
        for (int candidate = 0; candidate < cloud.dimension(); candidate++) {
            double[] sample = sample(cloud, candidate, from, to);
            double width = (sample[SAMPLES - 1] - sample[0]) / (candidate == 0 ? stretch : 1);
            if (width > widest) {
                axis = candidate;
                cut = sample[SAMPLES / 2];
                widest = width;
            }
        }
        // Until the slots are known, slotOf is free to hold the points above the cut.
        int middle = from;
        int above = 0;
        for (int slot = from; slot < to; slot++) {
            int point = pointAt[slot];
            if (cloud.coordinate(point, axis) < cut) {
                pointAt[middle++] = point;
            } else {
                slotOf[above++] = point;
            }
        }
        System.arraycopy(slotOf, 0, pointAt, middle, above);
        middle = middle == from ? (from + to) >>> 1 : middle;
        split(cloud, from, middle, limit, cuts);
        split(cloud, middle, to, limit, cuts);
    }

    private double[] sample(PointCloud cloud, int axis, int from, int to) {
        double[] sample = new double[SAMPLES];
        // Golden-ratio steps cannot fall in with the length of a lattice's rows.
        Arrays.setAll(
                sample, k -> cloud.coordinate(pointAt[from + (int) (k * 0.6180339887498949 % 1 * (to - from))], axis));
        Arrays.sort(sample);
        return sample;
    }
}
