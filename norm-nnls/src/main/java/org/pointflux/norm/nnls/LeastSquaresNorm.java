package org.pointflux.norm.nnls;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

/**
 * The volumes that minimise the sum over axes of {@code |Q_k x_k - H|^2}, subject to a positive floor. The problem
 * separates by point, so its exact solution is the mean of {@code Q_k x_k}, raised to the floor.
 */
public final class LeastSquaresNorm implements NormOptimizer {
    /** The least volume, as a fraction of a point's mean edge length to the power d. A global floor would inflate fine regions. */
    private static final double FLOOR = 1e-6;

    private LeastSquaresNorm() {}

    @Override
    public double[] volumes(Domain domain, Stencil stencil, Context context) {
        PointCloud cloud = stencil.cloud();
        int dimension = cloud.dimension();
        double[][] moments = new double[dimension][];
        context.forEach(dimension, axis -> {
            double[] x = new double[cloud.size()];
            Arrays.setAll(x, i -> cloud.coordinate(i, axis));
            moments[axis] = stencil.apply(axis, x);
        });
        double[] volumes = meanEdgeLengths(stencil);
        for (int i = 0; i < volumes.length; i++) {
            double floor = FLOOR;
            double sum = 0;
            for (double[] moment : moments) {
                floor *= volumes[i];
                sum += moment[i];
            }
            volumes[i] = Math.max(floor, sum / dimension);
        }
        return volumes;
    }

    private static double[] meanEdgeLengths(Stencil stencil) {
        Graph graph = stencil.graph();
        double[] lengths = new double[graph.points()];
        int[] degree = new int[graph.points()];
        for (int i = 0; i < lengths.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                int j = graph.target(e);
                double length = Math.sqrt(stencil.cloud().distanceSquared(i, j));
                lengths[i] += length;
                lengths[j] += length;
                degree[i]++;
                degree[j]++;
            }
        }
        Arrays.setAll(
                lengths,
                i -> lengths[i] > 0 ? lengths[i] / degree[i] : stencil.cloud().spacing(i));
        return lengths;
    }

    /** Offers {@code nnls}. */
    public static final class Provider implements NormOptimizer.Provider {
        @Override
        public String name() {
            return "nnls";
        }

        @Override
        public String description() {
            return "The positive volumes that differentiate linear functions best.";
        }

        @Override
        public NormOptimizer create(Settings settings) {
            return new LeastSquaresNorm();
        }
    }
}
