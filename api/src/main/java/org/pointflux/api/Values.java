package org.pointflux.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads loosely typed values as the types of options. An empty result means that the value does not fit. */
final class Values {
    private static final int LONGEST_QUOTE = 60;

    private Values() {}

    private record Adapted(DoubleUnaryOperator operator) implements ScalarFunction {
        @Override
        public double applyAsDouble(double argument) {
            return operator.applyAsDouble(argument);
        }
    }

    static <T> Optional<T> as(Class<T> type, Object value) {
        return Optional.of(value).filter(type::isInstance).map(type::cast);
    }

    static Optional<String> text(Object value) {
        return as(String.class, value);
    }

    static Optional<Double> number(Object value) {
        return as(Number.class, value).map(Number::doubleValue).filter(Double::isFinite);
    }

    static Optional<Integer> integer(Object value) {
        return number(value).filter(x -> x == x.intValue()).map(Double::intValue);
    }

    static Optional<double[]> numbers(Object value) {
        Object items = value instanceof Number ? List.of(value) : value;
        return list(items, Values::number)
                .map(numbers -> numbers.stream().mapToDouble(x -> x).toArray());
    }

    static Optional<Path> path(Object value) {
        return as(Path.class, value).or(() -> text(value).map(Path::of));
    }

    static Optional<Field> field(Object value) {
        return as(Field.class, value).or(() -> number(value).map(Field::constant));
    }

    static Optional<List<Field>> fields(Object value) {
        return field(value).map(List::of).or(() -> list(value, Values::field));
    }

    static Optional<ScalarFunction> function(Object value) {
        return as(ScalarFunction.class, value)
                .or(() -> as(DoubleUnaryOperator.class, value).map(Adapted::new))
                .or(() -> number(value).map(ScalarFunction::constant))
                .filter(function -> isAllowed(function, Double::isFinite));
    }

    /** Whether a number, or a function that is constant, passes a test. Any other function does. */
    static boolean isAllowed(Object value, DoublePredicate test) {
        return value instanceof ScalarFunction function
                ? function.constantValue().stream().allMatch(test)
                : value instanceof Number number && test.test(number.doubleValue());
    }

    static <T> Optional<List<T>> list(Object value, Function<Object, Optional<T>> element) {
        if (!(boxed(value) instanceof List<?> items)) {
            return Optional.empty();
        }
        List<T> read = new ArrayList<>();
        for (Object item : items) {
            Optional<T> next = element.apply(item);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            read.add(next.get());
        }
        return Optional.of(List.copyOf(read));
    }

    static Optional<Settings> table(String name, List<Option<?>> members, Object value) {
        Map<String, Object> entries = new LinkedHashMap<>();
        Object items = value instanceof Number ? List.of(value) : boxed(value);
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> entries.put(key.toString(), entry));
        } else if (items instanceof List<?> list && list.size() <= members.size()) {
            IntStream.range(0, list.size())
                    .forEach(k -> entries.put(members.get(k).name(), list.get(k)));
        } else {
            return as(Settings.class, value);
        }
        try {
            return Optional.of(Settings.of(members, entries));
        } catch (InputException e) {
            throw InputException.at(name, "in " + name + ", " + e.getMessage());
        }
    }

    static String show(Object value) {
        String shown;
        if (boxed(value) instanceof List<?> items) {
            shown = items.stream().limit(LONGEST_QUOTE).map(Values::show).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Number number) {
            shown = Messages.number(number.doubleValue(), 12);
        } else if (value instanceof Map) {
            shown = "a table";
        } else {
            shown = value instanceof String ? "\"" + value + "\"" : value.toString();
        }
        return shown.length() <= LONGEST_QUOTE ? shown : shown.substring(0, LONGEST_QUOTE) + "...";
    }

    private static Object boxed(Object value) {
        return value instanceof double[] array ? Arrays.stream(array).boxed().toList() : value;
    }
}
