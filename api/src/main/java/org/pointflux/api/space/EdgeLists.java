package org.pointflux.api.space;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;

/** Collects the neighbours of a range of points, and merges such lists into a graph. */
final class EdgeLists implements IntConsumer {
    private static final int POINTS = 4096;

    /** Each entry is stored twice when the lists are merged, and that must fit one array. */
    private static final long MOST_ENTRIES = 1_000_000_000;

    private final int from;
    private final int[] ends;
    private int[] neighbours = new int[8 * POINTS];
    private int size;

    private EdgeLists(int from, int to, Graph.Neighbourhood neighbourhood) {
        this.from = from;
        this.ends = new int[to - from];
        for (int i = from; i < to; i++) {
            neighbourhood.of(i, this);
            ends[i - from] = size;
        }
        neighbours = Arrays.copyOf(neighbours, size);
    }

    @Override
    public void accept(int neighbour) {
        if (size == neighbours.length) {
            neighbours = Arrays.copyOf(neighbours, 2 * size);
        }
        neighbours[size++] = neighbour;
    }

    static Graph collect(int points, Context context, Graph.Neighbourhood neighbourhood) {
        EdgeLists[] lists = new EdgeLists[(points + POINTS - 1) / POINTS];
        context.forEach(
                lists.length,
                r -> lists[r] = new EdgeLists(r * POINTS, Math.min(points, (r + 1) * POINTS), neighbourhood));
        long entries = Arrays.stream(lists).mapToLong(list -> list.size).sum();
        if (entries > MOST_ENTRIES) {
            throw new InputException("The graph would have more than " + MOST_ENTRIES
                    + " edges. Use fewer points, or fewer neighbours for each.");
        }
        int[] first = new int[points + 1];
        for (EdgeLists list : lists) {
            list.forEach((lower, higher) -> first[lower + 1]++);
        }
        for (int i = 0; i < points; i++) {
            first[i + 1] += first[i];
        }
        int[] targets = new int[first[points]];
        int[] end = Arrays.copyOf(first, points);
        for (EdgeLists list : lists) {
            list.forEach((lower, higher) -> targets[end[lower]++] = higher);
        }
        context.forRanges(points, (start, stop) -> {
            for (int i = start; i < stop; i++) {
                Arrays.sort(targets, first[i], end[i]);
            }
        });
        return withoutRepeats(first, targets);
    }

    private static Graph withoutRepeats(int[] first, int[] targets) {
        int kept = 0;
        int e = 0;
        for (int i = 1; i < first.length; i++) {
            for (int previous = -1; e < first[i]; e++) {
                if (targets[e] != previous) {
                    previous = targets[e];
                    targets[kept++] = previous;
                }
            }
            first[i] = kept;
        }
        return new Graph(first, kept == targets.length ? targets : Arrays.copyOf(targets, kept));
    }

    private interface EdgeVisitor {
        void visit(int lower, int higher);
    }

    private void forEach(EdgeVisitor visitor) {
        int e = 0;
        for (int k = 0; k < ends.length; k++) {
            for (int i = from + k; e < ends[k]; e++) {
                if (neighbours[e] != i) {
                    visitor.visit(Math.min(i, neighbours[e]), Math.max(i, neighbours[e]));
                }
            }
        }
    }
}
