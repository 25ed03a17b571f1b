package org.pointflux.kernel.code;

import java.util.Arrays;
import org.pointflux.kernel.graph.Place;

/** For one thread's loop, the array and the origin of each base. */
public final class Bindings {
    /** The bases of the scratch space for spills, and of the values that are the same in all rows. */
    static final int SPILLS = 0;

    static final int UNIFORMS = 1;

    double[][] arrays = {{}, {}};

    /** The last one is that of the list. */
    int[] origins = new int[arrays.length + 1];

    int[] list = {};
    int[] pairedList = {};

    /** Adds some bases, and returns the first. */
    public int add(int count) {
        int first = arrays.length;
        arrays = Arrays.copyOf(arrays, first + count);
        origins = Arrays.copyOf(origins, first + count + 1);
        return first;
    }

    public void bind(int base, double[] array, int origin) {
        // Storing a reference costs more than comparing it, because of the garbage collector's write barrier.
        if (arrays[base] != array) {
            arrays[base] = array;
        }
        origins[base] = origin;
    }

    public void list(int[] rows, int first) {
        if (list != rows) {
            list = rows;
        }
        origins[arrays.length] = first;
    }

    public void pair(int[] rows) {
        if (pairedList != rows) {
            pairedList = rows;
        }
    }

    double get(Place place, int row) {
        return arrays[place.base()][origins[place.base()] + place.offset() + row];
    }

    void set(Place place, int row, double value) {
        arrays[place.base()][origins[place.base()] + place.offset() + row] = value;
    }

    public double[] array(int base) {
        return arrays[base];
    }

    /** Where a base has a row: its place in the array, or, if the rows are listed, that of the one in the list. */
    public int index(int base, int row, Place.Step step) {
        int[] rows = step == Place.Step.PAIRED ? pairedList : list;
        return origins[base] + (step.isListed() ? rows[origins[arrays.length] + row] : row);
    }
}
