package org.pointflux.operators.laplacian;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.space.Graph;

/** A weighted graph Laplacian: row i of {@code L x} is the sum over neighbours j of {@code w_ij (x_i - x_j)}. */
final class Laplacian {
    final int[] start;
    final int[] neighbours;

    /** Null if all are 1, as on the finest level, where they would take the most memory. */
    private final double @Nullable [] weights;

    Laplacian(int[] start, int[] neighbours, double @Nullable [] weights) {
        this.start = start;
        this.neighbours = neighbours;
        this.weights = weights;
    }

    /** With scales, an edge weighs as the product of those at its ends. */
    static Laplacian of(Graph graph, double[] scales) {
        int[] start = new int[graph.points() + 1];
        for (int i = 0; i < graph.points(); i++) {
            start[i + 1] += graph.endEdge(i) - graph.firstEdge(i);
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                start[graph.target(e) + 1]++;
            }
            start[i + 1] += start[i];
        }
        int[] next = start.clone();
        int[] neighbours = new int[2 * graph.edges()];
        for (int i = 0; i < graph.points(); i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                neighbours[next[i]++] = graph.target(e);
                neighbours[next[graph.target(e)]++] = i;
            }
        }
        double[] weights = scales.length == 0 ? null : new double[neighbours.length];
        for (int i = 0; weights != null && i < graph.points(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                weights[k] = scales[i] * scales[neighbours[k]];
            }
        }
        return new Laplacian(start, neighbours, weights);
    }

    int size() {
        return start.length - 1;
    }

    double weight(int entry) {
        return weights == null ? 1 : weights[entry];
    }

    /** Differences, not a diagonal less a sum, keep round-off from growing with the size of x. */
    double times(int row, double[] x) {
        double own = x[row];
        double sum = 0;
        if (weights == null) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                sum += own - x[neighbours[k]];
            }
        } else {
            for (int k = start[row]; k < start[row + 1]; k++) {
                sum += weights[k] * (own - x[neighbours[k]]);
            }
        }
        return sum;
    }
}
