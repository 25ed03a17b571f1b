package org.pointflux.kernel.place;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.pointflux.api.Field;

/**
 * A field that depends on place alone, by code that cannot be compiled, such as a search for the nearest wall. A
 * compiled loop does not look into it, but calls it once for each row and keeps the values.
 */
public final class PlaceFunction implements Field {
    private final int dimension;
    private final ToDoubleFunction<double[]> function;

    /** Takes a function of so many coordinates, all finite, that always gives the same value at the same place. */
    public PlaceFunction(int dimension, ToDoubleFunction<double[]> function) {
        this.dimension = dimension;
        this.function = function;
    }

    public int dimension() {
        return dimension;
    }

    @Override
    public double at(double[] position, double time) {
        double[] place = Arrays.copyOf(position, dimension);
        for (double coordinate : place) {
            if (!Double.isFinite(coordinate)) {
                return Double.NaN;
            }
        }
        return function.applyAsDouble(place);
    }
}
