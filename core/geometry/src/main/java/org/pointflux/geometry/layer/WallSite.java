package org.pointflux.geometry.layer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.Vector;

/** A point on the surface of a solid domain, while layers are being laid along it. */
final class WallSite {
    /** A face of the point. One on an edge has several. */
    static final class Patch {
        final String name;

        /** Its area times its mean outward normal. */
        Vector area;

        /** The surface's unit normal at the point itself, into the domain. */
        Vector inward;

        @Nullable
        Rows rows;

        /** The number of its wall, which is a connected piece of the layered surface with no concave edge; -1 if it has no rows. */
        int wall = -1;

        Patch(String name, Vector area, Vector inward, @Nullable Rows rows) {
            this.name = name;
            this.area = area;
            this.inward = inward;
            this.rows = rows;
        }

        /** Whether no sharp edge lies between this and a patch nearby. */
        boolean continues(Patch other) {
            return inward.dot(other.inward) > FaceSums.SHARP;
        }
    }

    /**
     * A ray from the point.
     *
     * @param sides the patches that meet its wall in a concave edge. It runs along them, or if there are none, into the domain.
     */
    record Spoke(Ray ray, int wall, List<Patch> sides) {}

    /** A ray that must turn by more than 45 degrees to run along its sides is left out. */
    private static final double LEAST_COSINE = 0.7;

    /** How far from the point, in spacings, an edge is probed to learn whether it is concave. */
    private static final double PROBE = 0.02;

    final Vector place;

    /** The generator's spacing there. */
    final double spacing;

    /** The least step of the rows that end at the point, or else that spacing. */
    double step;

    final List<Patch> patches = new ArrayList<>();

    WallSite(Vector place, double spacing, double step) {
        this.place = place;
        this.spacing = spacing;
        this.step = step;
    }

    /** Whether each patch is plane, so that its mean normal is the one at the point, to round-off. */
    boolean isFlat() {
        return patches.stream().allMatch(patch -> patch.area.unit().dot(patch.inward) < -1 + 1e-12);
    }

    /** One ray for each layered side of the point, and a fan between those that meet in convex edges. */
    List<Spoke> spokes(Surroundings around) {
        List<Spoke> spokes = new ArrayList<>();
        List<Patch> done = new ArrayList<>();
        for (Patch patch : patches) {
            Rows rows = patch.rows;
            if (rows != null && done.stream().noneMatch(patch::continues)) {
                done.add(patch);
                List<Patch> sides = patches.stream()
                        .filter(other -> isConcave(patch, other, around))
                        .toList();
                Vector direction = along(sides, patch.inward);
                if (direction.dot(patch.inward) > LEAST_COSINE) {
                    spokes.add(new Spoke(new Ray(direction, rows, 1), patch.wall, sides));
                }
            }
        }
        Map<List<Patch>, List<Spoke>> bySides =
                spokes.stream().collect(Collectors.groupingBy(Spoke::sides, LinkedHashMap::new, Collectors.toList()));
        bySides.values().forEach(joined -> spokes.addAll(fan(joined)));
        return spokes;
    }

    private static List<Spoke> fan(List<Spoke> joined) {
        Spoke first = joined.get(0);
        Rows rows = joined.stream()
                .map(spoke -> spoke.ray().rows())
                .reduce(Rows::finer)
                .orElseThrow();
        return Fan.between(joined.stream().map(spoke -> spoke.ray().direction()).toList(), rows).stream()
                .map(ray -> new Spoke(ray, first.wall(), first.sides()))
                .toList();
    }

    /** Whether two patches meet in an edge at which the domain has less than a straight angle. */
    boolean isConcave(Patch a, Patch b, Surroundings around) {
        if (a.continues(b)) {
            return false;
        }
        // At a corner the edge runs one way only. Round a concave one, the domain lies in front of both patches and
        // nowhere else.
        Vector across = a.inward.minus(b.inward).unit();
        Vector ahead = a.inward.plus(b.inward).unit();
        Vector edge = across.cross(ahead);
        return Stream.of(edge, edge.times(-1))
                .anyMatch(way -> isOpen(way.plus(ahead), around)
                        && !isOpen(way.plus(across), around)
                        && !isOpen(way.minus(across), around));
    }

    private boolean isOpen(Vector way, Surroundings around) {
        return around.domain.contains(place.plus(way.times(PROBE * spacing)).toArray());
    }

    /** The unit vector nearest to a direction that lies in the planes of some patches, or zero. */
    private static Vector along(List<Patch> sides, Vector direction) {
        if (sides.isEmpty()) {
            return direction;
        }
        Patch first = sides.get(0);
        return sides.stream()
                .filter(side -> !side.continues(first))
                .findFirst()
                .map(second -> first.inward.cross(second.inward).unit())
                .map(edge -> edge.times(Math.signum(edge.dot(direction))))
                .orElseGet(() -> direction
                        .minus(first.inward.times(first.inward.dot(direction)))
                        .unit());
    }
}
