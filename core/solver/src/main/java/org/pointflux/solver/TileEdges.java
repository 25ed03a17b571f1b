package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;

/**
 * A tile's edges in the order that they are computed. The ends of a <em>run</em> both step through
 * consecutive rows, so that it needs no gather; on a lattice nearly all edges are in runs. The rest are <em>loose</em>.
 * Edges of no area fill the gaps in a run, and pad each block to whole vectors.
 *
 * <p>At second order the limiter magnifies round-off. There the blocks go by the offset between an edge's ends, so each
 * point sums its edges in the order of its neighbours, and gets the same bits however the cloud is cut up.
 */
final class TileEdges {
    /** Loose edges are computed this many at a time, so that their gathered states stay in the first-level cache. */
    static final int LOOSE_BLOCK = 64;

    /** A loose edge costs about three times as much as a place in a run, so a run may be this thinly filled. */
    private static final double THINNEST_RUN = 0.45;

    private static final int WIDEST_GAP = 8;

    static final int LOOSE = -1;

    /** For each block: the rows of its first left and right ends, or {@link #LOOSE} and its place in the lists; and its length. */
    final int[] blocks;

    final int[] looseLeft;
    final int[] looseRight;

    /** For each edge, its unit normal, its area, and at second order the ways to its face from its left and right ends. */
    final Columns geometry;

    /** Null at first order. */
    final @Nullable WallEdges onWalls;

    TileEdges(EdgeList list, boolean secondOrder) {
        Plan plan = new Plan(list, secondOrder);
        blocks = plan.blocks.build().toArray();
        looseLeft = plan.looseLeft.build().toArray();
        looseRight = plan.looseRight.build().toArray();
        geometry = describe(list, plan.places, plan.size, secondOrder);
        onWalls = secondOrder ? new WallEdges(list, plan.places) : null;
    }

    /** How many the geometry has. */
    static int columns(int dimension, boolean secondOrder) {
        return (secondOrder ? 3 : 1) * dimension + 1;
    }

    /** Gives each edge its place. */
    private static final class Plan {
        final IntStream.Builder blocks = IntStream.builder();
        final IntStream.Builder looseLeft = IntStream.builder();
        final IntStream.Builder looseRight = IntStream.builder();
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
            places = new int[list.size];
            waiting = new int[list.size];
            LongStream.Builder runs = LongStream.builder();
            for (int from = 0, to = 0; from < sorted.length; from = to) {
                to = endOfRun(list, sorted, from);
                // A vector's worth of edges pays for starting a run.
                if (to - from < THINNEST_RUN * (length(list, sorted, from, to) + Columns.ROWS)) {
                    System.arraycopy(sorted, from, waiting, waitingCount, to - from);
                    waitingCount += to - from;
                } else if (byOffset) {
                    if (waitingCount > 0 && offset(waiting[0]) < offset(sorted[from])) {
                        addLoose(false);
                    }
                    addRun(from);
                } else {
                    runs.add((long) list.left[sorted[from]] << Integer.SIZE | from);
                }
            }
            if (!byOffset) {
                // Row by row suits the cache best.
                runs.build().sorted().forEach(run -> addRun((int) run));
                Arrays.sort(waiting, 0, waitingCount);
            }
            addLoose(!byOffset);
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
        private void addLoose(boolean interleave) {
            for (int first = 0; first < waitingCount; first += LOOSE_BLOCK) {
                int count = Math.min(LOOSE_BLOCK, waitingCount - first);
                int stride = Kernel.padded(count) / Columns.ROWS;
                blocks.add(LOOSE).add(listed).add(Kernel.padded(count));
                for (int place = 0; place < Kernel.padded(count); place++, listed++, size++) {
                    int k = interleave ? place % Columns.ROWS * stride + place / Columns.ROWS : place;
                    looseLeft.add(k < count ? list.left[waiting[first + k]] : 0);
                    looseRight.add(k < count ? list.right[waiting[first + k]] : 0);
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
        return Kernel.padded(list.left[sorted[to - 1]] - list.left[sorted[from]] + 1);
    }

    private static Columns describe(EdgeList list, int[] places, int size, boolean withOffsets) {
        int dimension = list.dimension();
        Columns geometry = Columns.allocate(columns(dimension, withOffsets), size);
        Arrays.fill(geometry.array(), geometry.start(0), geometry.start(0) + size, 1);
        double[] normal = new double[dimension];
        for (int e = 0; e < places.length; e++) {
            double area = list.normal(e, normal);
            geometry.set(dimension, places[e], area);
            for (int axis = 0; area > 0 && axis < dimension; axis++) {
                geometry.set(axis, places[e], normal[axis] / area);
            }
            for (int axis = 0; withOffsets && axis < dimension; axis++) {
                geometry.set(dimension + 1 + axis, places[e], list.offset(e, true, axis));
                geometry.set(2 * dimension + 1 + axis, places[e], list.offset(e, false, axis));
            }
        }
        return geometry;
    }
}
