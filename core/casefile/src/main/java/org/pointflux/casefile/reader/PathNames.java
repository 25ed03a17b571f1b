package org.pointflux.casefile.reader;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.pointflux.api.InputException;

/** Turns users' text into paths. On Linux, Java can name only files whose letters the locale's character set has. */
public final class PathNames {
    /** What Java puts for a byte of an argument, or of the working folder's name, that it cannot decode. */
    private static final char UNDECODED = '\uFFFD';

    private PathNames() {}

    /** The path, or an error that says why there is none. */
    public static Path parse(String text) {
        Path path;
        try {
            path = Path.of(text);
        } catch (InvalidPathException e) {
            throw e.getReason().contains("unmappable")
                    ? outsideTheLocale(text)
                    : new InputException("\"" + text + "\" is not a file name: " + e.getReason() + ".", e);
        }
        if (text.indexOf(UNDECODED) >= 0 && !Files.exists(path)) {
            throw outsideTheLocale(text);
        }
        return path;
    }

    /** Refuses a working folder that Java cannot name, since it would look for every relative path elsewhere. */
    public static void requireWorkingFolder() {
        parse(System.getProperty("user.dir"));
    }

    private static InputException outsideTheLocale(String text) {
        return new InputException("The path \"" + text + "\" is not in the locale's character set, "
                + System.getProperty("native.encoding")
                + ". Rename it, or set LC_ALL to a locale that suits it, from those that \"locale -a\" lists.");
    }
}
