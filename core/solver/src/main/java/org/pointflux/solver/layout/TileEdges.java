package org.pointflux.solver.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.ColumnTables;

/**
 * A tile's edges in the order that they are computed, in blocks. In a <em>run</em>, both ends step through consecutive
 * rows, so their states can be read where they lie; on a lattice nearly all edges are in runs. The states of the others
 * must be <em>gathered</em>. Edges of no area fill the gaps in a run, and pad each block to whole vectors.
 *
 * <p>If the order of the sums is to be fixed, the blocks go by the offset between an edge's ends. Each point then sums
 * its edges in the order of its neighbours, and gets the same bits however the cloud is cut up.
 */
public final class TileEdges {
    /** Gathered edges are computed this many at a time, so that their states stay in the first-level cache. */
    static final int GATHERED_BLOCK = 64;

    /** A gathered edge costs about three times as much as a place in a run, so a run may be this thinly filled. */
    private static final double THINNEST_RUN = 0.45;

    private static final int WIDEST_GAP = 8;

    static final int GATHERED = -1;

    /** For each block: the rows of its first left and right ends, or {@link #GATHERED} and its place in the lists; and its length. */
    final int[] blocks;

    final int[] gatheredLeft;
    final int[] gatheredRight;

    /**
     * For each edge, its unit normal and its area. If fluxes are taken at centroids, the vectors to them from its left and
     * right ends follow.
     */
    final Columns geometry;

    private final int places;

    TileEdges(EdgeList list, Layout.Options options) {
        Plan plan = new Plan(list, options.fixedSumOrder());
        blocks = plan.blocks.build().toArray();
        gatheredLeft = plan.gatheredLeft.build().toArray();
        gatheredRight = plan.gatheredRight.build().toArray();
        places = plan.size;
        geometry = describe(list, plan.size, options);
    }

    /** How many places its blocks have together; see {@link EdgeList#places}. */
    public int places() {
        return places;
    }

    public int blockCount() {
        return blocks.length / 3;
    }

    /** How many columns the geometry has. */
    static int columns(int dimension, Layout.Options options) {
        return (options.atCentroids() ? 3 : 1) * dimension + 1;
    }

    /** Gives each edge its place. */
    private static final class Plan {
        final IntStream.Builder blocks = IntStream.builder();
        final IntStream.Builder gatheredLeft = IntStream.builder();
        final IntStream.Builder gatheredRight = IntStream.builder();
        final int[] places;
        int size;

        private final EdgeList list;
        private final int[] sorted;
        private final int[] waiting;
        private int waitingCount;
        private int listed;

        Plan(EdgeList list, boolean byOffset) {
            this.list = list;
            sorted = list.byOffset();
            places = list.places;
            waiting = new int[list.size];
            if (byOffset && edgesInRuns() < list.size / 2) {
                addNearby();
            } else {
                addRunsAndRest(byOffset);
            }
        }

        private int edgesInRuns() {
            int count = 0;
            int from = 0;
            while (from < sorted.length) {
                int to = endOfRun(list, sorted, from);
                count += pays(from, to) ? to - from : 0;
                from = to;
            }
            return count;
        }

        /** Whether some sorted edges are worth a run. A vector's worth of edges pays for starting one. */
        private boolean pays(int from, int to) {
            return to - from >= THINNEST_RUN * (length(list, sorted, from, to) + Columns.ROWS);
        }

        /**
         * Gathers all edges, from the last row down, so that a block's ends lie close together. Each block goes by offset.
         * A point then meets its edges in the same order as if the whole tile went by offset.
         */
        private void addNearby() {
            for (int end = list.size; end > 0; ) {
                int start = end - 1;
                while (start > 0 && list.left[start - 1] == list.left[end - 1]) {
                    start--;
                }
                for (int e = start; e < end; e++) {
                    waiting[waitingCount++] = e;
                }
                end = start;
            }
            long[] keys = new long[waitingCount];
            Arrays.setAll(keys, k -> (long) offset(waiting[k]) << Integer.SIZE | waiting[k]);
            for (int first = 0; first < keys.length; first += GATHERED_BLOCK) {
                Arrays.sort(keys, first, Math.min(keys.length, first + GATHERED_BLOCK));
            }
            Arrays.setAll(waiting, k -> (int) keys[k]);
            addGathered(false);
        }

        private void addRunsAndRest(boolean byOffset) {
            LongStream.Builder runs = LongStream.builder();
            int from = 0;
            while (from < sorted.length) {
                int to = endOfRun(list, sorted, from);
                if (!pays(from, to)) {
                    System.arraycopy(sorted, from, waiting, waitingCount, to - from);
                    waitingCount += to - from;
                } else if (byOffset) {
                    if (waitingCount > 0 && offset(waiting[0]) < offset(sorted[from])) {
                        addGathered(false);
                    }
                    addRun(from);
                } else {
                    runs.add((long) list.left[sorted[from]] << Integer.SIZE | from);
                }
                from = to;
            }
            if (!byOffset) {
                // Row by row suits the cache best.
                runs.build().sorted().forEach(run -> addRun((int) run));
                Arrays.sort(waiting, 0, waitingCount);
            }
            addGathered(!byOffset);
        }

        private int offset(int e) {
            return list.right[e] - list.left[e];
        }

        private void addRun(int from) {
            int to = endOfRun(list, sorted, from);
            int first = list.left[sorted[from]];
            for (int k = from; k < to; k++) {
                places[sorted[k]] = size + list.left[sorted[k]] - first;
            }
            blocks.add(first).add(list.right[sorted[from]]).add(length(list, sorted, from, to));
            size += length(list, sorted, from, to);
        }

        /** Interleaving moves the edges of one point apart, so that no sum has to wait for the one before it. */
        private void addGathered(boolean interleave) {
            for (int first = 0; first < waitingCount; first += GATHERED_BLOCK) {
                int count = Math.min(GATHERED_BLOCK, waitingCount - first);
                int stride = ColumnTables.padded(count) / Columns.ROWS;
                blocks.add(GATHERED).add(listed).add(ColumnTables.padded(count));
                for (int place = 0; place < ColumnTables.padded(count); place++, listed++, size++) {
                    int k = interleave ? place % Columns.ROWS * stride + place / Columns.ROWS : place;
                    gatheredLeft.add(k < count ? list.left[waiting[first + k]] : 0);
                    gatheredRight.add(k < count ? list.right[waiting[first + k]] : 0);
                    if (k < count) {
                        places[waiting[first + k]] = size;
                    }
                }
            }
            waitingCount = 0;
        }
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
        return ColumnTables.padded(list.left[sorted[to - 1]] - list.left[sorted[from]] + 1);
    }

    private static Columns describe(EdgeList list, int size, Layout.Options options) {
        int[] places = list.places;
        int dimension = list.dimension();
        Columns geometry = Columns.allocate(columns(dimension, options), size);
        Arrays.fill(geometry.array(), geometry.start(0), geometry.start(0) + size, 1);
        double[] normal = new double[dimension];
        for (int e = 0; e < list.size; e++) {
            double area = list.normal(e, normal);
            geometry.set(dimension, places[e], area);
            for (int axis = 0; axis < dimension; axis++) {
                if (area > 0) {
                    geometry.set(axis, places[e], normal[axis] / area);
                }
                if (options.atCentroids()) {
                    geometry.set(dimension + 1 + axis, places[e], list.offset(e, true, axis));
                    geometry.set(2 * dimension + 1 + axis, places[e], list.offset(e, false, axis));
                }
            }
        }
        return geometry;
    }
}
