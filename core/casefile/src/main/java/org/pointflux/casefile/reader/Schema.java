package org.pointflux.casefile.reader;

import java.util.List;
import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Option;

/**
 * All that a case file may contain.
 *
 * @param catalog the components, which declare their own options
 * @param sectionKeys the keys that belong to a section itself, whichever component it names
 */
public record Schema(Catalog catalog, Map<String, List<Option<?>>> sectionKeys) {
    /** The keys of a section at the top of the file, without those of its component. */
    public List<Option<?>> keysOf(String section) {
        return sectionKeys.getOrDefault(section, List.of());
    }
}
