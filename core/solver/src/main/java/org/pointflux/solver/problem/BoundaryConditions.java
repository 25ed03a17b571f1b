package org.pointflux.solver.problem;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** The condition on each boundary of a cloud, and for periodic ones, which face lies opposite which. */
public final class BoundaryConditions {
    private final Map<String, BoundaryCondition> byName = new TreeMap<>();
    private final Map<String, String> opposites = new LinkedHashMap<>();
    private final PeriodicFaces periodic;

    /** Takes the conditions that were given by name, and the one for all other boundaries. */
    public BoundaryConditions(
            PointCloud cloud,
            ConservationLaw law,
            Map<String, BoundaryCondition> given,
            @Nullable BoundaryCondition otherwise,
            Context context) {
        List<String> names = cloud.boundaries();
        byName.putAll(given);
        names.stream().filter(given::containsKey).forEach(name -> join(name, names));
        for (String name : names) {
            if (!byName.containsKey(name)) {
                if (otherwise == null) {
                    throw InputException.at(
                            name,
                            "the boundary \"" + name + "\" has no condition. Give it one ([boundary." + name
                                    + "]), or set a default ([boundary.default]).");
                }
                byName.put(name, otherwise);
                join(name, names);
            }
        }
        periodic = new PeriodicFaces(cloud, law, context);
        Set<String> joined = new HashSet<>();
        opposites.forEach((name, other) -> {
            if (!joined.contains(other)) {
                joined.add(name);
                periodic.join(name, other);
            }
        });
    }

    /** The conditions, sorted by the names of their boundaries. */
    public Map<String, BoundaryCondition> byName() {
        return Collections.unmodifiableMap(byName);
    }

    public BoundaryCondition at(Face face) {
        return Objects.requireNonNull(byName.get(face.boundary()));
    }

    /** Whether a boundary is one of two that are joined. */
    public boolean isPeriodic(String name) {
        return opposites.containsKey(name);
    }

    /** The pieces of a face on a periodic boundary, by its place in the cloud's list of faces; none on other boundaries. */
    public List<PeriodicPiece> pieces(int face) {
        return periodic.pieces(face);
    }

    private void join(String name, List<String> names) {
        BoundaryCondition condition = Objects.requireNonNull(byName.get(name));
        condition.partner(name).ifPresent(other -> {
            if (!names.contains(other) || other.equals(name)) {
                List<String> candidates = names.stream()
                        .filter(candidate -> !candidate.equals(name))
                        .toList();
                throw InputException.at(
                        name, "opposite \"" + name + "\" is an " + Messages.unknown("boundary", other, candidates));
            }
            BoundaryCondition its = byName.putIfAbsent(other, condition);
            if (its != null
                    && !Optional.ofNullable(opposites.get(other))
                            .or(() -> its.partner(other))
                            .equals(Optional.of(name))) {
                throw InputException.at(
                        name,
                        "\"" + name + "\" is joined to \"" + other
                                + "\", which has another condition. Remove that one.");
            }
            opposites.put(name, other);
            opposites.put(other, name);
        });
    }
}
