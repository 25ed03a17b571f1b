package org.pointflux.operators.laplacian;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;

/**
 * One level of a smoothed-aggregation multigrid cycle (Vanek, Mandel and Brezina), with the levels below it. The cycle
 * is symmetric, so it can precondition conjugate gradients. Levels go on until each part is a single unknown, so no
 * direct solver is needed.
 */
final class Multigrid {
    /** Jacobi's damping. Scaled by the sum of absolute weights, L has eigenvalues up to 2, so any value below 1 converges. */
    private static final double DAMPING = 0.8;

    /** An edge is strong if it has this share of the largest weight at its point. */
    private static final double STRONG = 0.25;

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
        int[] aggregate = aggregates(matrix);
        int count = Arrays.stream(aggregate).max().orElse(-1) + 1;
        if (count == matrix.size()) {
            return null;
        }
        SparseRows prolongation = SparseRows.build(matrix.size(), count, context, () -> (i, row) -> {
            double own = 1;
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                row.add(aggregate[matrix.neighbours[k]], smoother[i] * matrix.weight(k));
                own -= smoother[i] * matrix.weight(k);
            }
            row.add(aggregate[i], own);
        });
        SparseRows restriction = prolongation.transposed(count);
        Laplacian product = galerkin(matrix, prolongation, restriction, context);
        boolean cheap = product.neighbours.length < 0.3 * matrix.neighbours.length;
        return new Coarse(prolongation, restriction, new Multigrid(product, context), cheap ? 2 : 1);
    }

    /** Each free point whose strong neighbours are all free founds an aggregate; the rest join a neighbour's. */
    private static int[] aggregates(Laplacian matrix) {
        int[] founded = new int[matrix.size()];
        Arrays.fill(founded, -1);
        int count = 0;
        for (int i = 0; i < founded.length; i++) {
            if (founded[i] >= 0 || strongestAggregate(matrix, i, founded) >= 0) {
                continue;
            }
            double threshold = threshold(matrix, i);
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                if (matrix.weight(k) > threshold) {
                    founded[matrix.neighbours[k]] = count;
                }
            }
            founded[i] = count++;
        }
        int[] aggregate = new int[founded.length];
        Arrays.setAll(aggregate, i -> founded[i] >= 0 ? founded[i] : strongestAggregate(matrix, i, founded));
        return aggregate;
    }

    private static int strongestAggregate(Laplacian matrix, int i, int[] founded) {
        int best = -1;
        double strongest = threshold(matrix, i);
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            if (matrix.weight(k) > strongest && founded[matrix.neighbours[k]] >= 0) {
                best = founded[matrix.neighbours[k]];
                strongest = matrix.weight(k);
            }
        }
        return best;
    }

    private static double threshold(Laplacian matrix, int i) {
        double largest = 0;
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            largest = matrix.weight(k) > largest ? matrix.weight(k) : largest;
        }
        return STRONG * largest;
    }

    /** {@code R L P}. Its rows sum to zero, so the entries off the diagonal define it. */
    private static Laplacian galerkin(
            Laplacian matrix, SparseRows prolongation, SparseRows restriction, Context context) {
        SparseRows product = SparseRows.build(restriction.rows(), restriction.rows(), context, () -> {
            SparseVector fine = new SparseVector(matrix.size());
            return (row, weights) -> {
                fine.clear();
                for (int r = restriction.start[row]; r < restriction.start[row + 1]; r++) {
                    int i = restriction.columns[r];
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
        return new Laplacian(product.start, product.columns, product.values);
    }
}
