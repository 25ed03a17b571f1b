package org.pointflux.solver.problem;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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

    /** The condition of the faces on the axis, whatever their boundary's is. There is none unless the law is axisymmetric. */
    private final @Nullable Axis axis;

    /**
     * Takes the conditions that were given by name, and the one for all other boundaries. For a body of revolution the
     * cloud is that of the plane section.
     */
    public BoundaryConditions(
            PointCloud cloud,
            ConservationLaw law,
            Map<String, BoundaryCondition> given,
            @Nullable BoundaryCondition otherwise,
            Context context) {
        List<String> names = cloud.boundaries();
        axis = law.axisymmetry().isPresent() ? new Axis(law, cloud) : null;
        byName.putAll(given);
        if (axis != null) {
            setOnAxis(axis, cloud);
        }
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
        return axis != null && axis.holds(face) ? axis : Objects.requireNonNull(byName.get(face.boundary()));
    }

    /** Whether a boundary is one of two that are joined. */
    public boolean isPeriodic(String name) {
        return opposites.containsKey(name);
    }

    /** The pieces of a face on a periodic boundary, by its place in the cloud's list of faces; none on other boundaries. */
    public List<PeriodicPiece> pieces(int face) {
        return periodic.pieces(face);
    }

    /** A boundary that lies wholly on the axis needs no condition, and may have been given only a wall. */
    private void setOnAxis(Axis condition, PointCloud cloud) {
        Set<String> names = new LinkedHashSet<>(cloud.boundaries());
        cloud.faces().stream().filter(face -> !condition.holds(face)).forEach(face -> names.remove(face.boundary()));
        for (String name : names) {
            BoundaryCondition given = byName.put(name, condition);
            if (given != null && !given.isWall()) {
                throw InputException.at(
                        name,
                        "the boundary \"" + name + "\" lies on the axis, where nothing can enter or leave. Remove"
                                + " its condition: the axis needs none.");
            }
        }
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
            if (its instanceof Axis) {
                throw InputException.at(
                        name,
                        "\"" + name + "\" is joined to \"" + other + "\", which lies on the axis. A body of revolution"
                                + " is periodic only along x: give \"" + name + "\" another condition.");
            }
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
