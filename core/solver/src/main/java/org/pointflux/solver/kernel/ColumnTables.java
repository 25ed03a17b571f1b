package org.pointflux.solver.kernel;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;

/** Reading, writing and padding the rows of {@link Columns}. */
public final class ColumnTables {
    private ColumnTables() {}

    /** A number of rows, rounded up to whole vectors. */
    public static int padded(int count) {
        return (count + Columns.ROWS - 1) / Columns.ROWS * Columns.ROWS;
    }

    /** Fills the rows that only complete a vector with copies of the first, which are admissible if it is. */
    public static void pad(Columns table, int columns, int from, int to) {
        for (int k = 0; k < columns; k++) {
            Arrays.fill(table.array(), table.start(k) + from, table.start(k) + to, table.get(k, 0));
        }
    }

    public static void read(Columns table, int row, double[] values) {
        for (int column = 0; column < values.length; column++) {
            values[column] = table.get(column, row);
        }
    }

    /** Copies one row of a table that has an array for each column to the start of some values. */
    public static void read(double[][] table, int row, double[] values) {
        for (int column = 0; column < table.length; column++) {
            values[column] = table[column][row];
        }
    }

    public static void write(double[] values, Columns table, int row) {
        for (int column = 0; column < values.length; column++) {
            table.set(column, row, values[column]);
        }
    }
}
