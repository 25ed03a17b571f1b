package org.pointflux.solver.layout;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;

/** The rows at one end of each edge in a block: consecutive ones in a run, and else listed ones. */
public final class EdgeEndpoints {
    private int @Nullable [] listed;
    private int first;
    private int count;

    /** Moves on to a run from a row, or to a list from a place in it. */
    void moveTo(int @Nullable [] list, int start, int length) {
        // Storing a reference costs more than comparing it, because of the garbage collector's write barrier.
        if (listed != list) {
            listed = list;
        }
        first = start;
        count = length;
    }

    /** The list of rows, or null in a run. */
    public int @Nullable [] listed() {
        return listed;
    }

    /** The block's first place in the list, or a run's first row. */
    public int first() {
        return first;
    }

    public int row(int e) {
        return listed == null ? first + e : listed[first + e];
    }

    /** Points a window at these rows of a table, or at a copy of them in a block if they are not consecutive. */
    public void view(RowTable table, int columns, Columns block, Columns window) {
        if (listed == null) {
            window.moveTo(table.columns, first);
        } else {
            table.gather(count, listed, first, columns, window.moveTo(block, 0));
        }
    }

    /** Copies these rows of a table's first columns into a block. */
    public void copy(RowTable table, int columns, Columns block) {
        if (listed != null) {
            table.gather(count, listed, first, columns, block);
            return;
        }
        for (int k = 0; k < columns; k++) {
            System.arraycopy(
                    table.columns.array(), table.columns.start(k) + first, block.array(), block.start(k), count);
        }
    }
}
