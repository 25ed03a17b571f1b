package org.pointflux.solver.layout;

import org.jspecify.annotations.Nullable;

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

    public int count() {
        return count;
    }

    public int row(int e) {
        return listed == null ? first + e : listed[first + e];
    }
}
