package org.pointflux.runner.casefile;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pointflux.api.Kind;
import org.pointflux.runner.files.Resources;

/** The components that a case gets if it names none. They are data, so that this module names no variant. */
public final class Defaults {
    private static final Map<String, String> TYPES = Resources.text("casefile/defaults.properties")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("=", 2))
            .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]));

    private Defaults() {}

    /** The default of a kind: none, one, or for output formats several. */
    public static List<String> of(Kind<?> kind) {
        return of(kind.section());
    }

    /** The default under a key of the table. */
    public static List<String> of(String key) {
        return TYPES.containsKey(key) ? List.of(TYPES.get(key).split(",", -1)) : List.of();
    }
}
