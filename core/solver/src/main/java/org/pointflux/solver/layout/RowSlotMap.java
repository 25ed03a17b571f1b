package org.pointflux.solver.layout;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Maps a tile's rows to slots, as stretches that are contiguous in both. */
public final class RowSlotMap {
    public final int[] rows;
    public final int[] slots;
    public final int[] lengths;

    /** Takes the rows whose slots pass a test. */
    RowSlotMap(int[] slotOfRow, IntPredicate wanted) {
        int[] firstRows = new int[slotOfRow.length];
        int[] sizes = new int[slotOfRow.length];
        int count = 0;
        for (int row = 0; row < slotOfRow.length; row++) {
            if (wanted.test(slotOfRow[row])) {
                if (row == 0 || slotOfRow[row] != slotOfRow[row - 1] + 1 || !wanted.test(slotOfRow[row - 1])) {
                    firstRows[count++] = row;
                }
                sizes[count - 1]++;
            }
        }
        rows = Arrays.copyOf(firstRows, count);
        lengths = Arrays.copyOf(sizes, count);
        slots = Arrays.stream(rows).map(row -> slotOfRow[row]).toArray();
    }

    /** Copies from an array by slot into a column by row. */
    public void load(double[] bySlot, double[] column, int start) {
        for (int s = 0; s < rows.length; s++) {
            copy(bySlot, slots[s], column, start + rows[s], lengths[s]);
        }
    }

    private static void copy(double[] source, int from, double[] target, int to, int length) {
        if (length == 1) {
            target[to] = source[from];
        } else {
            System.arraycopy(source, from, target, to, length);
        }
    }
}
