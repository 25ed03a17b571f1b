package org.pointflux.solver.layout;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.Water;
import org.pointflux.solver.problem.Problem;

/**
 * Which of a tile's rows hold {@link Water} that can move. Nothing passes between two dry points, so their edges can be left out, and
 * that changes no bit of a result. For any other law, all rows count as wet.
 */
public final class WetRows {
    private final boolean mayBeDry;
    private final double dryDepth;
    private final double[] depths;

    /** For each row, how many of those before it are wet. */
    private final int[] wetBefore;

    WetRows(Problem problem, int capacity) {
        mayBeDry = problem.skipsDryLand();
        dryDepth = problem.law() instanceof Water water ? water.dryDepth() : 0;
        depths = new double[mayBeDry ? capacity : 0];
        wetBefore = new int[depths.length + 1];
    }

    /** Whether all of a tile's points and their neighbours are dry, in a state by slot. */
    public boolean isAllDry(Tile tile, double[][] state) {
        return mayBeDry && !tile.allRows.anyAbove(state[0], dryDepth);
    }

    /** Notes which rows are wet, for the questions below. */
    public void load(Tile tile, double[][] state) {
        if (!mayBeDry) {
            return;
        }
        tile.allRows.load(state[0], depths, 0);
        int count = 0;
        for (int row = 0; row < tile.rows; row++) {
            count += depths[row] > dryDepth ? 1 : 0;
            wetBefore[row + 1] = count;
        }
        Arrays.fill(wetBefore, tile.rows + 1, tile.paddedRows() + 1, count);
    }

    /** Whether any of some rows is wet. */
    public boolean isAnyWet(int[] rows) {
        for (int row : rows) {
            if (!mayBeDry || depths[row] > dryDepth) {
                return true;
            }
        }
        return false;
    }

    /** The mask, for {@link RowRanges}, of the vectors with a wet row among the first entries of a list. That must fill its last vector. */
    public long wetVectors(int[] rows, int count) {
        if (!mayBeDry) {
            return RowRanges.all(count);
        }
        long mask = 0;
        for (int first = 0; first < count; first += Columns.ROWS) {
            mask |= isDry(rows, first) ? 0 : 1L << (first / Columns.ROWS);
        }
        return mask;
    }

    /** The same for the edges with a wet end. One dry vector between wet ones costs less than a further range, and counts as wet. */
    public long wetVectors(EdgeBlock block) {
        if (!mayBeDry) {
            return RowRanges.all(block.count());
        }
        long mask = 0;
        for (int first = 0; first < block.count(); first += Columns.ROWS) {
            mask |= isDry(block.left, first) && isDry(block.right, first) ? 0 : 1L << (first / Columns.ROWS);
        }
        return mask | ((mask << 1) & (mask >>> 1));
    }

    private boolean isDry(EdgeEndpoints ends, int first) {
        int start = ends.first() + first;
        int[] listed = ends.listed();
        return listed == null ? wetBefore[start + Columns.ROWS] == wetBefore[start] : isDry(listed, start);
    }

    private boolean isDry(int[] listed, int start) {
        for (int k = start; k < start + Columns.ROWS; k++) {
            if (depths[listed[k]] > dryDepth) {
                return false;
            }
        }
        return true;
    }
}
