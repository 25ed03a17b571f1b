package org.pointflux.api;

import java.util.List;
import java.util.Map;

/**
 * What every provider declares about itself. Validation, help and the reference page all come from this one
 * declaration.
 */
public interface Component {
    /** {@return the name that selects this component in a case file, such as {@code hllc}} */
    String name();

    /** {@return one sentence for listings} */
    String description();

    /** {@return the options that this component takes} */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Checks values against this component's options.
     *
     * @param values the values by option name
     * @return the values, with defaults filled in
     * @throws InputException if a value is unknown, missing, of the wrong type or out of range
     */
    default Settings settings(Map<String, ?> values) {
        return Settings.of(options(), values);
    }
}
