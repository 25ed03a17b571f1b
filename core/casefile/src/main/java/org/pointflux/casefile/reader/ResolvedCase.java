package org.pointflux.casefile.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Some parts of a case as they run: the user's tree, with the defaults that reading those parts has chosen. */
public final class ResolvedCase {
    private final Section tree;
    private final List<Resolution> parts;

    ResolvedCase(Section given, List<Resolution> parts) {
        this.parts = parts;
        this.tree = given.copy((original, copy) ->
                parts.forEach(part -> part.valuesOf(original).forEach(copy::put)));
        parts.forEach(part -> part.dropped.forEach(tree::remove));
    }

    /** A case file that runs to the same result. */
    public String text() {
        return CaseFile.text(tree);
    }

    /** The sections of one part, with only those definitions that are used, and as comments the keys that it has borrowed. */
    public String textOf(Part part) {
        Section some = tree.copy();
        some.keys().stream()
                .filter(key -> !part.sections.contains(key) && !key.equals("define"))
                .forEach(some::remove);
        Section definitions = some.section("define");
        definitions.keys().stream()
                .filter(name -> parts.stream().noneMatch(each -> each.definitions.contains(name)))
                .forEach(definitions::remove);
        return CaseFile.text(some)
                + parts.stream()
                        .flatMap(each -> each.borrowed.entrySet().stream())
                        .map(key -> "# " + key.getKey() + " = " + key.getValue() + "\n")
                        .collect(Collectors.joining());
    }

    /** The keys of a section at the top of the file; none if it is no section. */
    public List<String> keysOf(String name) {
        return tree.find(name).orElse(null) instanceof Section section ? section.keys() : List.of();
    }

    /** The user's files and the components' jars that the parts depend on. */
    public List<Path> files() {
        return parts.stream().flatMap(part -> part.files.stream()).distinct().toList();
    }

    /** The components that the parts use. */
    public List<ComponentSource> components() {
        return parts.stream()
                .flatMap(part -> part.components.stream())
                .distinct()
                .toList();
    }

    /**
     * Every value by its dotted key. Equal numbers have equal text, and a file stands as a digest of its content, so
     * that it may move.
     */
    public Map<String, String> values() {
        Map<String, Path> files =
                files().stream().collect(Collectors.toMap(file -> TomlWriter.value(file.toString()), file -> file));
        Map<String, String> values = tree.flattened(false);
        values.replaceAll((key, text) -> files.containsKey(text)
                ? "a file with the digest " + Digests.of(files.get(text))
                : text.replaceAll("(?<=\\d)\\.0(?!\\d)", ""));
        return values;
    }

    /** The keys of {@link #values()} that no default supplied. */
    public Set<String> givenKeys() {
        return tree.flattened(true).keySet();
    }
}
