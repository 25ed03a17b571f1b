package org.pointflux.linear;

import java.util.Arrays;

/** Sums the entries of one sparse row by index. Adding and clearing take constant time, whatever the length of the row. */
final class SparseAccumulator {
    /** Where each index lies among the entries. A stale value is recognised, so this is never cleared. */
    private final int[] placeOf;

    private int[] indices = new int[64];
    private double[] values = new double[64];
    private int size;

    SparseAccumulator(int length) {
        placeOf = new int[length];
    }

    void add(int index, double value) {
        int place = placeOf[index];
        if (place < size && indices[place] == index) {
            values[place] += value;
            return;
        }
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        placeOf[index] = size;
        indices[size] = index;
        values[size++] = value;
    }

    int size() {
        return size;
    }

    int index(int place) {
        return indices[place];
    }

    double value(int place) {
        return values[place];
    }

    void clear() {
        size = 0;
    }
}
