package org.pointflux.kernel.trace;

import java.lang.reflect.Array;

/**
 * That an array from before the trace still has the elements that were built into the code. Its field is final, but its
 * elements are not, and a program may change them between steps.
 */
public final class Assumption {
    private final Object array;
    private final Object copy;

    /** The range of the elements that were read. */
    private int from = Integer.MAX_VALUE;

    private int to;

    Assumption(Object array) {
        this.array = array;
        int length = Array.getLength(array);
        copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
    }

    void cover(int index) {
        from = Math.min(from, index);
        to = Math.max(to, index + 1);
    }

    public boolean holds() {
        for (int k = from; k < to; k++) {
            if (!isUnchanged(k)) {
                return false;
            }
        }
        return true;
    }

    private boolean isUnchanged(int k) {
        if (array instanceof double[] numbers) {
            return Double.compare(numbers[k], ((double[]) copy)[k]) == 0;
        } else if (array instanceof int[] numbers) {
            return numbers[k] == ((int[]) copy)[k];
        } else if (array instanceof boolean[] flags) {
            return flags[k] == ((boolean[]) copy)[k];
        } else if (array instanceof Object[] objects) {
            return objects[k] == ((Object[]) copy)[k];
        }
        return Array.get(array, k).equals(Array.get(copy, k));
    }
}
