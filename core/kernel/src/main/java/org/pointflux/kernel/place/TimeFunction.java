package org.pointflux.kernel.place;

import java.util.function.DoubleUnaryOperator;
import org.pointflux.api.Field;

/**
 * A field that depends on time alone, by code that cannot be compiled, such as a search in a time series. A compiled loop
 * does not look into it, but calls it once whenever the time changes.
 */
public final class TimeFunction implements Field {
    private final DoubleUnaryOperator function;

    /** Takes a function that accepts any number, and always gives the same value at the same time. */
    public TimeFunction(DoubleUnaryOperator function) {
        this.function = function;
    }

    public double at(double time) {
        return function.applyAsDouble(time);
    }

    @Override
    public double at(double[] position, double time) {
        return at(time);
    }

    @Override
    public boolean dependsOnTime() {
        return true;
    }
}
