package org.pointflux.linear;

import java.util.Arrays;
import java.util.function.Supplier;
import org.pointflux.api.Context;

/** A matrix in compressed sparse row (CSR) format. The columns within a row are not sorted. */
final class SparseMatrix {
    /** Writes the entries of one row. Each thread has its own. */
    interface RowAssembler {
        void assemble(int row, SparseAccumulator entries);
    }

    /** Limits the memory, since each chunk of rows that is assembled in parallel needs scratch space as wide as the matrix. */
    private static final int MAX_CHUNKS = 8;

    /** Where each row starts in the columns and values, and where the last one ends. */
    final int[] start;

    final int[] columns;
    final double[] values;

    private SparseMatrix(int[] start, int[] columns, double[] values) {
        this.start = start;
        this.columns = columns;
        this.values = values;
    }

    static SparseMatrix build(int rows, int width, Context context, Supplier<RowAssembler> assemblers) {
        int chunks = Math.min(MAX_CHUNKS, context.threads());
        int[] start = new int[rows + 1];
        int[][] columns = new int[chunks][1024];
        double[][] values = new double[chunks][1024];
        context.forEach(chunks, chunk -> {
            RowAssembler assembler = assemblers.get();
            SparseAccumulator entries = new SparseAccumulator(width);
            int size = 0;
            for (int row = firstRow(chunk, chunks, rows); row < firstRow(chunk + 1, chunks, rows); row++) {
                entries.clear();
                assembler.assemble(row, entries);
                if (size + entries.size() > columns[chunk].length) {
                    columns[chunk] = Arrays.copyOf(columns[chunk], 2 * size + entries.size());
                    values[chunk] = Arrays.copyOf(values[chunk], columns[chunk].length);
                }
                for (int k = 0; k < entries.size(); k++) {
                    columns[chunk][size] = entries.index(k);
                    values[chunk][size++] = entries.value(k);
                }
                start[row + 1] = entries.size();
            }
        });
        for (int row = 0; row < rows; row++) {
            start[row + 1] += start[row];
        }
        SparseMatrix matrix = new SparseMatrix(start, new int[start[rows]], new double[start[rows]]);
        for (int chunk = 0; chunk < chunks; chunk++) {
            int from = start[firstRow(chunk, chunks, rows)];
            int length = start[firstRow(chunk + 1, chunks, rows)] - from;
            System.arraycopy(columns[chunk], 0, matrix.columns, from, length);
            System.arraycopy(values[chunk], 0, matrix.values, from, length);
        }
        return matrix;
    }

    private static int firstRow(int chunk, int chunks, int rows) {
        return (int) ((long) rows * chunk / chunks);
    }

    int rows() {
        return start.length - 1;
    }

    SparseMatrix transposed(int width) {
        int[] first = new int[width + 1];
        for (int column : columns) {
            first[column + 1]++;
        }
        for (int column = 0; column < width; column++) {
            first[column + 1] += first[column];
        }
        SparseMatrix transposed = new SparseMatrix(first, new int[columns.length], new double[columns.length]);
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
