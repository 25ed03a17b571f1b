package org.pointflux.linear;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.space.Ranks;

/**
 * Smoothed-aggregation algebraic multigrid (Vanek, Mandel and Brezina) for a graph Laplacian. One application is one cycle
 * with a damped Jacobi sweep before and after each coarse correction. The cycle is symmetric, so it can precondition
 * {@link ConjugateGradients}, whose number of iterations then hardly grows with the size of the graph.
 *
 * <p>The levels go on until each connected component is a single unknown, so no direct solver is needed. Under MPI, every rank
 * solves the small levels whole. An instance has scratch space, and so serves one solve at a time.
 */
public final class Multigrid implements Preconditioner, AutoCloseable {
    /** A coarse level with less than this fraction of the entries above it is visited twice, as in a W-cycle. */
    private static final double CHEAP_LEVEL = 0.3;

    /** The Jacobi damping. Scaled by the sum of absolute weights, L has eigenvalues up to 2, so any value below 1 converges. */
    private static final double DAMPING = 0.8;

    /**
     * The damping of a row with many neighbours. Eigenvalues near 2 need a graph with few triangles, and such a row of a
     * point cloud lies on many. On the paper's clouds this saves an eighth of the iterations.
     */
    private static final double DENSE_DAMPING = 0.98;

    private static final int DENSE_ROW = 12;

    private final LaplacianMatrix matrix;
    private final Context context;

    /** The damping over the diagonal. */
    private final double[] smoother;

    private final double[] scratch;
    private final @Nullable CoarseLevel coarse;

    private static final class CoarseLevel {
        final SparseMatrix prolongation;
        final SparseMatrix restriction;
        final Multigrid level;
        final int visits;
        final double[] rhs;
        final double[] correction;

        CoarseLevel(SparseMatrix prolongation, SparseMatrix restriction, Multigrid level, int visits) {
            this.prolongation = prolongation;
            this.restriction = restriction;
            this.level = level;
            this.visits = visits;
            this.rhs = new double[restriction.rows()];
            this.correction = new double[restriction.rows()];
        }
    }

    /**
     * Builds the levels.
     *
     * @param laplacian the finest level
     * @param context threads to use
     */
    public Multigrid(GraphLaplacian laplacian, Context context) {
        this(laplacian.matrix, context);
    }

    private Multigrid(LaplacianMatrix matrix, Context context) {
        this.matrix = matrix;
        this.context = context;
        this.smoother = smoother(matrix, context);
        this.scratch = new double[matrix.size()];
        this.coarse = coarsen(matrix, smoother, context);
    }

    @Override
    public void apply(double[] rhs, double[] x) {
        context.forRanges(x.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                scratch[i] = smoother[i] * rhs[i];
            }
        });
        finishCycle(rhs, x);
    }

    /** Frees the buffers of the coarse levels' halo exchanges. The Laplacian stays open. */
    @Override
    public void close() {
        if (coarse != null) {
            coarse.level.matrix.halo.close();
            coarse.level.close();
        }
    }

    /** A cycle that starts from x, not from zero. */
    private void improve(double[] rhs, double[] x) {
        smooth(rhs, x, scratch);
        finishCycle(rhs, x);
    }

    /** Corrects the smoothed guess in the scratch array from the coarse level, and smooths it into x. */
    private void finishCycle(double[] rhs, double[] x) {
        CoarseLevel below = coarse;
        if (below != null) {
            matrix.halo.fill(scratch);
            context.forRanges(x.length, (from, to) -> {
                matrix.multiply(scratch, x, from, to);
                for (int i = from; i < to; i++) {
                    x[i] = rhs[i] - x[i];
                }
            });
            context.forRanges(below.rhs.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    below.rhs[i] = below.restriction.times(i, x);
                }
            });
            if (!below.level.matrix.share.isDivided()) {
                matrix.share.ranks().sum(below.rhs);
            }
            below.level.apply(below.rhs, below.correction);
            for (int visit = 1; visit < below.visits; visit++) {
                below.level.improve(below.rhs, below.correction);
            }
            context.forRanges(x.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    scratch[i] += below.prolongation.times(i, below.correction);
                }
            });
        }
        smooth(rhs, scratch, x);
    }

    private void smooth(double[] rhs, double[] before, double[] after) {
        matrix.halo.fill(before);
        context.forRanges(rhs.length, (from, to) -> {
            matrix.multiply(before, after, from, to);
            for (int i = from; i < to; i++) {
                after[i] = before[i] + smoother[i] * (rhs[i] - after[i]);
            }
        });
    }

    private static double[] smoother(LaplacianMatrix matrix, Context context) {
        double[] smoother = new double[matrix.size()];
        context.forRanges(smoother.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                double sum = 0;
                for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                    sum += Math.abs(matrix.weight(k));
                }
                double damping = matrix.start[i + 1] - matrix.start[i] < DENSE_ROW ? DAMPING : DENSE_DAMPING;
                smoother[i] = sum > 0 ? damping / sum : 0;
            }
        });
        return smoother;
    }

    private static @Nullable CoarseLevel coarsen(LaplacianMatrix matrix, double[] smoother, Context context) {
        Aggregates aggregates = new Aggregates(matrix);
        int[] aggregate = aggregates.of;
        int count = aggregates.count;
        if (count == matrix.size() && !matrix.share.isDivided()) {
            return null;
        }
        SparseMatrix prolongation = SparseMatrix.build(matrix.size(), count, context, () -> (i, row) -> {
            // A row next to another rank is not smoothed, so that rank needs to know only its aggregate.
            int end = matrix.start[matrix.hasOnlyOwnNeighbours(i) ? i + 1 : i];
            double own = 1;
            // Neighbours in a row mostly share an aggregate, so their weights are summed before they are added.
            double sum = 0;
            for (int k = matrix.start[i]; k < end; k++) {
                int column = aggregate[matrix.neighbours[k]];
                sum += matrix.weight(k);
                if (k + 1 == end || aggregate[matrix.neighbours[k + 1]] != column) {
                    row.add(column, smoother[i] * sum);
                    own -= smoother[i] * sum;
                    sum = 0;
                }
            }
            if (aggregate[i] >= 0) {
                row.add(aggregate[i], own);
            }
        });
        SparseMatrix restriction = prolongation.transposed(count);
        SparseMatrix rows =
                SparseMatrix.build(count, count, context, () -> new GalerkinRows(matrix, prolongation, restriction));
        Ranks ranks = matrix.share.ranks();
        boolean cheap = ranks.total(rows.columns.length) < CHEAP_LEVEL * ranks.total(matrix.neighbours.length);
        LaplacianMatrix product = matrix.share.isDivided() && !aggregates.share.isDivided()
                ? LaplacianMatrix.gathered(ranks, rows)
                : new LaplacianMatrix(aggregates.share, rows.start, rows.columns, rows.values);
        return new CoarseLevel(prolongation, restriction, new Multigrid(product, context), cheap ? 2 : 1);
    }
}
