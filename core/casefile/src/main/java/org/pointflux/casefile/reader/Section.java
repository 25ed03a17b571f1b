package org.pointflux.casefile.reader;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.pointflux.api.InputException;

/**
 * A table of a case file. Its values are strings, numbers, booleans, sections, and lists of these. Readers cannot
 * change it.
 */
public final class Section {
    private final String name;
    private final String origin;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, String> origins = new HashMap<>();

    private final Set<String> overridden = new HashSet<>();

    Section(String name, String origin) {
        this.name = name;
        this.origin = origin;
    }

    /** The dotted path from the top of the file. */
    public String name() {
        return name;
    }

    public List<String> keys() {
        return List.copyOf(values.keySet());
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public Optional<Object> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The section under a key, or an empty one if there is none. */
    public Section section(String key) {
        if (values.getOrDefault(key, new Section(pathOf(key), origin)) instanceof Section section) {
            return section;
        }
        throw fault(
                key, pathOf(key) + " must be a section: write [" + pathOf(key) + "] on a line, and its keys below.");
    }

    /** The sections under a key; a single one counts as a list of one. */
    public List<Section> sections(String key) {
        Object value = values.getOrDefault(key, List.of());
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        if (!items.stream().allMatch(Section.class::isInstance)) {
            throw fault(key, "write each " + key + " as a [[" + pathOf(key) + "]] section.");
        }
        return items.stream().map(Section.class::cast).toList();
    }

    /** Sets a value, and keeps the origin of the one that it replaces. */
    void put(String key, Object value) {
        values.put(key, value);
    }

    void remove(String key) {
        values.remove(key);
        origins.remove(key);
    }

    /** The values below this section by their dotted paths, as TOML: all of them, or only those that the user gave. */
    Map<String, String> flattened(boolean givenOnly) {
        Map<String, String> flat = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            if (!items.isEmpty() && items.stream().allMatch(Section.class::isInstance)) {
                items.forEach(item -> flat.putAll(((Section) item).flattened(givenOnly)));
            } else if (!givenOnly || origins.containsKey(key)) {
                flat.put(pathOf(key), TomlWriter.value(value));
            }
        });
        return flat;
    }

    /** An error at the line of a key, or of this section if it lacks that key. */
    public InputException fault(String key, String message) {
        return InputException.located(originOf(key), message, null);
    }

    /** Runs work that depends on this section, and adds the file and line to any complaint about input. */
    public <T> T locate(Supplier<T> work) {
        return locate("", work);
    }

    /** As {@link #locate(Supplier)}, with the key to blame if the complaint names none. */
    public <T> T locate(String key, Supplier<T> work) {
        return locate(key, false, work);
    }

    /** As {@link #locate(Supplier)}, for a check of the keys together. Its complaint continues "in [section], ". */
    public <T> T validate(Supplier<T> check) {
        return locate("", true, check);
    }

    private <T> T locate(String key, boolean namesSection, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            if (e.origin().isPresent()) {
                throw e;
            }
            Optional<String> line = e.key().filter(this::has);
            // A key that the user did not write has no line to show which section it is in.
            boolean named = line.isEmpty()
                    && !name.isEmpty()
                    && (namesSection || e.key().isPresent());
            throw InputException.located(
                    originOf(line.orElse(key)), (named ? "in [" + name + "], " : "") + e.getMessage(), e);
        }
    }

    void put(String key, Object value, String from) {
        values.put(key, value);
        origins.put(key, from);
    }

    /** Whether a key's value comes from a flag or a study, not from its line in the file. */
    public boolean isOverridden(String key) {
        return overridden.contains(key);
    }

    void override(String key, Object value, String from) {
        put(key, value, from);
        overridden.add(key);
    }

    /** Removes a key, unless its value too came from the given flag. */
    void removeUnlessFrom(String key, String flag) {
        if (!originOf(key).startsWith(flag + " ")) {
            remove(key);
        }
    }

    void moveToEnd(String key) {
        Object value = values.remove(key);
        if (value != null) {
            values.put(key, value);
        }
    }

    /** The section under a key, which is added with the given origin if there is none. */
    Section child(String key, String from) {
        if (!has(key)) {
            put(key, new Section(pathOf(key), from), from);
        }
        return section(key);
    }

    /** Adds an empty section under a key that has no value. */
    void addIfAbsent(String key) {
        values.putIfAbsent(key, new Section(pathOf(key), origin));
    }

    String pathOf(String key) {
        return name.isEmpty() ? key : name + "." + key;
    }

    Section copy() {
        return copy((original, copy) -> {});
    }

    /** A deep copy, with a change to each section in it. The change is given the original too. */
    Section copy(BiConsumer<Section, Section> change) {
        Section copy = new Section(name, origin);
        values.forEach((key, value) -> copy.values.put(key, copyOf(value, change)));
        copy.origins.putAll(origins);
        copy.overridden.addAll(overridden);
        change.accept(this, copy);
        return copy;
    }

    private static Object copyOf(Object value, BiConsumer<Section, Section> change) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> copyOf(item, change)).toList();
        }
        return value instanceof Section section ? section.copy(change) : value;
    }

    String originOf(String key) {
        return origins.getOrDefault(key, origin);
    }

    @Override
    public String toString() {
        return "a table";
    }

    Map<String, Object> entries() {
        return Collections.unmodifiableMap(values);
    }
}
