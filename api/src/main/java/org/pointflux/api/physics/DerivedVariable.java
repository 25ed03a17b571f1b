package org.pointflux.api.physics;

import java.util.OptionalInt;

/** A variable that follows from a state, such as the height of a water surface. */
public interface DerivedVariable {
    /** {@return its name in output and in case files} */
    String name();

    /**
     * {@return its value}
     *
     * @param state a complete state
     */
    double of(double[] state);

    /** {@return the index of a primitive variable that users may leave out if they give this one} */
    default OptionalInt replaces() {
        return OptionalInt.empty();
    }

    /**
     * {@return the primitive variable that this one replaces}
     *
     * @param value the value of this variable
     * @param state a state of which only the fixed fields are set
     */
    default double toPrimitive(double value, double[] state) {
        return value;
    }
}
