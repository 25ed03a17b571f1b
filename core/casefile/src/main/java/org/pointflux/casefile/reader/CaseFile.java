package org.pointflux.casefile.reader;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.Messages;
import org.pointflux.input.TextFile;

/** A case as its user wrote it, with any overrides. */
public final class CaseFile {
    /** The version of the format that this program writes, and the newest that it reads. */
    public static final long VERSION = 1;

    public static final List<String> SECTIONS = List.of(
            "define",
            "shape",
            "cloud",
            "operators",
            "adjacency",
            "norm",
            "equation",
            "flux",
            "limiter",
            "scheme",
            "time",
            "initial",
            "exact",
            "source",
            "inflow",
            "boundary",
            "output",
            "diagnostic",
            "study");

    /** The sections that are always lists, as [[shape]] is. */
    static final List<String> LISTS = List.of("shape", "inflow");

    private static final int MOST_MEGABYTES = 4;

    private final Path path;
    private final Section root;

    /** The file that paths are relative to, if they do not stand in this one. */
    private final Path overridesFrom;

    private final String title;

    private CaseFile(Path path, Section root, Path overridesFrom, String title) {
        this.title = title;
        this.path = path;
        this.overridesFrom = overridesFrom;
        this.root = root;
        Object version = root.find("version").orElse(VERSION);
        if (!version.equals(VERSION)) {
            throw root.fault(
                    "version",
                    "this pointflux reads case files of version " + VERSION + ", not " + TomlWriter.value(version)
                            + ". A newer file needs a newer pointflux.");
        }
        for (String key : root.keys()) {
            if (!SECTIONS.contains(key) && !key.equals("version")) {
                throw root.fault(key, Messages.unknown("section", key, SECTIONS));
            }
        }
    }

    public static CaseFile read(Path path) {
        return of(path, TextFile.read(path, MOST_MEGABYTES));
    }

    /** Parses text as if it were the file at a path. */
    public static CaseFile of(Path path, String text) {
        String title = text.lines()
                .takeWhile(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+", "").strip())
                .collect(Collectors.joining(" "));
        return new CaseFile(path, TomlReader.read(text, path.toString()), path, title);
    }

    /** This case with other values. Types change first, so that the options given with them are not dropped. */
    public CaseFile with(List<Assignment> assignments, Schema schema) {
        Section changed = root.copy();
        assignments.stream()
                .sorted(Comparator.comparing(assignment -> !assignment.key().endsWith(".type")))
                .forEach(assignment -> assignment.applyTo(changed, schema));
        return new CaseFile(path, changed, overridesFrom, title);
    }

    public Path path() {
        return path;
    }

    /** The comment that the file begins with, or an empty text. */
    public String title() {
        return title;
    }

    /** This case as one of a study's, so that a path in an override or a variation is relative to the study's file. */
    public CaseFile within(CaseFile study) {
        return new CaseFile(path, root, study.path, title);
    }

    /** The folder that a path is relative to, given where it was written. */
    Path folderOf(String origin) {
        Path file = origin.startsWith(path + ":") ? path : overridesFrom;
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Its values as overrides, for other cases. */
    public List<Assignment> assignments() {
        return SECTIONS.stream()
                .filter(root::has)
                .flatMap(name -> assignments(root, name, name))
                .toList();
    }

    /** A table with a path, such as a survey, is one value. */
    private static Stream<Assignment> assignments(Section parent, String key, String dotted) {
        Object value = parent.find(key).orElseThrow();
        return value instanceof Section section && !section.has("path")
                ? section.keys().stream()
                        .flatMap(name -> assignments(section, name, dotted + "." + Assignment.quotedIfDotted(name)))
                : Stream.of(new Assignment(dotted, TomlWriter.value(value), parent.originOf(key)));
    }

    /** The lists of values in [study]. */
    public List<Variation> variations(Schema schema) {
        return Variation.extract(tree().section("study"), schema);
    }

    /** This case with other lists of values in [study], or with none. */
    public CaseFile withVariations(List<Variation> variations, Schema schema) {
        Section changed = tree();
        Variation.extract(changed.section("study"), schema);
        variations.forEach(variation -> variation.addTo(changed.section("study")));
        return new CaseFile(path, changed, overridesFrom, title);
    }

    /** This case as a file, with no default filled in. */
    public String text() {
        return text(root);
    }

    /** A copy of the tree, in which a section that the user left out is there and empty. Lists are not added. */
    Section tree() {
        Section tree = root.copy();
        SECTIONS.stream().filter(section -> !LISTS.contains(section)).forEach(tree::addIfAbsent);
        return tree;
    }

    /** Writes a tree as a file of the present version, with its sections in the usual order. */
    static String text(Section tree) {
        Section ordered = tree.copy();
        ordered.put("version", VERSION);
        SECTIONS.forEach(ordered::moveToEnd);
        return TomlWriter.file(ordered);
    }
}
