package org.pointflux.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Maps a tile's rows to slots, as stretches that are contiguous in both. */
final class Segments {
    final int[] rows;
    final int[] slots;
    final int[] lengths;

    /** Takes the rows whose slots pass a test. */
    Segments(int[] slotOfRow, IntPredicate wanted) {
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
    void load(double[] bySlot, double[] column, int start) {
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
