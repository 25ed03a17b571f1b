package org.pointflux.api.space;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.pointflux.api.Context;

/**
 * Undirected edges between points. Each is stored once, with its lower end, and edges are numbered in the order of
 * their ends:
 *
 * <pre>{@code
 * for (int i = 0; i < graph.points(); i++)
 *     for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++)
 *         visit(i, graph.target(e));
 * }</pre>
 */
public final class Graph {
    private final int[] first;
    private final int[] targets;

    /** The lower end of every sixteenth edge, from which the search for that of any edge starts. */
    private final int[] sampledSources;

    /** Names the neighbours of each point. It is called once for each point, from several threads. */
    @FunctionalInterface
    public interface Neighbourhood {
        /**
         * Names the neighbours of one point, in any order. Repeats and the point itself are ignored.
         *
         * @param point the point's index
         * @param neighbours takes the index of each neighbour
         */
        void of(int point, IntConsumer neighbours);
    }

    /** Chooses among edges. It is called from several threads. */
    @FunctionalInterface
    public interface EdgeFilter {
        /**
         * {@return whether to keep an edge}
         *
         * @param lower its lower end
         * @param higher its higher end
         */
        boolean keep(int lower, int higher);
    }

    Graph(int[] first, int[] targets) {
        this.first = first;
        this.targets = targets;
        this.sampledSources = new int[(targets.length >> 4) + 1];
        int point = 0;
        for (int edge = 0; edge < targets.length; edge += 16) {
            while (first[point + 1] <= edge) {
                point++;
            }
            sampledSources[edge >> 4] = point;
        }
    }

    /**
     * Makes a graph. Two points are joined if either names the other.
     *
     * @param points the number of points
     * @param context threads to use
     * @param neighbourhood each point's neighbours
     * @return the graph
     */
    public static Graph of(int points, Context context, Neighbourhood neighbourhood) {
        return EdgeLists.collect(points, context, neighbourhood);
    }

    /** {@return the number of points} */
    public int points() {
        return first.length - 1;
    }

    /** {@return the number of edges} */
    public int edges() {
        return first[first.length - 1];
    }

    /**
     * {@return the index of the first edge from a point to a higher one}
     *
     * @param point the point's index
     */
    public int firstEdge(int point) {
        return first[point];
    }

    /**
     * {@return one past the index of the last edge from a point to a higher one}
     *
     * @param point the point's index
     */
    public int endEdge(int point) {
        return first[point + 1];
    }

    /**
     * {@return the lower end of an edge}
     *
     * @param edge the edge's index
     */
    public int source(int edge) {
        int point = sampledSources[edge >> 4];
        while (first[point + 1] <= edge) {
            point++;
        }
        return point;
    }

    /**
     * {@return the higher end of an edge}
     *
     * @param edge the edge's index
     */
    public int target(int edge) {
        return targets[edge];
    }

    /**
     * {@return the index of the edge between two points, or a negative number if there is none}
     *
     * @param i one point's index
     * @param j the other's
     */
    public int edge(int i, int j) {
        int lower = Math.min(i, j);
        return Arrays.binarySearch(targets, first[lower], first[lower + 1], Math.max(i, j));
    }

    /**
     * {@return the graph with only some of its edges}
     *
     * @param context threads to use
     * @param filter chooses them
     */
    public Graph filter(Context context, EdgeFilter filter) {
        return filter(context, point -> true, filter);
    }

    /** Filters the edges whose lower ends are in doubt, and keeps all others. */
    Graph filter(Context context, IntPredicate inDoubt, EdgeFilter filter) {
        boolean[] dropped = new boolean[edges()];
        int count = edges()
                - (int) context.sum(points(), (from, to) -> {
                    int sum = 0;
                    for (int i = from; i < to; i++) {
                        sum += inDoubt.test(i) ? drop(i, filter, dropped) : 0;
                    }
                    return sum;
                });
        if (count == edges()) {
            return this;
        }
        int[] starts = new int[first.length];
        int[] fewer = new int[count];
        int size = 0;
        for (int i = 0; i < points(); i++) {
            for (int e = first[i]; e < first[i + 1]; e++) {
                if (!dropped[e]) {
                    fewer[size++] = targets[e];
                }
            }
            starts[i + 1] = size;
        }
        return new Graph(starts, fewer);
    }

    /** Marks the edges up from a point that fail a filter, and counts them. */
    private int drop(int point, EdgeFilter filter, boolean[] dropped) {
        int count = 0;
        for (int e = first[point]; e < first[point + 1]; e++) {
            dropped[e] = !filter.keep(point, targets[e]);
            count += dropped[e] ? 1 : 0;
        }
        return count;
    }

    /** {@return each point's neighbours, lower and higher, in rising order; it stores every edge twice} */
    public Neighbourhood neighbours() {
        int[] start = new int[first.length];
        for (int e = 0; e < edges(); e++) {
            start[targets[e] + 1]++;
        }
        for (int i = 0; i < points(); i++) {
            start[i + 1] += start[i];
        }
        int[] lower = new int[edges()];
        int[] next = start.clone();
        for (int i = 0; i < points(); i++) {
            for (int e = first[i]; e < first[i + 1]; e++) {
                lower[next[targets[e]]++] = i;
            }
        }
        return (point, neighbours) -> {
            for (int e = start[point]; e < start[point + 1]; e++) {
                neighbours.accept(lower[e]);
            }
            for (int e = first[point]; e < first[point + 1]; e++) {
                neighbours.accept(targets[e]);
            }
        };
    }

    /** {@return for each point, the number of its connected part; parts count from 0 in order of first point} */
    public int[] parts() {
        int[] parent = new int[points()];
        Arrays.setAll(parent, i -> i);
        for (int i = 0; i < parent.length; i++) {
            unite(parent, i);
        }
        int[] part = new int[parent.length];
        int count = 0;
        for (int i = 0; i < part.length; i++) {
            part[i] = parent[i] == i ? count++ : part[parent[i]];
        }
        return part;
    }

    /** Merges the sets of a point and its higher neighbours. The root of a set is its lowest point. */
    private void unite(int[] parent, int point) {
        int own = root(parent, point);
        for (int e = first[point]; e < first[point + 1]; e++) {
            if (parent[targets[e]] != own) {
                int other = root(parent, targets[e]);
                parent[Math.max(own, other)] = Math.min(own, other);
                own = Math.min(own, other);
            }
        }
    }

    private static int root(int[] parent, int point) {
        int i = point;
        while (parent[i] != i) {
            parent[i] = parent[parent[i]];
            i = parent[i];
        }
        return i;
    }
}
