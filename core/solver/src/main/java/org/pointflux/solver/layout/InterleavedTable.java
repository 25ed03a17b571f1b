package org.pointflux.solver.layout;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;

/**
 * A table with a small array for each row (an array of structures). Where rows are visited out of order, it is twice as quick as columns, and a
 * plain flux can read it as it is. The loops take four columns at a time, since a loop over the few entries of one row
 * costs more to start than to run.
 */
public final class InterleavedTable {
    /** From one column of a block to the next. */
    private static final int NEXT = Columns.allocate(1, BlockFlux.MOST_EDGES).start(1);

    public final double[][] rows;
    private final int width;

    public InterleavedTable(int width, int capacity) {
        this.width = width;
        this.rows = new double[capacity][width];
    }

    /** Takes the first rows of a table. */
    public void load(int count, Columns table) {
        double[] source = table.array();
        int next = table.start(1) - table.start(0);
        int k = 0;
        for (; k + 4 <= width; k += 4) {
            int start = table.start(k);
            for (int i = 0; i < count; i++) {
                double[] row = rows[i];
                row[k + 3] = source[start + 3 * next + i];
                row[k + 2] = source[start + 2 * next + i];
                row[k + 1] = source[start + next + i];
                row[k] = source[start + i];
            }
        }
        for (; k < width; k++) {
            int start = table.start(k);
            for (int i = 0; i < count; i++) {
                rows[i][k] = source[start + i];
            }
        }
    }

    /** Adds the first rows to a table, and clears them. */
    public void drain(int count, Columns table) {
        double[] target = table.array();
        for (int k = 0; k < width; k++) {
            int start = table.start(k);
            for (int i = 0; i < count; i++) {
                target[start + i] += rows[i][k];
                rows[i][k] = 0;
            }
        }
    }

    /** Copies the first columns of some listed rows into a block. */
    void gather(int count, int[] listed, int first, int columns, Columns block) {
        int k = 0;
        for (; k + 4 <= columns; k += 4) {
            gatherFour(count, listed, first, k, block.array());
        }
        for (; k < columns; k++) {
            gatherOne(count, listed, first, k, block.array());
        }
    }

    /** Adds a block to some listed rows: its last column as it is, and the others times a sign. */
    public void scatter(int count, int[] listed, int first, Columns block, double sign) {
        int k = 0;
        if (width > 4) {
            scatterFourAndLast(count, listed, first, block.array(), sign);
            k = 4;
        } else {
            scatterOne(count, listed, first, width - 1, block.array(), 1);
        }
        for (; k < width - 1; k++) {
            scatterOne(count, listed, first, k, block.array(), sign);
        }
    }

    private void gatherFour(int count, int[] listed, int first, int k, double[] block) {
        int to = k * NEXT;
        for (int e = 0; e < count; e++) {
            double[] row = rows[listed[first + e]];
            double a = row[k];
            double d = row[k + 3];
            double b = row[k + 1];
            double c = row[k + 2];
            block[to + e] = a;
            block[to + NEXT + e] = b;
            block[to + 2 * NEXT + e] = c;
            block[to + 3 * NEXT + e] = d;
        }
    }

    private void gatherOne(int count, int[] listed, int first, int k, double[] block) {
        for (int e = 0; e < count; e++) {
            block[k * NEXT + e] = rows[listed[first + e]][k];
        }
    }

    private void scatterFourAndLast(int count, int[] listed, int first, double[] block, double sign) {
        int last = width - 1;
        for (int e = 0; e < count; e++) {
            double[] row = rows[listed[first + e]];
            row[3] += sign * block[3 * NEXT + e];
            row[2] += sign * block[2 * NEXT + e];
            row[1] += sign * block[NEXT + e];
            row[0] += sign * block[e];
            row[last] += block[last * NEXT + e];
        }
    }

    private void scatterOne(int count, int[] listed, int first, int k, double[] block, double sign) {
        for (int e = 0; e < count; e++) {
            rows[listed[first + e]][k] += sign * block[k * NEXT + e];
        }
    }
}
