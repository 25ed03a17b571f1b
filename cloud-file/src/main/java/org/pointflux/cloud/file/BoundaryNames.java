package org.pointflux.cloud.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses one name for a side that is in several groups. A group that the case names comes before one that it does not.
 * Of two that it names, one that lies wholly within the other comes first. Otherwise the file's order decides.
 */
final class BoundaryNames {
    private final List<String> wanted;
    private final List<String> ignored;

    /** For each group, the groups that hold all its sides, itself among them. */
    private final Map<String, Set<String>> enclosing = new HashMap<>();

    BoundaryNames(List<Side> sides, List<String> wanted, List<String> ignored) {
        this.wanted = wanted;
        this.ignored = ignored;
        for (Side side : sides) {
            side.groups.forEach(group -> enclosing
                    .computeIfAbsent(group, key -> new HashSet<>(side.groups))
                    .retainAll(side.groups));
        }
    }

    String of(Side side) {
        List<String> groups =
                side.groups.stream().filter(group -> !ignored.contains(group)).toList();
        List<String> named = groups.stream().filter(wanted::contains).toList();
        return named.stream()
                .filter(group -> named.stream().noneMatch(other -> holds(group, other) && !holds(other, group)))
                .findFirst()
                .orElse(groups.isEmpty() ? Mesh.UNNAMED : groups.get(0));
    }

    private boolean holds(String outer, String inner) {
        return enclosing.getOrDefault(inner, Set.of()).contains(outer);
    }
}
