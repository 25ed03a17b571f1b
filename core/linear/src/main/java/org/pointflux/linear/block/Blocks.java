package org.pointflux.linear.block;

import java.util.Arrays;

/**
 * Arithmetic on small dense matrices, each stored row by row from some place in an array. Java does not unroll loops
 * whose length it learns at run time, so the busiest methods are written out for the four and five unknowns of a gas in 2D and 3D.
 */
final class Blocks {
    private Blocks() {}

    /** Subtracts from a sum the products of successive blocks with the rows of a vector that their columns name. */
    static void subtractProducts(int size, double[] blocks, int[] columns, int from, int to, double[] x, double[] sum) {
        if (size == 4) {
            subtractProductsOfFour(blocks, columns, from, to, x, sum);
            return;
        }
        if (size == 5) {
            subtractProductsOfFive(blocks, columns, from, to, x, sum);
            return;
        }
        for (int r = 0; r < size; r++) {
            double total = sum[r];
            for (int entry = from; entry < to; entry++) {
                total -= dot(size, blocks, (entry * size + r) * size, x, columns[entry] * size);
            }
            sum[r] = total;
        }
    }

    /** Writes the product of a block and a short vector into a long one. */
    static void multiply(int size, double[] blocks, int block, double[] x, double[] product, int at) {
        for (int r = 0; r < size; r++) {
            product[at + r] = dot(size, blocks, (block * size + r) * size, x, 0);
        }
    }

    /** Subtracts the product of two blocks from a third, all in one array. */
    static void subtractProduct(int size, double[] blocks, int left, int right, int target) {
        for (int r = 0; r < size; r++) {
            int into = (target * size + r) * size;
            int factors = (left * size + r) * size;
            for (int c = 0, first = right * size * size; c < size; c++) {
                blocks[into + c] -= dotWithColumn(size, blocks, factors, blocks, first + c);
            }
        }
    }

    /** Replaces a block by its product with another on its right. */
    static void multiplyRight(int size, double[] blocks, int target, int right, double[] scratch) {
        for (int r = 0; r < size; r++) {
            int into = (target * size + r) * size;
            System.arraycopy(blocks, into, scratch, 0, size);
            for (int c = 0, first = right * size * size; c < size; c++) {
                blocks[into + c] = dotWithColumn(size, scratch, 0, blocks, first + c);
            }
        }
    }

    /**
     * Inverts a block by Gauss-Jordan elimination with row pivoting. A singular one becomes zero, so that its row is
     * left alone.
     *
     * @param scratch has room for a block
     */
    static void invert(int size, double[] blocks, int block, double[] scratch) {
        int first = block * size * size;
        System.arraycopy(blocks, first, scratch, 0, size * size);
        Arrays.fill(blocks, first, first + size * size, 0);
        for (int r = 0; r < size; r++) {
            blocks[first + r * size + r] = 1;
        }
        for (int c = 0; c < size; c++) {
            int pivot = c;
            for (int r = c + 1; r < size; r++) {
                pivot = Math.abs(scratch[r * size + c]) > Math.abs(scratch[pivot * size + c]) ? r : pivot;
            }
            double inverse = 1 / scratch[pivot * size + c];
            if (!Double.isFinite(inverse)) {
                Arrays.fill(blocks, first, first + size * size, 0);
                return;
            }
            promote(size, scratch, c * size, pivot * size, inverse);
            promote(size, blocks, first + c * size, first + pivot * size, inverse);
            for (int r = 0; r < size; r++) {
                double factor = r == c ? 0 : scratch[r * size + c];
                for (int k = 0; k < size; k++) {
                    scratch[r * size + k] -= factor * scratch[c * size + k];
                    blocks[first + r * size + k] -= factor * blocks[first + c * size + k];
                }
            }
        }
    }

    /** Swaps the pivot's row with another, and scales it. */
    private static void promote(int size, double[] values, int row, int pivotRow, double factor) {
        for (int k = 0; k < size; k++) {
            double moved = values[pivotRow + k];
            values[pivotRow + k] = values[row + k];
            values[row + k] = moved * factor;
        }
    }

    private static double dot(int size, double[] a, int i, double[] b, int j) {
        if (size < 3) {
            return size == 1 ? a[i] * b[j] : a[i] * b[j] + a[i + 1] * b[j + 1];
        }
        double sum = a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
        if (size < 5) {
            return size == 3 ? sum : sum + a[i + 3] * b[j + 3];
        }
        sum += a[i + 3] * b[j + 3] + a[i + 4] * b[j + 4];
        for (int k = 5; k < size; k++) {
            sum += a[i + k] * b[j + k];
        }
        return sum;
    }

    private static double dotWithColumn(int size, double[] a, int i, double[] b, int j) {
        if (size == 4) {
            return a[i] * b[j] + a[i + 1] * b[j + 4] + a[i + 2] * b[j + 8] + a[i + 3] * b[j + 12];
        }
        if (size == 5) {
            return a[i] * b[j]
                    + a[i + 1] * b[j + 5]
                    + a[i + 2] * b[j + 10]
                    + a[i + 3] * b[j + 15]
                    + a[i + 4] * b[j + 20];
        }
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += a[i + k] * b[j + k * size];
        }
        return sum;
    }

    private static void subtractProductsOfFour(double[] a, int[] columns, int from, int to, double[] x, double[] sum) {
        double s0 = sum[0];
        double s1 = sum[1];
        double s2 = sum[2];
        double s3 = sum[3];
        for (int entry = from; entry < to; entry++) {
            int j = 4 * columns[entry];
            double x0 = x[j];
            double x1 = x[j + 1];
            double x2 = x[j + 2];
            double x3 = x[j + 3];
            int i = 16 * entry;
            s0 -= (a[i] * x0 + a[i + 1] * x1) + (a[i + 2] * x2 + a[i + 3] * x3);
            s1 -= (a[i + 4] * x0 + a[i + 5] * x1) + (a[i + 6] * x2 + a[i + 7] * x3);
            s2 -= (a[i + 8] * x0 + a[i + 9] * x1) + (a[i + 10] * x2 + a[i + 11] * x3);
            s3 -= (a[i + 12] * x0 + a[i + 13] * x1) + (a[i + 14] * x2 + a[i + 15] * x3);
        }
        sum[0] = s0;
        sum[1] = s1;
        sum[2] = s2;
        sum[3] = s3;
    }

    private static void subtractProductsOfFive(double[] a, int[] columns, int from, int to, double[] x, double[] sum) {
        for (int entry = from; entry < to; entry++) {
            int j = 5 * columns[entry];
            double x0 = x[j];
            double x1 = x[j + 1];
            double x2 = x[j + 2];
            double x3 = x[j + 3];
            double x4 = x[j + 4];
            for (int r = 0; r < 5; r++) {
                int i = 25 * entry + 5 * r;
                sum[r] -= (a[i] * x0 + a[i + 1] * x1) + (a[i + 2] * x2 + a[i + 3] * x3) + a[i + 4] * x4;
            }
        }
    }
}
