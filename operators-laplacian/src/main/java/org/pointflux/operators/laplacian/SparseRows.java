package org.pointflux.operators.laplacian;

import java.util.Arrays;
import java.util.function.Supplier;
import org.pointflux.api.Context;

/** A sparse matrix, row by row. */
final class SparseRows {
    /** Writes the entries of one row. Each thread has its own. */
    interface RowMaker {
        void make(int row, SparseVector entries);
    }

    /** Each share of the rows needs scratch space as wide as the matrix. */
    private static final int MOST_SHARES = 8;

    final int[] start;
    final int[] columns;
    final double[] values;

    private SparseRows(int[] start, int[] columns, double[] values) {
        this.start = start;
        this.columns = columns;
        this.values = values;
    }

    static SparseRows build(int rows, int width, Context context, Supplier<RowMaker> makers) {
        int shares = Math.min(MOST_SHARES, context.threads());
        int[] start = new int[rows + 1];
        int[][] columns = new int[shares][1024];
        double[][] values = new double[shares][1024];
        context.forEach(shares, share -> {
            RowMaker maker = makers.get();
            SparseVector entries = new SparseVector(width);
            int size = 0;
            for (int row = firstRow(share, shares, rows); row < firstRow(share + 1, shares, rows); row++) {
                entries.clear();
                maker.make(row, entries);
                if (size + entries.size() > columns[share].length) {
                    columns[share] = Arrays.copyOf(columns[share], 2 * size + entries.size());
                    values[share] = Arrays.copyOf(values[share], columns[share].length);
                }
                for (int k = 0; k < entries.size(); k++) {
                    columns[share][size] = entries.index(k);
                    values[share][size++] = entries.value(k);
                }
                start[row + 1] = entries.size();
            }
        });
        for (int row = 0; row < rows; row++) {
            start[row + 1] += start[row];
        }
        SparseRows matrix = new SparseRows(start, new int[start[rows]], new double[start[rows]]);
        for (int share = 0; share < shares; share++) {
            int from = start[firstRow(share, shares, rows)];
            int length = start[firstRow(share + 1, shares, rows)] - from;
            System.arraycopy(columns[share], 0, matrix.columns, from, length);
            System.arraycopy(values[share], 0, matrix.values, from, length);
        }
        return matrix;
    }

    private static int firstRow(int share, int shares, int rows) {
        return (int) ((long) rows * share / shares);
    }

    int rows() {
        return start.length - 1;
    }

    SparseRows transposed(int width) {
        int[] first = new int[width + 1];
        for (int column : columns) {
            first[column + 1]++;
        }
        for (int column = 0; column < width; column++) {
            first[column + 1] += first[column];
        }
        SparseRows transposed = new SparseRows(first, new int[columns.length], new double[columns.length]);
        int[] next = first.clone();
        for (int row = 0; row < rows(); row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                int place = next[columns[k]]++;
                transposed.columns[place] = row;
                transposed.values[place] = values[k];
            }
        }
        return transposed;
    }

    double times(int row, double[] x) {
        double sum = 0;
        for (int k = start[row]; k < start[row + 1]; k++) {
            sum += values[k] * x[columns[k]];
        }
        return sum;
    }
}
