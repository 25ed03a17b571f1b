package org.pointflux.casefile.reader;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.InputException;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML into sections. */
final class TomlReader {
    private static final int DEEPEST = 16;

    private final IntFunction<String> originOfLine;

    private TomlReader(IntFunction<String> originOfLine) {
        this.originOfLine = originOfLine;
    }

    static Section read(String text, String file) {
        TomlParseResult result = parse(text, file);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            int line = error.position().line();
            throw InputException.located(
                    file + ":" + line,
                    "not valid TOML: " + error.getMessage() + "."
                            + hint(text.lines().skip(line - 1).findFirst().orElse("")),
                    error);
        }
        return new TomlReader(line -> file + ":" + line).section(result, "", file, 0);
    }

    /** Reads a value from the command line: TOML if it is, and else a bare string. */
    static Object value(String text, String name, String origin) {
        TomlParseResult result = parse("value = " + text, origin);
        Object value =
                result.hasErrors() || result.size() != 1 || text.matches("(?s)[^\"']*#.*") ? null : result.get("value");
        return value == null ? text : new TomlReader(line -> origin).convert(value, name, origin, 0);
    }

    private static TomlParseResult parse(String text, String origin) {
        try {
            return org.tomlj.Toml.parse(text);
        } catch (StackOverflowError e) {
            throw tooDeep(origin);
        }
    }

    private static String hint(String line) {
        if (line.matches(".*[\u2018\u2019\u201C\u201D].*")) {
            return " Use straight quotes (\"), not curly ones.";
        }
        if (line.matches("[^=]*=\\s*-?\\d+,\\d+\\s*")) {
            return " Write decimals with a point, and lists in [ ].";
        }
        if (line.matches("[^=]*=.*\".*\\\\.*")) {
            return " Write paths with / or in single quotes.";
        }
        return line.matches("[^=\"']*=[^\"']*([A-Za-z(*/^]|\\D\\.\\d|\\d\\.(\\D|$))[^\"']*")
                ? " Put text and expressions in quotes, and write numbers like 0.5 or 1e-3."
                : "";
    }

    private Section section(TomlTable table, String name, String origin, int depth) {
        Section section = new Section(name, origin);
        for (String key : table.keySet()) {
            String from = origin(table.inputPositionOf(List.of(key)), origin);
            section.put(
                    key,
                    convert(Objects.requireNonNull(table.get(List.of(key))), section.pathOf(key), from, depth + 1),
                    from);
        }
        return section;
    }

    private Object convert(Object value, String name, String origin, int depth) {
        if (depth > DEEPEST) {
            throw tooDeep(origin);
        }
        if (value instanceof TomlTable table) {
            return section(table, name, origin, depth);
        }
        if (value instanceof TomlArray array) {
            return IntStream.range(0, array.size())
                    .mapToObj(i ->
                            convert(array.get(i), name + "." + i, origin(array.inputPositionOf(i), origin), depth + 1))
                    .toList();
        }
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }

    private String origin(@Nullable TomlPosition position, String otherwise) {
        return position == null ? otherwise : originOfLine.apply(position.line());
    }

    private static InputException tooDeep(String origin) {
        return InputException.located(origin, "lists and tables are nested more than " + DEEPEST + " deep.", null);
    }
}
