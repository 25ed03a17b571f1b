package org.pointflux.input.path;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pointflux.api.InputException;

/** A path in which {@code *} stands for any part of the name of a file or folder. */
public final class FilePattern {
    private static final int MOST_FILES = 10_000;

    /** Windows allows no * in a path, so there it is held as the character that Cygwin and WSL use for it. */
    private static final String STAR = File.separatorChar == '\\' ? "\uF02A" : "*";

    /** Hidden files, and those that go with a shapefile. */
    private static final Pattern SKIPPED =
            Pattern.compile("(?is)\\..*|.*\\.(prj|shx|dbf|cpg|qix|qmd|sbn|sbx|shp\\.xml)");

    private FilePattern() {}

    /** A user's text in a form that this system takes as a path. */
    public static String legal(String text) {
        return text.replace('\\', '/').replace("*", STAR);
    }

    /** The files that match, sorted by name. A path without a *, or a file that has one in its name, is its only match. */
    public static List<Path> matches(Path pattern) {
        if (!pattern.toString().contains(STAR) || Files.exists(pattern)) {
            return List.of(pattern);
        }
        List<Path> found = List.of(Objects.requireNonNullElse(pattern.getRoot(), Path.of("")));
        for (Path name : pattern) {
            List<Path> deeper = new ArrayList<>();
            for (Path folder : found) {
                deeper.addAll(children(folder, name.toString()));
                if (deeper.size() > MOST_FILES) {
                    throw new InputException(
                            pattern + " matches more than " + MOST_FILES + " files. Join them into one.");
                }
            }
            found = deeper;
        }
        List<Path> files = found.stream().filter(Files::isRegularFile).toList();
        if (files.isEmpty()) {
            throw new InputException("no file matches " + pattern + ".");
        }
        return files;
    }

    /** Whether a file's name ends as a shapefile's does. */
    public static boolean isShapefile(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".shp");
    }

    /** The .prj file that names the coordinate reference system of a file, if there is one. */
    public static Optional<Path> prjOf(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(".prj", ".PRJ")
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static List<Path> children(Path folder, String name) {
        if (!name.contains(STAR) || Files.exists(folder.resolve(name))) {
            return List.of(folder.resolve(name));
        }
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        String[] pieces = name.split(Pattern.quote(STAR), -1);
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(child -> fits(String.valueOf(child.getFileName()), pieces))
                    .limit(MOST_FILES + 1L)
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("the folder " + folder + " cannot be listed; check its permissions.", e);
        }
    }

    /** Whether a name starts with the first piece, ends with the last, and has the others in order between them. */
    private static boolean fits(String name, String[] pieces) {
        int at = name.startsWith(pieces[0]) ? pieces[0].length() : -1;
        for (int k = 1; k < pieces.length - 1 && at >= 0; k++) {
            int start = name.indexOf(pieces[k], at);
            at = start < 0 ? -1 : start + pieces[k].length();
        }
        return at >= 0
                && name.substring(at).endsWith(pieces[pieces.length - 1])
                && !SKIPPED.matcher(name).matches();
    }
}
