package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;

/** One thread's copy of a tile's rows. */
final class Rows {
    final RowTable states;
    /** At second order: the sloped variables, and for each its slope along each axis. */
    final RowTable sloped;

    final RowTable slopes;
    /** 1 for each point whose edges take the low-order flux. */
    final double[] marks;

    final Sums sums;

    private final Kernel kernel;
    private final boolean secondOrder;

    Rows(Problem problem, int capacity, Kernel kernel) {
        this.kernel = kernel;
        secondOrder = problem.sloped();
        states = new RowTable(problem.law().stateSize(), capacity);
        sloped = new RowTable(secondOrder ? problem.stored() : 0, capacity);
        slopes = new RowTable(secondOrder ? problem.stored() * problem.dimension() : 0, capacity);
        marks = new double[capacity];
        sums = new Sums(problem, capacity, kernel.lanes);
    }

    /** Runs are padded, and reach past the last row. */
    static int reach(int rows) {
        return Kernel.padded(rows) + Columns.ROWS;
    }

    /** Fills the rows that only complete a vector with copies of the first, which are admissible if it is. */
    static void pad(Columns table, int columns, int from, int to) {
        for (int k = 0; k < columns; k++) {
            Arrays.fill(table.array(), table.start(k) + from, table.start(k) + to, table.get(k, 0));
        }
    }

    void loadStates(Tile tile, double[][] register) {
        load(tile, register, states);
        kernel.derive(reach(tile.rows), states.columns);
        if (secondOrder) {
            kernel.toSloped(reach(tile.rows), states.columns, sloped.columns);
            sloped.renew(tile);
        }
    }

    void loadSlopes(Tile tile, Store store) {
        load(tile, store.slopes, slopes);
    }

    /** Says whether a mark bears on the tile. */
    boolean loadMarks(Tile tile, double[] bySlot) {
        Arrays.fill(marks, 0);
        tile.allRows.load(bySlot, marks, 0);
        boolean any = false;
        for (double mark : marks) {
            any |= mark != 0;
        }
        for (TileFace face : tile.faces) {
            any |= face.partnerSlot >= 0 && bySlot[face.partnerSlot] != 0;
        }
        return any;
    }

    private static void load(Tile tile, double[][] bySlot, RowTable table) {
        for (int k = 0; k < bySlot.length; k++) {
            tile.allRows.load(bySlot[k], table.columns.array(), table.columns.start(k));
        }
        pad(table.columns, bySlot.length, tile.rows, reach(tile.rows));
        table.renew(tile);
    }
}
