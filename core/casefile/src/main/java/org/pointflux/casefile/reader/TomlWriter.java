package org.pointflux.casefile.reader;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.pointflux.api.Field;
import org.pointflux.api.ScalarFunction;

/** Writes sections and values as TOML. */
public final class TomlWriter {
    private TomlWriter() {}

    /** A whole file. Empty sections are left out. */
    static String file(Section root) {
        StringBuilder text = new StringBuilder();
        body(root, "", text);
        return text.toString();
    }

    /** One value, on one line. */
    public static String value(Object value) {
        if (value instanceof double[] numbers) {
            return value(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof List<?> list) {
            return list.stream().map(TomlWriter::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Section section) {
            return value(section.entries());
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry.getKey().toString()) + " = " + value(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return number.isNaN() ? "nan" : number > 0 ? "inf" : "-inf";
        }
        if (value instanceof Field field) {
            return value(field.constantValue().orElse(Double.NaN));
        }
        if (value instanceof ScalarFunction function) {
            return value(function.constantValue().orElse(Double.NaN));
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : quoted(value.toString());
    }

    private static void body(Section section, String prefix, StringBuilder text) {
        Map<String, Object> nested = new LinkedHashMap<>();
        for (String key : section.keys().stream()
                .sorted(Comparator.comparing(name -> !name.equals("type")))
                .toList()) {
            Object value = section.find(key).orElseThrow();
            if (isSection(value)) {
                nested.put(prefix + key(key), value);
            } else {
                text.append(key(key) + " = " + value(value) + "\n");
            }
        }
        nested.forEach((path, value) -> {
            for (Object item : value instanceof List<?> list ? list : List.of(value)) {
                Section child = (Section) item;
                if (value instanceof List) {
                    text.append("\n[[" + path + "]]\n");
                } else if (!child.keys().stream()
                        .allMatch(key -> isSection(child.find(key).orElseThrow()))) {
                    text.append("\n[" + path + "]\n");
                }
                body(child, path + ".", text);
            }
        });
    }

    private static boolean isSection(Object value) {
        return value instanceof Section
                || (value instanceof List<?> list
                        && !list.isEmpty()
                        && list.stream().allMatch(Section.class::isInstance));
    }

    private static String key(String key) {
        return key.matches("[A-Za-z0-9_-]+") ? key : quoted(key);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}
