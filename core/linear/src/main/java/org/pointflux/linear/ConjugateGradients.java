package org.pointflux.linear;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.space.Share;
import org.pointflux.linear.dense.Vectors;

/**
 * The preconditioned conjugate gradient method of Hestenes and Stiefel. The matrix must be symmetric and positive
 * semi-definite, and the preconditioner symmetric and positive definite on the matrix's range.
 */
public final class ConjugateGradients {
    private final LinearOperator matrix;
    private final Preconditioner preconditioner;
    private final Context context;
    private final Share share;

    /**
     * Makes a solver, which can be used for any number of right-hand sides.
     *
     * @param matrix the matrix A
     * @param preconditioner an approximation to its inverse
     * @param context threads to use
     */
    public ConjugateGradients(LinearOperator matrix, Preconditioner preconditioner, Context context) {
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        this.context = context;
        this.share = matrix.share();
    }

    /**
     * Solves {@code A x = b}. If A is singular, it finds one of the least-squares solutions.
     *
     * @param b the right-hand side; its entries at the copies are ignored
     * @param x the initial guess, which is replaced by the solution; {@link Share#fill} then updates its copies
     * @param tolerance the Euclidean norm to which the residual must fall, as a fraction of that of b
     * @param maxIterations the number of iterations after which it gives up
     * @return whether it converged, which the caller must check
     */
    public Convergence solve(double[] b, double[] x, double tolerance, int maxIterations) {
        int size = matrix.size();
        if (b.length != size || x.length != size) {
            throw new IllegalArgumentException(
                    "The matrix has " + size + " rows, but the vectors have " + b.length + " and " + x.length);
        }
        double[] residual = new double[size];
        double[] direction = new double[size];
        double[] work = new double[size];
        Arrays.setAll(residual, i -> share.owns(i) ? b[i] : 0);
        double goal = tolerance * tolerance * dot(residual, residual);
        matrix.apply(x, work);
        Arrays.setAll(residual, i -> residual[i] - work[i]);
        double squaredNorm = dot(residual, residual);
        double previous = Double.POSITIVE_INFINITY;
        int iterations = 0;
        while (squaredNorm > goal && iterations < maxIterations) {
            // Round-off leads the residual out of the range, and no iteration could remove that part.
            matrix.projectOntoRange(residual);
            preconditioner.apply(residual, work);
            double product = dot(residual, work);
            if (product == 0) {
                squaredNorm = dot(residual, residual);
                break;
            }
            double beta = product / previous;
            previous = product;
            context.forRanges(size, (from, to) -> {
                for (int i = from; i < to; i++) {
                    direction[i] = work[i] + beta * direction[i];
                }
            });
            matrix.apply(direction, work);
            double alpha = product / dot(work, direction);
            squaredNorm = sum(size, (from, to) -> {
                for (int i = from; i < to; i++) {
                    x[i] += alpha * direction[i];
                    residual[i] -= alpha * work[i];
                }
                return Vectors.dot(residual, residual, from, to);
            });
            iterations++;
        }
        return new Convergence(squaredNorm <= goal && Double.isFinite(goal), iterations);
    }

    private double dot(double[] a, double[] b) {
        return sum(a.length, (from, to) -> Vectors.dot(a, b, from, to));
    }

    /** Residuals and products are zero at the copies, so each unknown counts once in a sum over all ranks. */
    private double sum(int count, Context.RangeSum part) {
        return share.ranks().total(context.sum(count, part));
    }
}
