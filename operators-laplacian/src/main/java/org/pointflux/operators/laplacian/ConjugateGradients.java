package org.pointflux.operators.laplacian;

import org.pointflux.api.Context;
import org.pointflux.api.SimulationException;

/** Solves with a graph Laplacian, to round-off, in a number of iterations that hardly grows with its size. */
final class ConjugateGradients {
    /** What is left of the residual makes a uniform flow drift, so the solve goes as far as arithmetic allows. */
    private static final double TOLERANCE = 1e-14;

    private static final int MOST_ITERATIONS = 2000;

    private final Laplacian matrix;
    private final Parts parts;
    private final Context context;
    private final Multigrid preconditioner;

    ConjugateGradients(Laplacian matrix, Parts parts, Context context) {
        this.matrix = matrix;
        this.parts = parts;
        this.context = context;
        this.preconditioner = new Multigrid(matrix, context);
    }

    /** Solves {@code L x = load}, and leaves the residual in place of the load. */
    double[] solve(double[] residual) {
        int size = residual.length;
        double[] x = new double[size];
        double[] direction = new double[size];
        double[] work = new double[size];
        double error = dot(residual, residual);
        double goal = TOLERANCE * TOLERANCE * error;
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; !(error <= goal); iteration++) {
            if (iteration == MOST_ITERATIONS || Double.isNaN(error)) {
                throw new SimulationException("The Laplacian solve did not converge in " + iteration
                        + " iterations. Give each point more neighbours, or choose another adjacency.");
            }
            // Round-off feeds the constants, which no iteration could remove.
            parts.subtractMeans(residual);
            preconditioner.precondition(residual, work);
            double product = dot(residual, work);
            if (product == 0) {
                break;
            }
            double keep = product / previous;
            previous = product;
            context.forRanges(size, (from, to) -> {
                for (int i = from; i < to; i++) {
                    direction[i] = work[i] + keep * direction[i];
                }
            });
            double step = product / applyAndDot(direction, work);
            error = sum(size, (from, to) -> {
                double sum = 0;
                for (int i = from; i < to; i++) {
                    x[i] += step * direction[i];
                    residual[i] -= step * work[i];
                    sum += residual[i] * residual[i];
                }
                return sum;
            });
            context.count("laplacian_iterations", 1);
        }
        return x;
    }

    private double applyAndDot(double[] direction, double[] image) {
        matrix.halo.fill(direction);
        return sum(image.length, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                image[i] = matrix.times(i, direction);
                sum += image[i] * direction[i];
            }
            return sum;
        });
    }

    private double dot(double[] a, double[] b) {
        return sum(a.length, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += a[i] * b[i];
            }
            return sum;
        });
    }

    /** The residual and the image are zero at other ranks' points, so those add nothing. */
    private double sum(int count, Context.RangeSum part) {
        return matrix.share.ranks().total(context.sum(count, part));
    }
}
