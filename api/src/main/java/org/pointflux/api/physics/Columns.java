package org.pointflux.api.physics;

/**
 * A movable window on a table of numbers. The rows of a column lie side by side in {@link #array()}, from {@link
 * #start}, and the starts are evenly spaced; nothing else about the layout is promised. A block method must not move
 * the windows that it is given.
 */
public final class Columns {
    /** Blocks have a multiple of this many rows, so a loop over vectors of up to 512 bits needs no remainder. */
    public static final int ROWS = 8;

    private double[] array;
    private int origin;
    private int stride;

    private Columns(double[] array, int stride) {
        this.array = array;
        this.stride = stride;
    }

    /**
     * Makes a table of zeros.
     *
     * @param columns the number of columns
     * @param rows the number of rows
     * @return a window on all of it
     */
    public static Columns allocate(int columns, int rows) {
        // An odd number of cache lines between columns keeps them from competing for one cache set.
        int stride = ((rows + ROWS - 1) / ROWS | 1) * ROWS;
        return new Columns(new double[Math.multiplyExact(columns, stride)], stride);
    }

    /** {@return the array that holds the numbers} */
    public double[] array() {
        return array;
    }

    /**
     * {@return the place in the array of a column's first row}
     *
     * @param column the column, from 0
     */
    public int start(int column) {
        return origin + column * stride;
    }

    /**
     * {@return one number}
     *
     * @param column the column, from 0
     * @param row the row, from 0
     */
    public double get(int column, int row) {
        return array[start(column) + row];
    }

    /**
     * Sets one number.
     *
     * @param column the column, from 0
     * @param row the row, from 0
     * @param value the number
     */
    public void set(int column, int row, double value) {
        array[start(column) + row] = value;
    }

    /**
     * Moves this window onto another's table.
     *
     * @param table the other window
     * @param row its row that becomes this window's first
     * @return this window
     */
    public Columns moveTo(Columns table, int row) {
        if (array != table.array) {
            array = table.array;
        }
        origin = table.origin + row;
        stride = table.stride;
        return this;
    }
}
