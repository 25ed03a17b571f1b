package org.pointflux.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** Gives each boundary its condition, and pairs the faces of those that are joined. */
final class Conditions {
    /** How far two matching faces may differ, as a share of the spacing and of their weight. */
    private static final double MISMATCH = 1e-6;

    final Map<String, BoundaryCondition> byName = new HashMap<>();
    /** For each face, the face opposite, or -1. */
    final int[] partners;

    private final PointCloud cloud;
    private final Map<String, String> opposites = new LinkedHashMap<>();

    Conditions(PointCloud cloud, Map<String, BoundaryCondition> given, @Nullable BoundaryCondition otherwise) {
        this.cloud = cloud;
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
        partners = new int[cloud.faces().size()];
        Arrays.fill(partners, -1);
        opposites.forEach(this::match);
    }

    private void join(String name, List<String> names) {
        BoundaryCondition condition = Objects.requireNonNull(byName.get(name));
        condition.partner(name).ifPresent(other -> {
            if (!names.contains(other) || other.equals(name)) {
                throw InputException.at(
                        name,
                        "opposite \"" + name + "\" is an "
                                + Messages.unknown(
                                        "boundary",
                                        other,
                                        names.stream()
                                                .filter(candidate -> !candidate.equals(name))
                                                .toList()));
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

    private void match(String name, String opposite) {
        int[] own = faces(name);
        int[] others = faces(opposite);
        double[] from = centre(own);
        double[] to = centre(others);
        double[] keys =
                Arrays.stream(others).mapToDouble(f -> key(offset(f, to))).toArray();
        for (int f : own) {
            Face face = cloud.faces().get(f);
            double[] wanted = offset(f, from);
            double tolerance = MISMATCH * cloud.spacing(face.point())
                    + 32 * Math.ulp(Arrays.stream(to).map(Math::abs).sum());
            int found = Arrays.binarySearch(keys, key(wanted) - 3 * tolerance);
            for (int k = Math.max(0, Math.abs(found) - 2);
                    partners[f] < 0 && k < keys.length && keys[k] <= key(wanted) + 3 * tolerance;
                    k++) {
                Face other = cloud.faces().get(others[k]);
                double[] offset = offset(others[k], to);
                if (IntStream.range(0, from.length)
                        .allMatch(axis -> Math.abs(offset[axis] - wanted[axis]) <= tolerance
                                && Math.abs(face.weight() * face.normal(axis) + other.weight() * other.normal(axis))
                                        <= MISMATCH * face.weight())) {
                    partners[f] = others[k];
                }
            }
            if (partners[f] < 0) {
                throw InputException.at(
                        name,
                        "the point at " + Messages.place(cloud.position(face.point())) + " of \"" + name
                                + "\" has no match on \"" + opposite
                                + "\". Periodic boundaries must be shifted copies of each other, with the same spacing.");
            }
        }
    }

    /** A boundary's faces, sorted along a direction that no side is likely to be square to. */
    private int[] faces(String name) {
        double[] origin = cloud.position(0);
        return IntStream.range(0, partners.length)
                .filter(f -> cloud.faces().get(f).boundary().equals(name))
                .boxed()
                .sorted(Comparator.comparingDouble(f -> key(offset(f, origin))))
                .mapToInt(f -> f)
                .toArray();
    }

    private static double key(double[] offset) {
        return IntStream.range(0, offset.length)
                .mapToDouble(axis -> offset[axis] * Math.exp(-axis))
                .sum();
    }

    private double[] offset(int face, double[] origin) {
        return IntStream.range(0, origin.length)
                .mapToDouble(axis -> cloud.coordinate(cloud.faces().get(face).point(), axis)
                        - origin[axis]
                        + cloud.faces().get(face).offset(axis))
                .toArray();
    }

    private double[] centre(int[] faces) {
        return IntStream.range(0, cloud.dimension())
                .mapToDouble(axis -> Arrays.stream(faces)
                        .mapToDouble(f -> cloud.coordinate(cloud.faces().get(f).point(), axis))
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
