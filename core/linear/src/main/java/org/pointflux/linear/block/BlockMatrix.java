package org.pointflux.linear.block;

import java.util.Arrays;

/**
 * A square sparse matrix whose entries are small dense blocks, in compressed rows. Its pattern is symmetric and has the
 * diagonal. The values are the caller's to set.
 */
public final class BlockMatrix {
    /** The rows of a block. */
    public final int blockSize;

    /** The entries one after another, each row by row. */
    public final double[] values;

    final Partition partition;

    /** The first entry of each row, and then the number of entries. */
    final int[] starts;

    final int[] columns;

    /** Makes a matrix of zeros, from the columns of each row, rising. */
    public BlockMatrix(int blockSize, int[][] pattern, Partition partition) {
        this.blockSize = blockSize;
        this.partition = partition;
        starts = new int[pattern.length + 1];
        for (int row = 0; row < pattern.length; row++) {
            starts[row + 1] = starts[row] + pattern[row].length;
        }
        columns = new int[starts[pattern.length]];
        for (int row = 0; row < pattern.length; row++) {
            System.arraycopy(pattern[row], 0, columns, starts[row], pattern[row].length);
        }
        values = new double[Math.multiplyExact(columns.length, blockSize * blockSize)];
    }

    public int rows() {
        return starts.length - 1;
    }

    /** The number of an entry, which is negative if the pattern has none there. */
    public int entry(int row, int column) {
        return Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
    }

    /** Sets the rows from one up to another to zero. */
    public void clear(int from, int to) {
        Arrays.fill(values, starts[from] * blockSize * blockSize, starts[to] * blockSize * blockSize, 0);
    }

    /** Adds a multiple of the identity to an entry. */
    public void addToDiagonal(int entry, double value) {
        for (int k = 0; k < blockSize; k++) {
            values[(entry * blockSize + k) * blockSize + k] += value;
        }
    }

    /** Leaves one equation of a row with only its own unknown, which gets a given coefficient. */
    public void decouple(int row, int equation, double diagonal) {
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            int first = (entry * blockSize + equation) * blockSize;
            Arrays.fill(values, first, first + blockSize, 0);
            values[first + equation] = columns[entry] == row ? diagonal : 0;
        }
    }

    /** Multiplies each entry of a row, from the left, by a block that is given row by row. */
    public void premultiply(int row, double[] factor) {
        double[] product = new double[factor.length];
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            int first = entry * factor.length;
            Arrays.fill(product, 0);
            for (int i = 0; i < factor.length; i++) {
                for (int k = 0; k < blockSize; k++) {
                    product[i] += factor[i - i % blockSize + k] * values[first + k * blockSize + i % blockSize];
                }
            }
            System.arraycopy(product, 0, values, first, product.length);
        }
    }

    /** Finds {@code b - A x}. */
    public void residual(double[] b, double[] x, double[] result) {
        partition.forEach((part, from, to) -> {
            double[] sum = new double[blockSize];
            for (int row = from; row < to; row++) {
                for (int k = 0; k < blockSize; k++) {
                    sum[k] = b[row * blockSize + k];
                }
                Blocks.subtractProducts(blockSize, values, columns, starts[row], starts[row + 1], x, sum);
                for (int k = 0; k < blockSize; k++) {
                    result[row * blockSize + k] = sum[k];
                }
            }
        });
    }

    double[] newVector() {
        return new double[rows() * blockSize];
    }
}
