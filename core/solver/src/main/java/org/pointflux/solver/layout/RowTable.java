package org.pointflux.solver.layout;

import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.ColumnTables;

/** Values for each row of a tile. They lie in columns; a copy is interleaved once many rows are asked for out of order. */
public final class RowTable {
    public final Columns columns;

    private final InterleavedTable interleaved;
    private int rows;
    private boolean mostlyGathered;
    private boolean copyIsCurrent;

    public RowTable(int width, int capacity) {
        columns = Columns.allocate(width, capacity);
        interleaved = new InterleavedTable(width, capacity);
    }

    /** Fills the first columns from arrays by slot. */
    public void load(Tile tile, double[][] bySlot) {
        for (int k = 0; k < bySlot.length; k++) {
            tile.allRows.load(bySlot[k], columns.array(), columns.start(k));
        }
        ColumnTables.pad(columns, bySlot.length, tile.rows, tile.paddedRows());
        nowHolds(tile);
    }

    /** Takes note that the columns have been filled with a tile's rows. */
    public void nowHolds(Tile tile) {
        rows = tile.paddedRows();
        mostlyGathered = tile.isMostlyGathered();
        copyIsCurrent = false;
    }

    public InterleavedTable interleaved() {
        if (!copyIsCurrent) {
            interleaved.load(rows, columns);
            copyIsCurrent = true;
        }
        return interleaved;
    }

    /** Copies the first columns of some listed rows, each into its own array. Two columns share each look at the list. */
    public void gather(int[] listed, double[][] targets) {
        double[] source = columns.array();
        int k = 0;
        for (; k + 1 < targets.length; k += 2) {
            double[] first = targets[k];
            double[] second = targets[k + 1];
            int firstStart = columns.start(k);
            int secondStart = columns.start(k + 1);
            for (int e = 0; e < listed.length; e++) {
                int row = listed[e];
                first[e] = source[firstStart + row];
                second[e] = source[secondStart + row];
            }
        }
        if (k < targets.length) {
            gather(listed.length, source, columns.start(k), listed, 0, targets[k], 0);
        }
    }

    /** Copies the first columns of some listed rows into a block. */
    void gather(int count, int[] listed, int first, int width, Columns block) {
        if (mostlyGathered) {
            interleaved().gather(count, listed, first, width, block);
            return;
        }
        for (int k = 0; k < width; k++) {
            gather(count, columns.array(), columns.start(k), listed, first, block.array(), block.start(k));
        }
    }

    private static void gather(int count, double[] source, int from, int[] rows, int first, double[] target, int to) {
        for (int e = 0; e < count; e++) {
            target[to + e] = source[from + rows[first + e]];
        }
    }
}
