package org.pointflux.boundaries;

import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;

/** The value of an option that must be positive and finite, such as an absolute pressure. */
record PositiveField(String key, Field field) {
    /** Refuses a constant that is not positive. An expression is checked wherever it is evaluated. */
    static PositiveField of(Settings settings, Option<Field> option) {
        PositiveField given = new PositiveField(option.name(), settings.get(option));
        given.field.constantValue().ifPresent(value -> {
            if (!isAllowed(value)) {
                throw InputException.at(given.key, given.complaint(value) + ".");
            }
        });
        return given;
    }

    /** The value, or NaN if it is not allowed. That spoils the ghost state, and the solver then asks for the {@link #fault}. */
    double at(double[] position, double time) {
        double value = field.at(position, time);
        return isAllowed(value) ? value : Double.NaN;
    }

    Optional<String> fault(double[] position, double time) {
        double value = field.at(position, time);
        return isAllowed(value) ? Optional.empty() : Optional.of(complaint(value));
    }

    private static boolean isAllowed(double value) {
        return value > 0 && value < Double.POSITIVE_INFINITY;
    }

    private String complaint(double value) {
        return key + " is on an absolute scale, and must be finite and above 0; it is " + Messages.number(value);
    }
}
