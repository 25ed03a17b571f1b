package org.pointflux.api;

import java.util.OptionalDouble;

/** A number that depends on place and time. A field is called from several threads, and should not allocate. */
@FunctionalInterface
public interface Field {
    /**
     * Evaluates the field.
     *
     * @param position one coordinate for each dimension; it must not be changed or kept
     * @param time the time
     * @return the value there and then
     */
    double at(double[] position, double time);

    /** {@return the value, if it is known to be the same everywhere and always} */
    default OptionalDouble constantValue() {
        return OptionalDouble.empty();
    }

    /**
     * {@return whether the field declares that it depends on time} A case file's expression does if it uses {@code t},
     * other than in a product with 0.
     */
    default boolean dependsOnTime() {
        return false;
    }

    /**
     * Makes a field that never varies.
     *
     * @param value its value
     * @return the field
     */
    static Field constant(double value) {
        return new Field() {
            @Override
            public double at(double[] position, double time) {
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
