package org.pointflux.solver;

import org.pointflux.api.physics.Columns;

/** Values for each row of a tile: in columns, and in records too once many rows have been asked for out of order. */
final class RowTable {
    final Columns columns;
    private final Records records;
    private int rows;
    private boolean mostlyLoose;
    private boolean mirrored;

    RowTable(int width, int capacity) {
        columns = Columns.allocate(width, capacity);
        records = new Records(width, width == 0 ? 0 : capacity);
    }

    /** Says that the columns now hold a tile's rows. */
    void renew(Tile tile) {
        rows = Rows.reach(tile.rows);
        mostlyLoose = tile.isMostlyLoose();
        mirrored = false;
    }

    Records records() {
        if (!mirrored) {
            records.load(rows, columns);
            mirrored = true;
        }
        return records;
    }

    /** Copies the first columns of some listed rows into a block. */
    void gather(int count, int[] listed, int first, int width, Columns block) {
        if (mostlyLoose) {
            records().gather(count, listed, first, width, block);
            return;
        }
        for (int k = 0; k < width; k++) {
            gather(count, columns.array(), columns.start(k), listed, first, block.array(), block.start(k));
        }
    }

    static void gather(int count, double[] source, int from, int[] rows, int first, double[] target, int to) {
        for (int e = 0; e < count; e++) {
            target[to + e] = source[from + rows[first + e]];
        }
    }
}
