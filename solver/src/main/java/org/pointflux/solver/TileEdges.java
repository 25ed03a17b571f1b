package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;

/**
 * A tile's edges in the order that they are computed. First come <em>runs</em>, whose two ends both step through
 * consecutive rows, so that they need no gather; on a lattice nearly all edges are in runs. The <em>loose</em> rest
 * follow. Edges of no area fill the gaps in a run, and pad each run and the loose part to whole vectors.
 */
final class TileEdges {
    /** Loose edges are computed this many at a time, so that their gathered states stay in the first-level cache. */
    static final int LOOSE_BLOCK = 64;

    /** A loose edge costs about three times as much as a place in a run, so a run may be this thinly filled. */
    private static final double THINNEST_RUN = 0.45;

    private static final int WIDEST_GAP = 8;

    /** For each run: the row of its first left end, that of its first right end, and its padded length. */
    final int[] runs;

    final int[] looseLeft;
    final int[] looseRight;

    /** For each edge, its unit normal, its area, and at second order the ways to its face from its left and right ends. */
    final Columns geometry;

    TileEdges(EdgeList list, boolean withOffsets) {
        int[] sorted = list.byOffset();
        long[] found = findRuns(list, sorted);
        int[] places = new int[list.size];
        Arrays.fill(places, -1);
        runs = new int[3 * found.length];
        int size = 0;
        for (int r = 0; r < found.length; r++) {
            int from = (int) found[r];
            int to = endOfRun(list, sorted, from);
            int first = list.left[sorted[from]];
            for (int k = from; k < to; k++) {
                places[sorted[k]] = size + list.left[sorted[k]] - first;
            }
            runs[3 * r] = first;
            runs[3 * r + 1] = list.right[sorted[from]];
            runs[3 * r + 2] = length(list, sorted, from, to);
            size += runs[3 * r + 2];
        }
        int loose = 0;
        for (int place : places) {
            loose += place < 0 ? 1 : 0;
        }
        looseLeft = new int[Kernel.padded(loose)];
        looseRight = new int[looseLeft.length];
        for (int e = 0, k = 0; k < loose; e++) {
            if (places[e] < 0) {
                int place = interleaved(k++, loose);
                looseLeft[place] = list.left[e];
                looseRight[place] = list.right[e];
                places[e] = size + place;
            }
        }
        geometry = describe(list, places, size + looseLeft.length, withOffsets);
    }

    /** For each run its first left row, and in the lower half where it starts among the sorted edges; in rising order. */
    private static long[] findRuns(EdgeList list, int[] sorted) {
        LongStream.Builder found = LongStream.builder();
        int from = 0;
        while (from < sorted.length) {
            int to = endOfRun(list, sorted, from);
            // A vector's worth of edges pays for starting a run.
            if (to - from >= THINNEST_RUN * (length(list, sorted, from, to) + Columns.ROWS)) {
                found.add((long) list.left[sorted[from]] << Integer.SIZE | from);
            }
            from = to;
        }
        return found.build().sorted().toArray();
    }

    private static int endOfRun(EdgeList list, int[] sorted, int from) {
        int first = list.left[sorted[from]];
        int offset = list.right[sorted[from]] - first;
        int to = from + 1;
        for (int last = first; to < sorted.length; to++) {
            int left = list.left[sorted[to]];
            if (list.right[sorted[to]] - left != offset
                    || left - last > WIDEST_GAP
                    || left - first >= BlockFlux.MOST_EDGES) {
                break;
            }
            last = left;
        }
        return to;
    }

    private static int length(EdgeList list, int[] sorted, int from, int to) {
        return Kernel.padded(list.left[sorted[to - 1]] - list.left[sorted[from]] + 1);
    }

    /** Moves the loose edges of one point apart within each block, so that no sum has to wait for the one before it. */
    private static int interleaved(int k, int count) {
        int within = k % LOOSE_BLOCK;
        int stride = LOOSE_BLOCK / Columns.ROWS;
        return k - within + LOOSE_BLOCK > count ? k : k - within + within % stride * Columns.ROWS + within / stride;
    }

    private static Columns describe(EdgeList list, int[] places, int size, boolean withOffsets) {
        int dimension = list.dimension();
        Columns geometry = Columns.allocate((withOffsets ? 3 : 1) * dimension + 1, size);
        Arrays.fill(geometry.array(), geometry.start(0), geometry.start(0) + size, 1);
        for (int e = 0; e < places.length; e++) {
            geometry.set(dimension, places[e], list.stencil.edgeArea(list.edges[e]));
        }
        for (int axis = 0; axis < dimension; axis++) {
            describe(list, places, axis, geometry);
            for (int e = 0; withOffsets && e < places.length; e++) {
                geometry.set(dimension + 1 + axis, places[e], list.offset(e, true, axis));
                geometry.set(2 * dimension + 1 + axis, places[e], list.offset(e, false, axis));
            }
        }
        return geometry;
    }

    private static void describe(EdgeList list, int[] places, int axis, Columns geometry) {
        int dimension = list.dimension();
        for (int e = 0; e < places.length; e++) {
            double area = geometry.get(dimension, places[e]);
            if (area > 0) {
                geometry.set(axis, places[e], list.normal(e, axis) / area);
            }
        }
    }
}
