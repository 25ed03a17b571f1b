package org.pointflux.linear;

import java.util.Arrays;
import org.pointflux.api.Context;

/**
 * Finds the runs of an unweighted Laplacian: consecutive rows whose neighbours lie at the same offsets, as nearly all do
 * on a lattice. A run is multiplied diagonal by diagonal, which reads no indices and lets the sums of its rows overlap.
 * Each row still adds its terms in its own order, so the product has the same bits with and without runs.
 */
final class RowRuns {
    /** Starting the loops of a shorter run costs more than they save. */
    static final int SHORTEST = 8;

    /** A longer run is cut, so that its part of the product stays in the first-level cache. */
    private static final int LONGEST = 512;

    private static final int DIAGONALS = 4;

    /** Java vectorises only a loop whose arrays share one index, so the diagonals' values are copied into these. */
    private static final ThreadLocal<double[][]> SCRATCH =
            ThreadLocal.withInitial(() -> new double[2 + DIAGONALS][LONGEST]);

    private final int[] start;
    private final int[] neighbours;

    /** For each row, how many of the rows that follow it have its offsets. */
    private final short[] repeats;

    RowRuns(int[] start, int[] neighbours, Context context) {
        this.start = start;
        this.neighbours = neighbours;
        this.repeats = new short[start.length - 1];
        context.forRanges(repeats.length, (from, to) -> {
            for (int row = to - 2; row >= from; row--) {
                repeats[row] = (short) (isRepeated(row) ? Math.min(LONGEST - 1, repeats[row + 1] + 1) : 0);
            }
        });
    }

    private boolean isRepeated(int row) {
        int length = start[row + 1] - start[row];
        if (start[row + 2] - start[row + 1] != length) {
            return false;
        }
        for (int k = start[row]; k < start[row + 1]; k++) {
            if (neighbours[k + length] != neighbours[k] + 1) {
                return false;
            }
        }
        return true;
    }

    /** One past the last row of the run that starts at a row. */
    int end(int row) {
        return row + 1 + repeats[row];
    }

    /** Writes the product's rows in a range, which must lie within one run. */
    void multiply(double[] x, double[] product, int from, int to) {
        double[][] scratch = SCRATCH.get();
        double[] sums = scratch[0];
        double[] own = scratch[1];
        int rows = to - from;
        Arrays.fill(sums, 0, rows, 0);
        System.arraycopy(x, from, own, 0, rows);
        for (int k = start[from]; k < start[from + 1]; k += DIAGONALS) {
            for (int d = 0; d < DIAGONALS; d++) {
                // A row's own value stands in for a missing neighbour, and adds nothing.
                System.arraycopy(x, k + d < start[from + 1] ? neighbours[k + d] : from, scratch[2 + d], 0, rows);
            }
            addDifferences(scratch, rows);
        }
        System.arraycopy(sums, 0, product, from, rows);
    }

    private static void addDifferences(double[][] scratch, int rows) {
        double[] sums = scratch[0];
        double[] own = scratch[1];
        double[] a = scratch[2];
        double[] b = scratch[3];
        double[] c = scratch[4];
        double[] d = scratch[5];
        for (int i = 0; i < rows; i++) {
            sums[i] = sums[i] + (own[i] - a[i]) + (own[i] - b[i]) + (own[i] - c[i]) + (own[i] - d[i]);
        }
    }
}
