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

    static void gather(int count, double[] source, int from, int[] rows, int first, double[] target, int to) {
        for (int e = 0; e < count; e++) {
            target[to + e] = source[from + rows[first + e]];
        }
    }

    /** Moves on to a run from a row, or to a list from a place in it. */
    void moveTo(int @Nullable [] list, int start, int length) {
        listed = list;
        first = start;
        count = length;
    }

    int row(int e) {
        return listed == null ? first + e : listed[first + e];
    }

    /** Points a window at these rows of a table, or at a copy of them in a block if they are not consecutive. */
    void show(Columns table, int columns, Columns block, Columns window) {
        if (listed == null) {
            window.moveTo(table, first);
        } else {
            copy(table, columns, window.moveTo(block, 0));
        }
    }

    void copy(Columns table, int columns, Columns block) {
        for (int column = 0; column < columns; column++) {
            if (listed == null) {
                System.arraycopy(table.array(), table.start(column) + first, block.array(), block.start(column), count);
            } else {
                gather(count, table.array(), table.start(column), listed, first, block.array(), block.start(column));
            }
        }
    }

    /** Adds a column of slopes times a column of the edges' geometry to a column of a block. */
    void extend(Columns slopes, int slope, Columns geometry, int offset, Columns block, int column) {
        int[] rows = listed;
        if (rows == null) {
            lanes.extend(
                    count,
                    slopes.array(),
                    slopes.start(slope) + first,
                    geometry.array(),
                    geometry.start(offset),
                    block.array(),
                    block.start(column));
            return;
        }
        for (int e = 0; e < count; e++) {
            block.set(column, e, block.get(column, e) + slopes.get(slope, rows[first + e]) * geometry.get(offset, e));
        }
    }

    /** Adds a column of amounts, times each edge's area and a sign, to the same column of the rows' sums. */
    void add(Columns amounts, int column, Columns geometry, int area, Columns sums, double sign) {
        int[] rows = listed;
        if (rows == null) {
            lanes.spread(
                    count,
                    amounts.array(),
                    amounts.start(column),
                    geometry.array(),
                    geometry.start(area),
                    sums.array(),
                    sums.start(column) + first,
                    sign);
            return;
        }
        double[] sum = sums.array();
        int start = sums.start(column);
        for (int e = 0; e < count; e++) {
            sum[start + rows[first + e]] += amounts.get(column, e) * geometry.get(area, e) * sign;
        }
    }
}
