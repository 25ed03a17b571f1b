package org.pointflux.solver.layout;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Maps a tile's rows to slots, as stretches that are contiguous in both. */
public final class RowSlotMap {
    /** A shorter stretch is copied row by row, which saves a call and a mispredicted branch. */
    private static final int SHORTEST_COPY = 12;

    public final int[] rows;
    public final int[] slots;
    public final int[] lengths;

    /** The places of the long stretches in those lists, and the rows and slots of all others. */
    private final int[] longOnes;

    private final int[] singleRows;
    private final int[] singleSlots;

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
        longOnes =
                IntStream.range(0, count).filter(s -> sizes[s] >= SHORTEST_COPY).toArray();
        IntStream.Builder singles = IntStream.builder();
        for (int s = 0; s < count; s++) {
            for (int k = 0; sizes[s] < SHORTEST_COPY && k < sizes[s]; k++) {
                singles.add(rows[s] + k);
            }
        }
        singleRows = singles.build().toArray();
        singleSlots = Arrays.stream(singleRows).map(row -> slotOfRow[row]).toArray();
    }

    /** Copies from an array by slot into a column by row. */
    public void load(double[] bySlot, double[] column, int start) {
        for (int s : longOnes) {
            System.arraycopy(bySlot, slots[s], column, start + rows[s], lengths[s]);
        }
        for (int k = 0; k < singleRows.length; k++) {
            column[start + singleRows[k]] = bySlot[singleSlots[k]];
        }
    }

    /** Whether any row's value in an array by slot is above a bound. */
    boolean anyAbove(double[] bySlot, double bound) {
        for (int s = 0; s < slots.length; s++) {
            for (int slot = slots[s], end = slot + lengths[s]; slot < end; slot++) {
                if (bySlot[slot] > bound) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Writes the slot of each row into a list by row. */
    public void listSlots(int[] byRow) {
        for (int s = 0; s < rows.length; s++) {
            for (int k = 0; k < lengths[s]; k++) {
                byRow[rows[s] + k] = slots[s] + k;
            }
        }
    }
}
