package org.pointflux.runner.casefile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.pointflux.api.InputException;

/** A table of a case file. Its values are strings, numbers, booleans, sections, and lists of these. */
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

    /** The section under a key; an empty one is added if there is none. */
    public Section section(String key) {
        return child(key, origin);
    }

    /** A copy of the section under a key, which a reader may fill in without changing this one. */
    public Section copyOfSection(String key) {
        return section(key).copy();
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
    public void put(String key, Object value) {
        values.put(key, value);
    }

    public void remove(String key) {
        values.remove(key);
        origins.remove(key);
    }

    /** Every value below this section by its dotted path, as TOML; with a flag, only those that no default supplied. */
    public Map<String, String> flattened(boolean givenOnly) {
        Map<String, String> flat = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            if (!items.isEmpty() && items.stream().allMatch(Section.class::isInstance)) {
                items.forEach(item -> flat.putAll(((Section) item).flattened(givenOnly)));
            } else if (!givenOnly || origins.containsKey(key)) {
                flat.put(pathOf(key), Toml.value(value));
            }
        });
        return flat;
    }

    /** An error at the line of a key, or of this section if it lacks that key. */
    public CaseException fault(String key, String message) {
        return new CaseException(originOf(key), message, null);
    }

    /** Runs work that depends on this section, and adds the place to any complaint about input. */
    public <T> T locate(Supplier<T> work) {
        return locate("", work);
    }

    /** As {@link #locate(Supplier)}, with the key to blame if the complaint names none. */
    public <T> T locate(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            String blamed = e.key().orElse(key);
            String context = has(blamed)
                            || name.isEmpty()
                            || Character.isUpperCase(
                                    String.valueOf(e.getMessage()).charAt(0))
                    ? ""
                    : "in [" + name + "], ";
            throw new CaseException(originOf(has(blamed) ? blamed : key), context + e.getMessage(), e);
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

    Section child(String key, String from) {
        if (!has(key)) {
            put(key, new Section(pathOf(key), from), from);
        }
        if (values.get(key) instanceof Section section) {
            return section;
        }
        throw fault(
                key, pathOf(key) + " must be a section: write [" + pathOf(key) + "] on a line, and its keys below.");
    }

    String pathOf(String key) {
        return name.isEmpty() ? key : name + "." + key;
    }

    Section copy() {
        Section copy = new Section(name, origin);
        values.forEach((key, value) -> copy.values.put(key, copyOf(value)));
        copy.origins.putAll(origins);
        copy.overridden.addAll(overridden);
        return copy;
    }

    private static Object copyOf(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Section::copyOf).toList();
        }
        return value instanceof Section section ? section.copy() : value;
    }

    String originOf(String key) {
        return origins.getOrDefault(key, origin);
    }

    @Override
    public String toString() {
        return "a table";
    }
}
