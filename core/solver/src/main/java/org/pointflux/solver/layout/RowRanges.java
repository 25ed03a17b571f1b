package org.pointflux.solver.layout;

import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.ColumnTables;

/** A cursor over the ranges of rows that need work. It goes by whole vectors, each of which has one bit in a mask. */
public final class RowRanges {
    private long left;
    private int count;
    private int from;
    private int to;

    /** The mask of all the vectors that hold some rows. */
    static long all(int rows) {
        return (1L << (ColumnTables.padded(rows) / Columns.ROWS)) - 1;
    }

    /** Stands before the first range among some rows. */
    public void start(long mask, int rows) {
        left = mask;
        count = rows;
    }

    /** Moves to the next range, and says whether there is one. */
    public boolean next() {
        if (left == 0) {
            return false;
        }
        int first = Long.numberOfTrailingZeros(left);
        int end = first + Long.numberOfTrailingZeros(~(left >>> first));
        left &= -1L << end;
        from = first * Columns.ROWS;
        to = Math.min(count, end * Columns.ROWS);
        return true;
    }

    public int from() {
        return from;
    }

    /** One past the range's last row. */
    public int to() {
        return to;
    }
}
