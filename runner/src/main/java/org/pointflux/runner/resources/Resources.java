package org.pointflux.runner.resources;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the files that are packed into the program. */
public final class Resources {
    private Resources() {}

    /** The text of a file, by its path below the runner's package. */
    public static String text(String name) {
        try (InputStream in =
                Objects.requireNonNull(Resources.class.getResourceAsStream("/org/pointflux/runner/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The program's name and version. */
    public static String version() {
        return "pointflux " + text("version.txt").strip();
    }
}
