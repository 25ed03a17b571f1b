package org.pointflux.solver;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;

/** One end of each edge in a block: consecutive rows in a run, and else listed ones. */
final class Ends {
    private final Lanes lanes;
    private int @Nullable [] listed;
    private int first;
    private int count;

    Ends(Lanes lanes) {
        this.lanes = lanes;
    }

    /** Moves on to a run from a row, or to a list from a place in it. */
    void moveTo(int @Nullable [] list, int start, int length) {
        if (listed != list) {
            listed = list;
        }
        first = start;
        count = length;
    }

    int row(int e) {
        return listed == null ? first + e : listed[first + e];
    }

    /** Points a window at these rows of a table, or at a copy of them in a block if they are not consecutive. */
    void show(RowTable table, int columns, Columns block, Columns window) {
        if (listed == null) {
            window.moveTo(table.columns, first);
        } else {
            table.gather(count, listed, first, columns, window.moveTo(block, 0));
        }
    }

    void copy(RowTable table, int columns, Columns block) {
        if (listed != null) {
            table.gather(count, listed, first, columns, block);
            return;
        }
        for (int k = 0; k < columns; k++) {
            System.arraycopy(
                    table.columns.array(), table.columns.start(k) + first, block.array(), block.start(k), count);
        }
    }

    /** Points a window at the sums of these rows, or at a cleared block if they are not consecutive. */
    void open(Columns sums, int columns, Columns block, Columns window) {
        if (listed == null) {
            window.moveTo(sums, first);
        } else {
            for (int k = 0; k < columns; k++) {
                lanes.clear(count, block.array(), block.start(k));
            }
            window.moveTo(block, 0);
        }
    }

    /** Hands on what was added to the block of {@link #open}. */
    void close(Sums sums, Columns block, boolean leaves) {
        if (listed != null) {
            sums.scatter(count, listed, first, block, leaves);
        }
    }
}
