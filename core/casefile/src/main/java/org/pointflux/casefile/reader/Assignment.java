package org.pointflux.casefile.reader;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.BoundaryCondition;

/**
 * A value for a key, from outside the file.
 *
 * @param key the dotted path, such as {@code shape.0.radius}
 * @param text the value as TOML or a bare string; if it is empty, the key is removed
 * @param origin what to call the place in an error
 */
public record Assignment(String key, String text, String origin) {
    private static final Pattern PART = Pattern.compile("\"([^\"]*)\"|([^.\"]+)");

    /** Reads {@code KEY=VALUE}, as given to a flag. */
    public static Assignment parse(String flag, String argument) {
        int equals = argument.indexOf('=');
        if (equals < 1) {
            throw new InputException(
                    flag + " needs KEY=VALUE, such as flux.type=hllc; it was given \"" + argument + "\".");
        }
        String key = argument.substring(0, equals).strip();
        return new Assignment(key, argument.substring(equals + 1).strip(), flag + " " + key);
    }

    /** The value as a table should show it: a string without quotes, and a section as its type and options. */
    public String label() {
        Object value = TomlReader.value(text, key, origin);
        if (value instanceof Section section) {
            return section.keys().stream()
                    .map(name -> name.equals("type")
                            ? section.find(name).orElseThrow().toString()
                            : name + "=" + TomlWriter.value(section.find(name).orElseThrow()))
                    .collect(Collectors.joining(" "));
        }
        return value instanceof String string ? string : text;
    }

    /** A key of a section as a part of a dotted path. */
    static String quotedIfDotted(String name) {
        return name.contains(".") ? "\"" + name + "\"" : name;
    }

    List<String> path() {
        List<String> path = PART.matcher(key)
                .results()
                .map(part -> part.group(1) != null ? part.group(1) : part.group(2))
                .toList();
        if (path.isEmpty() || path.size() > 8) {
            throw InputException.located(origin, "the key must be a path such as flux.type or shape.0.radius.", null);
        }
        return path;
    }

    /** Sets the key, and drops what the change makes meaningless. */
    void applyTo(Section root, Schema schema) {
        Catalog catalog = schema.catalog();
        List<String> path = path();
        Section section = parent(root, path);
        String last = path.get(path.size() - 1);
        if (text.isEmpty()) {
            section.remove(last);
            return;
        }
        Optional<Kind<?>> kind = Kind.all().stream()
                .filter(candidate -> candidate.section().equals(path.get(0)))
                .findFirst();
        Optional<Component> before = kind.flatMap(found -> component(section, found, catalog));
        section.override(last, TomlReader.value(text, key, origin), origin);
        Optional<Component> after = kind.flatMap(found -> component(section, found, catalog));
        if (before.isPresent() && after.isPresent()) {
            dropOldOptions(section, before.get(), after.get());
        }
        Stream.concat(
                        after.stream().flatMap(component -> component.options().stream()),
                        schema.keysOf(path.get(0)).stream())
                .forEach(option -> option.replaces().ifPresent(other -> {
                    String rival = last.equals(other) ? option.name() : last.equals(option.name()) ? other : "";
                    section.removeUnlessFrom(rival, origin.split(" ", 2)[0]);
                }));
    }

    private Section parent(Section root, List<String> path) {
        Section section = root;
        for (int i = 0; i < path.size() - 1; i++) {
            String step = path.get(i);
            boolean indexed = i < path.size() - 2 && path.get(i + 1).matches("\\d{1,6}");
            if (section.find(step).orElse("") instanceof List || (i == 0 && CaseFile.LISTS.contains(step))) {
                List<Section> items = section.sections(step);
                int index = indexed ? Integer.parseInt(path.get(++i)) : items.size();
                if (index >= items.size()) {
                    throw InputException.located(
                            origin,
                            "the case has " + items.size() + " [[" + step + "]]; name one by its number from 0, as in "
                                    + step + ".0.KEY.",
                            null);
                }
                section = items.get(index);
            } else {
                section = section.child(step, origin);
            }
        }
        return section;
    }

    private static Optional<Component> component(Section section, Kind<?> kind, Catalog catalog) {
        Optional<Object> type =
                section.find("type").or(() -> Defaults.of(kind).stream().findFirst());
        return catalog.all(kind).stream()
                .filter(component -> type.equals(Optional.of(component.name())))
                .map(Component.class::cast)
                .findFirst();
    }

    private static void dropOldOptions(Section section, Component before, Component after) {
        Set<String> dropped = new HashSet<>();
        before.options().forEach(option -> dropped.add(option.name()));
        if (takesState(before) && !takesState(after)) {
            dropped.addAll(section.keys());
            dropped.removeAll(List.of("type", "where"));
        }
        after.options().forEach(option -> dropped.remove(option.name()));
        dropped.forEach(section::remove);
    }

    private static boolean takesState(Component component) {
        return component instanceof BoundaryCondition.Provider condition && condition.takesState();
    }
}
