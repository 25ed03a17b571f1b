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

    /** Copies one column's values in some listed rows. */
    public void gather(int column, int[] listed, double[] target) {
        gather(listed.length, columns.array(), columns.start(column), listed, 0, target, 0);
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
