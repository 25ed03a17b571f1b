package org.pointflux.api;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A number that depends on one other, as a viscosity does on the temperature. It is the value of an {@link Option#function}.
 * It is called from several threads, and should not allocate.
 */
@FunctionalInterface
public interface ScalarFunction extends DoubleUnaryOperator {
    /** {@return the value, if it is known to be the same for all arguments} */
    default OptionalDouble constantValue() {
        return OptionalDouble.empty();
    }

    /**
     * Makes a function that never varies.
     *
     * @param value its value
     * @return the function
     */
    static ScalarFunction constant(double value) {
        return new ScalarFunction() {
            @Override
            public double applyAsDouble(double argument) {
                return value;
            }

            @Override
            public OptionalDouble constantValue() {
                return OptionalDouble.of(value);
            }

            @Override
            public String toString() {
                return Messages.number(value);
            }
        };
    }
}
