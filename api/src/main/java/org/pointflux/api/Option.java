package org.pointflux.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A typed option of a component. It is required unless it has a default or is marked optional.
 *
 * <pre>{@code
 * static final Option<Double> GAMMA = Option.number("gamma", "The ratio of specific heats.").above(1).orElse(1.4);
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    /** What a case file must hold for an option. Later releases may add types. */
    public enum Type {
        /** A finite number. */
        NUMBER,
        /** A whole number. */
        INTEGER,
        /** True or false. */
        FLAG,
        /** A string. */
        TEXT,
        /** A list of strings. */
        TEXTS,
        /** A list of finite numbers. */
        NUMBERS,
        /** A list of lists of finite numbers. */
        POINTS,
        /** The name of a file, relative to the case file. */
        PATH,
        /** A number, or an expression in place and time. */
        FIELD,
        /** A table of further options, or a list of their values in order. */
        TABLE,
        /** A list of such tables. */
        TABLES,
        /** A list of numbers or expressions in place and time. */
        FIELDS,
        /** A number, or an expression in one {@linkplain #variable() variable}. */
        FUNCTION
    }

    private record Reader<T>(
            Type type,
            String expected,
            Function<Object, Optional<T>> read,
            List<Option<?>> members,
            Optional<String> variable) {
        Reader(Type type, String expected, Function<Object, Optional<T>> read, List<Option<?>> members) {
            this(type, expected, read, members, Optional.empty());
        }
    }

    private final String name;
    private final String description;
    private final Reader<T> reader;
    private final @Nullable T defaultValue;
    private final boolean required;
    private final @Nullable String replaced;

    private Option(
            String name,
            String description,
            Reader<T> reader,
            @Nullable T defaultValue,
            boolean required,
            @Nullable String replaced) {
        this.replaced = replaced;
        this.name = name;
        this.description = description;
        this.reader = reader;
        this.defaultValue = defaultValue;
        this.required = required;
    }

    private static <T> Option<T> of(
            String name, String description, Type type, String expected, Function<Object, Optional<T>> read) {
        return new Option<>(name, description, new Reader<>(type, expected, read, List.of()), null, true, null);
    }

    /**
     * Declares a finite number.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<Double> number(String name, String description) {
        return of(name, description, Type.NUMBER, "a number", Values::number);
    }

    /**
     * Declares a whole number.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<Integer> integer(String name, String description) {
        return of(name, description, Type.INTEGER, "a whole number", Values::integer);
    }

    /**
     * Declares a switch.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<Boolean> flag(String name, String description) {
        return of(name, description, Type.FLAG, "true or false", value -> Values.as(Boolean.class, value));
    }

    /**
     * Declares a string.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<String> text(String name, String description) {
        return of(name, description, Type.TEXT, "a string", Values::text);
    }

    /**
     * Declares a choice between words. The first is the default.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @param choices the words
     * @return the option
     */
    public static Option<String> choice(String name, String description, String... choices) {
        List<String> words = List.of(choices);
        String expected = words.stream().map(word -> '"' + word + '"').collect(Collectors.joining(" or "));
        return of(
                        name,
                        description,
                        Type.TEXT,
                        expected,
                        value -> Values.text(value).filter(words::contains))
                .orElse(words.get(0));
    }

    /**
     * Declares a list of strings.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<List<String>> texts(String name, String description) {
        return of(name, description, Type.TEXTS, "a list of strings", value -> Values.list(value, Values::text));
    }

    /**
     * Declares a list of numbers, such as a position. A lone number is read as a list of one.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<double[]> numbers(String name, String description) {
        return of(name, description, Type.NUMBERS, "a list of numbers", Values::numbers);
    }

    /**
     * Declares a list of positions.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<List<double[]>> points(String name, String description) {
        return of(name, description, Type.POINTS, "a list of points", value -> Values.list(value, Values::numbers));
    }

    /**
     * Declares a file.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<Path> path(String name, String description) {
        return of(name, description, Type.PATH, "a file name", Values::path);
    }

    /**
     * Declares a number that may vary in place and time.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<Field> field(String name, String description) {
        return of(name, description, Type.FIELD, "a number or an expression", Values::field);
    }

    /**
     * Declares a list of numbers that may vary in place and time, such as a velocity. A lone one is read as a list of one.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @return the option
     */
    public static Option<List<Field>> fields(String name, String description) {
        return of(name, description, Type.FIELDS, "a list of numbers or expressions", Values::fields);
    }

    /**
     * Declares a number that may depend on one variable, such as a viscosity on the temperature. A program gives a number or a
     * {@link java.util.function.DoubleUnaryOperator}. A bound applies only to a constant, and a default must be one.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @param variable the name of the argument in an expression, such as {@code T}
     * @return the option
     */
    public static Option<ScalarFunction> function(String name, String description, String variable) {
        return new Option<>(
                name,
                description,
                new Reader<>(
                        Type.FUNCTION,
                        "a number or an expression in " + variable,
                        Values::function,
                        List.of(),
                        Optional.of(variable)),
                null,
                true,
                null);
    }

    /**
     * Declares a table, such as {@code { rho = 1, p = 2 }}. A list of values stands for the first members, in order.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @param members its keys
     * @return the option
     */
    public static Option<Settings> table(String name, String description, List<Option<?>> members) {
        return new Option<>(
                name,
                description,
                new Reader<>(Type.TABLE, "a table", value -> Values.table(name, members, value), List.copyOf(members)),
                null,
                true,
                null);
    }

    /**
     * Declares a list of tables.
     *
     * @param name the key in the case file
     * @param description one sentence for listings
     * @param members the keys of each
     * @return the option
     */
    public static Option<List<Settings>> tables(String name, String description, List<Option<?>> members) {
        return new Option<>(
                name,
                description,
                new Reader<>(
                        Type.TABLES,
                        "a list of tables",
                        value -> Values.list(value, item -> Values.table(name, members, item)),
                        List.copyOf(members)),
                null,
                true,
                null);
    }

    /**
     * Gives the option a default.
     *
     * @param value the value to use when none is given
     * @return the changed option
     */
    public Option<T> orElse(T value) {
        return new Option<>(name, description, reader, value, false, replaced);
    }

    /** {@return this option, allowed to have no value; read it with {@link Settings#find}} */
    public Option<T> optional() {
        return new Option<>(name, description, reader, null, false, replaced);
    }

    /**
     * Makes this an optional alternative to another option, so that at most one of the two may be given.
     *
     * @param other the name of that option
     * @return the changed option
     */
    public Option<T> replacing(String other) {
        return new Option<>(name, description, reader, null, false, other);
    }

    /**
     * Sets an exclusive lower bound on a number.
     *
     * @param bound the value that must be exceeded
     * @return the changed option
     */
    public Option<T> above(double bound) {
        return restricted(x -> x > bound, "above " + Messages.number(bound, 10));
    }

    /**
     * Sets an inclusive lower bound on a number.
     *
     * @param bound the least value
     * @return the changed option
     */
    public Option<T> atLeast(double bound) {
        return restricted(x -> x >= bound, "at least " + Messages.number(bound, 10));
    }

    /**
     * Sets an inclusive upper bound on a number.
     *
     * @param bound the greatest value
     * @return the changed option
     */
    public Option<T> atMost(double bound) {
        return restricted(x -> x <= bound, "at most " + Messages.number(bound, 10));
    }

    private Option<T> restricted(DoublePredicate allowed, String phrase) {
        if (type() != Type.NUMBER && type() != Type.INTEGER && type() != Type.FUNCTION) {
            throw new IllegalStateException("Only a number can have a bound, and " + name + " is " + expected());
        }
        Reader<T> checked = new Reader<>(
                type(),
                expected() + ", " + phrase,
                value -> reader.read().apply(value).filter(read -> Values.isAllowed(read, allowed)),
                List.of(),
                variable());
        return new Option<>(name, description, checked, defaultValue, required, replaced);
    }

    /** {@return the key in the case file} */
    public String name() {
        return name;
    }

    /** {@return one sentence for listings} */
    public String description() {
        return description;
    }

    /** {@return the type of value} */
    public Type type() {
        return reader.type();
    }

    /** {@return the keys of a table, or none for another type} */
    public List<Option<?>> members() {
        return reader.members();
    }

    /** {@return the name of a function's argument, or nothing for another type} */
    public Optional<String> variable() {
        return reader.variable();
    }

    /** {@return the values allowed, in words, such as "a number, above 1"} */
    public String expected() {
        return reader.expected();
    }

    /** {@return the value used when none is given, if there is one} */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** {@return whether a value must be given} */
    public boolean isRequired() {
        return required;
    }

    /** {@return the name of the option that this one is an alternative to, if there is one} */
    public Optional<String> replaces() {
        return Optional.ofNullable(replaced);
    }

    T read(Object value) {
        return reader.read()
                .apply(value)
                .orElseThrow(() -> InputException.at(
                        name, name + " must be " + expected() + "; it is " + Values.show(value) + "."));
    }
}
