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

    /** Whether some point has named a lower one. */
    private boolean leadsDown;

    private EdgeLists(int from, int to, Graph.Neighbourhood neighbourhood) {
        this.from = from;
        this.ends = new int[to - from];
        for (int i = from; i < to; i++) {
            int start = size;
            neighbourhood.of(i, this);
            tidy(i, start);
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

    /** Sorts the latest point's neighbours, and drops repeats and the point itself. */
    private void tidy(int point, int start) {
        Arrays.sort(neighbours, start, size);
        int kept = start;
        for (int e = start; e < size; e++) {
            if (neighbours[e] != point && (kept == start || neighbours[e] != neighbours[kept - 1])) {
                neighbours[kept++] = neighbours[e];
            }
        }
        leadsDown |= kept > start && neighbours[start] < point;
        size = kept;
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
        return Arrays.stream(lists).anyMatch(list -> list.leadsDown)
                ? merged(lists, points, context)
                : joined(lists, points, (int) entries);
    }

    /** Where every edge was named from its lower end, the lists are already the rows of the graph. */
    private static Graph joined(EdgeLists[] lists, int points, int entries) {
        int[] first = new int[points + 1];
        int[] targets = new int[entries];
        for (EdgeLists list : lists) {
            int start = first[list.from];
            System.arraycopy(list.neighbours, 0, targets, start, list.size);
            for (int k = 0; k < list.ends.length; k++) {
                first[list.from + k + 1] = start + list.ends[k];
            }
        }
        return new Graph(first, targets);
    }

    private static Graph merged(EdgeLists[] lists, int points, Context context) {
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
                visitor.visit(Math.min(i, neighbours[e]), Math.max(i, neighbours[e]));
            }
        }
    }
}
