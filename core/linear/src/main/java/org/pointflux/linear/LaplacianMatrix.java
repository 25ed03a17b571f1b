package org.pointflux.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Halo;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.space.Share;

/** A graph Laplacian in compressed sparse rows, on any level of a multigrid. It stores the edge weights, and no diagonal. */
final class LaplacianMatrix {
    /** The rows of other ranks' points are empty. */
    final Share share;

    final Halo halo;
    final int[] start;
    final int[] neighbours;

    /** Null if all are 1, as on the finest level, where they would take the most memory. */
    private final double @Nullable [] weights;

    /** Null if there are weights. */
    private final @Nullable RowRuns runs;

    LaplacianMatrix(Share share, int[] start, int[] neighbours, double[] weights) {
        this(share, start, neighbours, weights, null);
    }

    private LaplacianMatrix(
            Share share, int[] start, int[] neighbours, double @Nullable [] weights, @Nullable RowRuns runs) {
        this.share = share;
        this.halo = share.halo(
                share.isDivided()
                        ? Arrays.stream(neighbours)
                                .filter(j -> !share.owns(j))
                                .sorted()
                                .distinct()
                                .toArray()
                        : new int[0],
                i -> i);
        this.start = start;
        this.neighbours = neighbours;
        this.weights = weights;
        this.runs = runs;
    }

    /** Without weights, all are 1. */
    static LaplacianMatrix of(
            Share share, Graph graph, GraphLaplacian.@Nullable EdgeWeights edgeWeights, Context context) {
        int[] start = new int[graph.points() + 1];
        for (int i = 0; i < graph.points(); i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                start[graph.target(e) + 1]++;
            }
            start[i + 1] = start[i] + (share.owns(i) ? start[i + 1] + graph.endEdge(i) - graph.firstEdge(i) : 0);
        }
        int[] next = start.clone();
        int[] neighbours = new int[start[graph.points()]];
        for (int i = 0; i < graph.points(); i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                if (share.owns(i)) {
                    neighbours[next[i]++] = graph.target(e);
                }
                if (share.owns(graph.target(e))) {
                    neighbours[next[graph.target(e)]++] = i;
                }
            }
        }
        if (edgeWeights == null) {
            return new LaplacianMatrix(share, start, neighbours, null, new RowRuns(start, neighbours, context));
        }
        double[] weights = new double[neighbours.length];
        for (int i = 0; i < graph.points(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                weights[k] = edgeWeights.weight(i, neighbours[k]);
                if (!(weights[k] > 0 && Double.isFinite(weights[k]))) {
                    throw new IllegalArgumentException("The edge from " + i + " to " + neighbours[k]
                            + " has the weight " + weights[k] + ", which is not positive and finite");
                }
            }
        }
        return new LaplacianMatrix(share, start, neighbours, weights);
    }

    /** The whole matrix on every rank, from the rows that each has. */
    static LaplacianMatrix gathered(Ranks ranks, SparseMatrix rows) {
        double[] lengths = IntStream.range(0, rows.rows())
                .mapToDouble(row -> rows.start[row + 1] - rows.start[row])
                .toArray();
        ranks.sum(lengths);
        int[] start = new int[lengths.length + 1];
        IntStream.range(0, lengths.length).forEach(row -> start[row + 1] = start[row] + (int) lengths[row]);
        int[] columns = Arrays.stream(ranks.gather(
                        Arrays.stream(rows.columns).asDoubleStream().toArray()))
                .mapToInt(j -> (int) j)
                .toArray();
        return new LaplacianMatrix(Share.whole(lengths.length), start, columns, ranks.gather(rows.values));
    }

    /** Whether this rank owns a row and all its neighbours. */
    boolean hasOnlyOwnNeighbours(int row) {
        if (!share.isDivided()) {
            return true;
        }
        for (int k = start[row]; k < start[row + 1]; k++) {
            if (!share.owns(neighbours[k])) {
                return false;
            }
        }
        return share.owns(row);
    }

    int size() {
        return start.length - 1;
    }

    boolean isWeighted() {
        return weights != null;
    }

    double weight(int entry) {
        return weights == null ? 1 : weights[entry];
    }

    /** Writes the product's rows in a range. */
    void multiply(double[] x, double[] product, int from, int to) {
        int row = from;
        while (row < to) {
            int end = runs == null ? row : Math.min(to, runs.end(row));
            if (runs != null && end - row >= RowRuns.SHORTEST) {
                runs.multiply(x, product, row, end);
                row = end;
            } else {
                product[row] = times(row, x);
                row++;
            }
        }
    }

    /** One row of the product. It sums differences, so that round-off does not grow with a constant added to x. */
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
