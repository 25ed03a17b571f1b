package org.pointflux.kernel;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.code.Bindings;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Place.Step;
import org.pointflux.kernel.graph.Store;

/** Some columns that a {@link Loop} reads or writes. Its body sees one row of them at a time, in {@link #values}. */
public final class Operand {
    /** What a body does with the values. */
    enum Access {
        READ,
        WRITE,
        UPDATE,
        ADD,
        RAISE
    }

    public final double[] values;

    final Access access;
    final Step step;

    /** From one column to the next, or 0 if each has a base of its own. */
    final int stride;

    private final Bindings bindings;
    private final int base;
    private final int baseOfValues;

    /** How many columns are bound. */
    int columns;

    Operand(Bindings bindings, Access access, Step step, int width, int stride) {
        this.bindings = bindings;
        this.access = access;
        this.step = step;
        this.stride = stride;
        values = new double[width];
        columns = width;
        base = bindings.add(stride > 0 ? 1 : width + (step == Step.FIXED ? Place.SPARE_COLUMNS : 0));
        baseOfValues = bindings.add(1);
        bindings.bind(baseOfValues, values, 0);
        if (step == Step.UNIFORM) {
            bindings.bind(base, values, 0);
        } else if (step == Step.LANES) {
            bindings.bind(base, new double[width * stride], 0);
            Arrays.fill(bindings.array(base), Double.NEGATIVE_INFINITY);
        }
    }

    /** Points it at a table, whose row of this number becomes the loop's first. */
    public void at(Columns table, int row) {
        at(table, 0, row);
    }

    /** The same, from one of the table's columns on. */
    public void at(Columns table, int column, int row) {
        if (stride == 0) {
            bindEachColumn(table, column, row);
        } else if (Loop.stride(table) == stride) {
            bindings.bind(base, table.array(), table.start(column) + row);
        } else {
            throw new IllegalArgumentException("The table's columns are not " + stride + " apart");
        }
    }

    /** The same for a table with an array for each column. */
    public void at(double[][] table, int column, int row) {
        for (int k = 0; k < columns; k++) {
            at(k, table[column + k], row);
        }
    }

    /** Points one of its columns at an array. */
    public void at(int column, double[] array, int index) {
        if (stride > 0 && column > 0) {
            throw new IllegalArgumentException("The columns lie " + stride + " apart in one array");
        }
        bindings.bind(base + column, array, index);
    }

    /** Of a tally, the greatest value since it was last asked for. A zero has no sign. */
    public double takeGreatest(int column) {
        double[] lanes = bindings.array(base);
        double greatest = Double.NEGATIVE_INFINITY;
        for (int at = column * stride; at < (column + 1) * stride; at++) {
            greatest = lanes[at] > greatest ? lanes[at] : greatest;
        }
        Arrays.fill(lanes, column * stride, (column + 1) * stride, Double.NEGATIVE_INFINITY);
        return greatest + 0.0;
    }

    private void bindEachColumn(Columns table, int column, int row) {
        for (int k = 0; k < columns; k++) {
            bindings.bind(base + k, table.array(), table.start(column + k) + row);
        }
    }

    Place place(int column) {
        return stride > 0 ? new Place(step, base, column * stride) : new Place(step, base + column, 0);
    }

    /** Where the body sees a column. */
    Place placeOfValue(int column) {
        return new Place(Step.LANES, baseOfValues, column);
    }

    Store.Mode mode() {
        return switch (access) {
            case ADD -> Store.Mode.ADD;
            case RAISE -> Store.Mode.RAISE;
            default -> Store.Mode.REPLACE;
        };
    }

    boolean isRead() {
        return access == Access.READ || access == Access.UPDATE;
    }

    void read(int row) {
        for (int k = 0; isRead() && step != Step.UNIFORM && k < values.length; k++) {
            values[k] = array(k)[index(k, row)];
        }
    }

    void write(int row) {
        for (int k = 0; access != Access.READ && k < values.length; k++) {
            write(values[k], array(k), index(k, step == Step.LANES ? 0 : row));
        }
    }

    private void write(double value, double[] array, int at) {
        if (access == Access.ADD) {
            array[at] += value;
        } else if (access != Access.RAISE || array[at] < value) {
            array[at] = value;
        }
    }

    double[] array(int column) {
        return bindings.array(stride > 0 ? base : base + column);
    }

    int index(int column, int row) {
        return bindings.index(stride > 0 ? base : base + column, row, step) + column * stride;
    }
}
