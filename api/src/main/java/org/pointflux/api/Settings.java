package org.pointflux.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Values that have been checked against a component's options. */
public final class Settings {
    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = values;
    }

    /**
     * Checks values against options.
     *
     * @param options the options that exist
     * @param values the values by option name: numbers, strings, booleans, paths, fields, functions, or lists of them
     * @return the checked values
     * @throws InputException if a value is unknown, missing, of the wrong type or out of range
     */
    public static Settings of(List<Option<?>> options, Map<String, ?> values) {
        List<String> names = options.stream().map(Option::name).toList();
        for (String key : values.keySet()) {
            if (!names.contains(key)) {
                throw InputException.at(key, Messages.unknown("option", key, names));
            }
        }
        Map<String, Object> checked = new HashMap<>();
        for (Option<?> option : options) {
            Object value = values.get(option.name());
            if (value != null) {
                option.replaces().filter(values::containsKey).ifPresent(other -> {
                    throw InputException.at(option.name(), "give " + other + " or " + option.name() + ", not both.");
                });
                checked.put(option.name(), option.read(value));
            } else if (option.isRequired()) {
                throw new InputException(
                        option.name() + " is missing: give " + option.expected() + ". " + option.description());
            }
        }
        return new Settings(checked);
    }

    /**
     * Reads an option that is required or has a default.
     *
     * @param <T> the type of its value
     * @param option the option
     * @return the value given, or else the default
     */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new IllegalArgumentException(
                        option.name() + " has no value: list it in options(), or read it with find()"));
    }

    /**
     * Reads an option that may have no value.
     *
     * @param <T> the type of its value
     * @param option the option
     * @return the value given, or else the default, or else nothing
     */
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(values.get(option.name())).map(option::read).or(option::defaultValue);
    }

    /**
     * Reads an option that holds one number for each dimension.
     *
     * @param option the option, which is required or has a default
     * @param dimension the number of dimensions
     * @return the vector
     * @throws InputException if it has another length
     */
    public double[] vector(Option<double[]> option, int dimension) {
        double[] vector = get(option);
        if (vector.length != dimension) {
            throw InputException.at(
                    option.name(),
                    option.name() + " needs one number for each dimension, which makes " + dimension + "; it has "
                            + vector.length + ".");
        }
        return vector.clone();
    }
}
