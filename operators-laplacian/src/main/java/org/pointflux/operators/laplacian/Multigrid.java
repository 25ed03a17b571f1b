package org.pointflux.operators.laplacian;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.space.Ranks;

/**
 * One level of a smoothed-aggregation multigrid cycle (Vanek, Mandel and Brezina), with the levels below it. The cycle
 * is symmetric, so it can precondition conjugate gradients. Levels go on until each part is a single unknown, so no
 * direct solver is needed. Under MPI, every rank has all of the small levels.
 */
final class Multigrid {
    /** Jacobi's damping. Scaled by the sum of absolute weights, L has eigenvalues up to 2, so any value below 1 converges. */
    private static final double DAMPING = 0.8;

    private final Laplacian matrix;
    private final Context context;
    private final double[] smoother;
    private final double[] scratch;
    private final @Nullable Coarse coarse;

    private static final class Coarse {
        final SparseRows prolongation;
        final SparseRows restriction;
        final Multigrid level;
        final int visits;
        final double[] load;
        final double[] correction;

        Coarse(SparseRows prolongation, SparseRows restriction, Multigrid level, int visits) {
            this.prolongation = prolongation;
            this.restriction = restriction;
            this.level = level;
            this.visits = visits;
            this.load = new double[restriction.rows()];
            this.correction = new double[restriction.rows()];
        }
    }

    Multigrid(Laplacian matrix, Context context) {
        this.matrix = matrix;
        this.context = context;
        this.smoother = smoother(matrix, context);
        this.scratch = new double[matrix.size()];
        this.coarse = coarsen(matrix, smoother, context);
    }

    /** Sets x to an approximate solution of {@code L x = load}. */
    void precondition(double[] load, double[] x) {
        context.forRanges(x.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                scratch[i] = smoother[i] * load[i];
            }
        });
        finishCycle(load, x);
    }

    private void improve(double[] load, double[] x) {
        smooth(load, x, scratch);
        finishCycle(load, x);
    }

    /** Corrects the smoothed guess in the scratch array from the coarse level, and smooths it into x. */
    private void finishCycle(double[] load, double[] x) {
        Coarse below = coarse;
        if (below != null) {
            matrix.halo.fill(scratch);
            context.forRanges(x.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    x[i] = load[i] - matrix.times(i, scratch);
                }
            });
            context.forRanges(below.load.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    below.load[i] = below.restriction.times(i, x);
                }
            });
            if (!below.level.matrix.share.isDivided()) {
                matrix.share.ranks().sum(below.load);
            }
            below.level.precondition(below.load, below.correction);
            for (int visit = 1; visit < below.visits; visit++) {
                below.level.improve(below.load, below.correction);
            }
            context.forRanges(x.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    scratch[i] += below.prolongation.times(i, below.correction);
                }
            });
        }
        smooth(load, scratch, x);
    }

    private void smooth(double[] load, double[] before, double[] after) {
        matrix.halo.fill(before);
        context.forRanges(load.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                after[i] = before[i] + smoother[i] * (load[i] - matrix.times(i, before));
            }
        });
    }

    private static double[] smoother(Laplacian matrix, Context context) {
        double[] smoother = new double[matrix.size()];
        context.forRanges(smoother.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                double sum = 0;
                for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                    sum += Math.abs(matrix.weight(k));
                }
                smoother[i] = sum > 0 ? DAMPING / sum : 0;
            }
        });
        return smoother;
    }

    private static @Nullable Coarse coarsen(Laplacian matrix, double[] smoother, Context context) {
        Aggregates aggregates = new Aggregates(matrix);
        int[] aggregate = aggregates.of;
        int count = aggregates.count;
        if (count == matrix.size() && !matrix.share.isDivided()) {
            return null;
        }
        SparseRows prolongation = SparseRows.build(matrix.size(), count, context, () -> (i, row) -> {
            // Next to another rank a row is not smoothed, so that its aggregate is all that the other needs to know.
            int end = matrix.start[matrix.isInner(i) ? i + 1 : i];
            double own = 1;
            for (int k = matrix.start[i]; k < end; k++) {
                row.add(aggregate[matrix.neighbours[k]], smoother[i] * matrix.weight(k));
                own -= smoother[i] * matrix.weight(k);
            }
            if (aggregate[i] >= 0) {
                row.add(aggregate[i], own);
            }
        });
        SparseRows restriction = prolongation.transposed(count);
        SparseRows rows = galerkin(matrix, prolongation, restriction, context);
        Ranks ranks = matrix.share.ranks();
        boolean cheap = ranks.total(rows.columns.length) < 0.3 * ranks.total(matrix.neighbours.length);
        Laplacian product = matrix.share.isDivided() && !aggregates.share.isDivided()
                ? Laplacian.gathered(ranks, rows)
                : new Laplacian(aggregates.share, rows.start, rows.columns, rows.values);
        return new Coarse(prolongation, restriction, new Multigrid(product, context), cheap ? 2 : 1);
    }

    /** {@code R L P}. Its rows sum to zero, so the entries off the diagonal define it. */
    private static SparseRows galerkin(
            Laplacian matrix, SparseRows prolongation, SparseRows restriction, Context context) {
        return SparseRows.build(restriction.rows(), restriction.rows(), context, () -> {
            SparseVector fine = new SparseVector(matrix.size());
            return (row, weights) -> {
                fine.clear();
                for (int r = restriction.start[row]; r < restriction.start[row + 1]; r++) {
                    int i = restriction.columns[r];
                    if (!matrix.share.owns(i)) {
                        continue;
                    }
                    double own = 0;
                    for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                        double share = restriction.values[r] * matrix.weight(k);
                        fine.add(matrix.neighbours[k], -share);
                        own += share;
                    }
                    fine.add(i, own);
                }
                for (int place = 0; place < fine.size(); place++) {
                    int j = fine.index(place);
                    for (int p = prolongation.start[j]; p < prolongation.start[j + 1]; p++) {
                        if (prolongation.columns[p] != row) {
                            weights.add(prolongation.columns[p], -fine.value(place) * prolongation.values[p]);
                        }
                    }
                }
            };
        });
    }
}
