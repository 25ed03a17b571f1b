package org.pointflux.casefile.reader;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.pointflux.api.Kind;

/** The components that a case gets if it names none. They are data, so that this module names no variant. */
public final class Defaults {
    private static final Properties TYPES = load();

    private Defaults() {}

    /** The default of a kind: none, one, or for output formats several. */
    public static List<String> of(Kind<?> kind) {
        return of(kind.section());
    }

    /** The default under a key of defaults.properties. */
    public static List<String> of(String key) {
        return Splitter.on(',').omitEmptyStrings().splitToList(TYPES.getProperty(key, ""));
    }

    private static Properties load() {
        try (InputStream in = Objects.requireNonNull(Defaults.class.getResourceAsStream("defaults.properties"))) {
            Properties types = new Properties();
            types.load(in);
            return types;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
