package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.space.Stencil;

/**
 * A tile's edges in the order that they are computed. First come <em>runs</em>, whose two ends both step through
 * consecutive rows, so that they need no gather; on a lattice nearly all edges are in runs. The <em>loose</em> rest
 * follow. Each run, and the loose part, is padded to whole vectors with edges of no area.
 */
final class TileEdges {
    private static final int SHORTEST_RUN = 4;

    /** For each run: the row of its first left end, that of its first right end, and its padded length. */
    final int[] runs;

    final int[] looseLeft;
    final int[] looseRight;

    /** For each edge, its unit normal, its area, and at second order the ways to its face from its left and right ends. */
    final Columns geometry;

    TileEdges(EdgeList list, boolean withOffsets) {
        int[] left = list.left;
        int[] right = list.right;
        int[] edge = list.edges;
        int[] next = chains(left, right);
        boolean[] placed = new boolean[edge.length];
        IntStream.Builder runList = IntStream.builder();
        int[] order = new int[2 * edge.length + Columns.ROWS];
        Arrays.fill(order, -1);
        int size = 0;
        for (int first = 0; first < edge.length; first++) {
            int length = 0;
            for (int e = first; e >= 0 && !placed[e] && length < BlockFlux.MOST_EDGES; e = next[e]) {
                length++;
            }
            if (length >= SHORTEST_RUN) {
                for (int k = 0, e = first; k < length; k++, e = next[e]) {
                    order[size + k] = e;
                    placed[e] = true;
                }
                runList.add(left[first]).add(right[first]).add(Kernel.padded(length));
                size += Kernel.padded(length);
            }
        }
        int[] loose = IntStream.range(0, edge.length).filter(e -> !placed[e]).toArray();
        System.arraycopy(loose, 0, order, size, loose.length);
        runs = runList.build().toArray();
        looseLeft = Arrays.copyOf(Arrays.stream(loose).map(e -> left[e]).toArray(), Kernel.padded(loose.length));
        looseRight = Arrays.copyOf(Arrays.stream(loose).map(e -> right[e]).toArray(), looseLeft.length);
        int dimension = list.dimension();
        geometry = Columns.allocate((withOffsets ? 3 : 1) * dimension + 1, size + looseLeft.length);
        for (int k = 0; k < size + looseLeft.length; k++) {
            describe(list.stencil, order[k] < 0 ? -1 : edge[order[k]], k);
            for (int axis = 0; withOffsets && order[k] >= 0 && axis < dimension; axis++) {
                geometry.set(dimension + 1 + axis, k, list.offset(order[k], true, axis));
                geometry.set(2 * dimension + 1 + axis, k, list.offset(order[k], false, axis));
            }
        }
    }

    private void describe(Stencil stencil, int edge, int place) {
        int dimension = stencil.cloud().dimension();
        double area = edge < 0 ? 0 : stencil.edgeArea(edge);
        geometry.set(0, place, 1);
        for (int axis = 0; area > 0 && axis < dimension; axis++) {
            geometry.set(axis, place, stencil.edgeNormal(edge, axis) / area);
        }
        geometry.set(dimension, place, area);
    }

    /** For each edge, the one whose ends both lie a row further on, or -1. */
    private static int[] chains(int[] left, int[] right) {
        int[] next = new int[left.length];
        int candidate = 0;
        for (int e = 0; e < left.length; e++) {
            while (candidate < left.length
                    && (left[candidate] <= left[e]
                            || (left[candidate] == left[e] + 1 && right[candidate] <= right[e]))) {
                candidate++;
            }
            boolean follows =
                    candidate < left.length && left[candidate] == left[e] + 1 && right[candidate] == right[e] + 1;
            next[e] = follows ? candidate : -1;
        }
        return next;
    }
}
