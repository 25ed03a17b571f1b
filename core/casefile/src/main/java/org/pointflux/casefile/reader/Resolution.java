package org.pointflux.casefile.reader;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What reading one part of a case has settled beyond what the user wrote. It is kept apart from the tree, so that no
 * part sees what another has read.
 */
final class Resolution {
    /** The sections at the top of the file that are left out of the case as it runs. */
    final Set<String> dropped = new HashSet<>();

    /** The names in [define] that its expressions use. */
    final Set<String> definitions = new HashSet<>();

    /** The user's files and the components' jars that it depends on. */
    final Set<Path> files = new LinkedHashSet<>();

    /** The components that it uses. */
    final Set<ComponentSource> components = new LinkedHashSet<>();

    /** The values that the part has read from other parts' sections, as TOML, by their dotted keys. */
    final Map<String, String> borrowed = new LinkedHashMap<>();

    private final Map<Section, Map<String, Object>> values = new HashMap<>();

    /** The defaults and absolute paths of a section, to be added to. */
    Map<String, Object> valuesOf(Section section) {
        return values.computeIfAbsent(section, key -> new LinkedHashMap<>());
    }
}
