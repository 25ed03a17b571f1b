package org.pointflux.linear.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointflux.api.space.Ranks;
import org.pointflux.linear.dense.Vectors;

/**
 * Saad and Schultz's GMRES (doi:10.1137/0907058), from a zero guess and without restarts. It needs the matrix only as a
 * product with a vector. Classical Gram-Schmidt takes two sums over the ranks an iteration, and is accurate enough for
 * the few digits that a Newton step needs. Every rank must make the same calls.
 */
public final class Gmres {
    /** Multiplies by a matrix, or by one that includes a preconditioner. */
    public interface Product {
        void apply(double[] x, double[] product);
    }

    /**
     * What a solve has reached.
     *
     * @param reduction the norm of the residual over that of the right-hand side; NaN if a product was not finite
     */
    public record Result(double reduction, int iterations) {}

    private final Partition partition;
    private final int blockSize;
    private final Ranks ranks;

    /** It grows as far as it is needed. */
    private final List<double[]> basis = new ArrayList<>();

    public Gmres(Partition partition, int blockSize, Ranks ranks) {
        this.partition = partition;
        this.blockSize = blockSize;
        this.ranks = ranks;
    }

    /** Iterates until the residual has fallen to a fraction of {@code b}, or the iterations are used up. */
    public Result solve(Product matrix, double[] b, double[] x, double fraction, int mostIterations) {
        System.arraycopy(b, 0, vector(0), 0, b.length);
        double start = normalize(0, new double[0]);
        double[][] triangle = new double[mostIterations][];
        double[] cosines = new double[mostIterations];
        double[] sines = new double[mostIterations];
        double[] target = new double[mostIterations + 1];
        target[0] = start;
        int count = 0;
        while (count < mostIterations && Math.abs(target[count]) > fraction * start) {
            matrix.apply(vector(count), vector(count + 1));
            double[] column = projections(count + 1);
            double height = normalize(count + 1, column);
            for (int i = 0; i < count; i++) {
                double turned = cosines[i] * column[i] + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
                column[i] = turned;
            }
            double length = Math.hypot(column[count], height);
            cosines[count] = column[count] / length;
            sines[count] = height / length;
            column[count] = length;
            triangle[count] = column;
            target[count + 1] = -sines[count] * target[count];
            target[count] *= cosines[count];
            count++;
        }
        double reduction = start == 0 ? 0 : Math.abs(target[count]) / start;
        combine(triangle, Arrays.copyOf(target, count), x);
        return new Result(reduction, count);
    }

    /** Solves the triangular system for the weights of the basis, and sums that. */
    private void combine(double[][] triangle, double[] weights, double[] x) {
        for (int j = weights.length - 1; j >= 0; j--) {
            weights[j] /= triangle[j][j];
            for (int i = 0; i < j; i++) {
                weights[i] -= triangle[j][i] * weights[j];
            }
        }
        partition.forEach((part, from, to) -> {
            Arrays.fill(x, from * blockSize, to * blockSize, 0);
            for (int j = 0; j < weights.length; j++) {
                add(weights[j], basis.get(j), x, from * blockSize, to * blockSize);
            }
        });
    }

    /** The products of one vector of the basis with each earlier one. */
    private double[] projections(int index) {
        double[][] byPart = new double[partition.parts()][index];
        partition.forEach((part, from, to) -> {
            for (int j = 0; j < index; j++) {
                byPart[part][j] = Vectors.dot(basis.get(j), basis.get(index), from * blockSize, to * blockSize);
            }
        });
        return total(byPart);
    }

    /** Takes its projections off a vector of the basis, scales it to length 1, and returns the length that it had. */
    private double normalize(int index, double[] projections) {
        double[] vector = basis.get(index);
        double[][] byPart = new double[partition.parts()][1];
        partition.forEach((part, from, to) -> {
            for (int j = 0; j < index; j++) {
                add(-projections[j], basis.get(j), vector, from * blockSize, to * blockSize);
            }
            byPart[part][0] = Vectors.dot(vector, vector, from * blockSize, to * blockSize);
        });
        double length = Math.sqrt(total(byPart)[0]);
        double scale = length > 0 ? 1 / length : 0;
        partition.forEach((part, from, to) -> {
            for (int i = from * blockSize; i < to * blockSize; i++) {
                vector[i] *= scale;
            }
        });
        return length;
    }

    private double[] total(double[][] byPart) {
        double[] sums = new double[byPart[0].length];
        for (double[] ofPart : byPart) {
            add(1, ofPart, sums, 0, sums.length);
        }
        ranks.sum(sums);
        return sums;
    }

    private double[] vector(int index) {
        if (index == basis.size()) {
            basis.add(new double[partition.rows() * blockSize]);
        }
        return basis.get(index);
    }

    private static void add(double weight, double[] x, double[] sum, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += weight * x[i];
        }
    }
}
