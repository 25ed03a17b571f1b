package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.PointCloud;

/** Turns loose triangles into a closed surface that faces outward. */
final class SurfaceRepair {
    /** Tolerances for welding vertices, as fractions of the body's size. The next is tried while the surface is open. */
    private static final List<Double> TOLERANCES = List.of(1e-9, 1e-6, 1e-5, 1e-4);

    private static final String NO_VOLUME = "The surface encloses no volume.";

    private SurfaceRepair() {}

    /** The whole surface, and a place where two of its shells touch or overlap, if there is one. */
    private record Oriented(Surface surface, Optional<Vector> meeting) {
        Surface whole() {
            meeting.ifPresent(place -> {
                throw new InputException("Two of its bodies touch or overlap at " + Messages.place(place.toArray())
                        + ". Unite them before exporting.");
            });
            if (surface.size() == 0 || !(surface.volume() > 0)) {
                throw new InputException(NO_VOLUME);
            }
            return surface;
        }
    }

    static Surface of(List<double[]> triangles, List<String> names) {
        return turnedOutward(requireClosed(welded(triangles, names))).whole();
    }

    /** The whole surface if its shells are apart, and otherwise each shell, facing out of itself. */
    static List<Surface> bodies(List<double[]> triangles, List<String> names) {
        Surface welded = welded(triangles, names);
        Optional<Oriented> oriented =
                openSides(welded).isEmpty() ? Optional.of(turnedOutward(welded)) : Optional.empty();
        if (oriented.isPresent() && oriented.get().meeting().isEmpty()) {
            return List.of(oriented.get().whole());
        }
        // Welding drops the triangles that two bodies have in common, and each shell needs its own.
        Surface exact = Surface.of(triangles, names);
        List<Surface> shells = shells(openSides(exact).isEmpty() ? exact : requireClosed(welded));
        if (shells.isEmpty()) {
            throw new InputException(NO_VOLUME);
        }
        return shells;
    }

    /** A file lists body after body, so where several share an edge, its sides pair off in their order. */
    private static List<Surface> shells(Surface surface) {
        int[] twins = twins(surface, surface.edges().stream());
        int[] signs = new int[surface.size()];
        List<Surface> shells = new ArrayList<>();
        for (int seed = 0; seed < signs.length; seed++) {
            if (signs[seed] == 0) {
                int[] members = spread(surface, twins, seed, signs).stream()
                        .mapToInt(t -> t)
                        .toArray();
                Surface shell = surface.part(members).flipped(t -> signs[members[t]] < 0);
                double volume = shell.volume();
                if (Math.abs(volume) > 1e-12 * Math.pow(shell.bounds().longestSide(), 3)) {
                    shells.add(shell.flipped(t -> volume < 0));
                }
            }
        }
        return shells;
    }

    private static int[] twins(Surface surface, Stream<int[]> edges) {
        int[] twins = new int[surface.corners.length];
        Arrays.fill(twins, -1);
        edges.forEach(sides -> IntStream.range(0, sides.length).forEach(k -> twins[sides[k]] = sides[k ^ 1]));
        return twins;
    }

    /** Welds with the least tolerance that closes the surface, or else with the greatest. */
    private static Surface welded(List<double[]> triangles, List<String> names) {
        Map<Vector, Integer> numbers = new HashMap<>();
        PointCloud.Builder distinct = PointCloud.builder(3);
        int[] corners = IntStream.range(0, 3 * triangles.size())
                .map(k -> numbers.computeIfAbsent(
                        Vector.of(triangles.get(k / 3), k % 3 * 3), vertex -> distinct.add(vertex.toArray(), 1)))
                .toArray();
        PointCloud cloud = distinct.build();
        PointIndex index = PointIndex.of(cloud, Context.of(1, warning -> {}));
        for (int k = 0; ; k++) {
            Surface surface =
                    merged(cloud, index, TOLERANCES.get(k) * cloud.bounds().longestSide(), corners, names);
            if (k == TOLERANCES.size() - 1 || openSides(surface).isEmpty()) {
                return surface;
            }
        }
    }

    /** A side on each edge that has an odd number of them. */
    private static List<Integer> openSides(Surface surface) {
        return surface.edges().stream()
                .filter(sides -> sides.length % 2 == 1)
                .map(sides -> sides[0])
                .toList();
    }

    private static Surface requireClosed(Surface surface) {
        List<Integer> open = openSides(surface);
        if (!open.isEmpty()) {
            throw new InputException("The surface is open along " + open.size() + " edges, such as that from "
                    + Messages.place(surface.corner(open.get(0)).toArray()) + " to "
                    + Messages.place(surface.corner(Surface.next(open.get(0))).toArray())
                    + ". Close it there, and export it as a solid.");
        }
        return surface;
    }

    /** Drops degenerate and repeated triangles, and both of a pair that lie back to back between stacked bodies. */
    private static Surface merged(
            PointCloud cloud, PointIndex index, double tolerance, int[] corners, List<String> names) {
        int[] same = new int[cloud.size()];
        Arrays.fill(same, -1);
        for (int i = 0; i < same.length; i++) {
            int first = i;
            if (same[i] < 0) {
                index.within(cloud.position(i), tolerance, j -> same[j] = same[j] < 0 ? first : same[j]);
            }
        }
        IntFunction<List<Integer>> key = t -> IntStream.range(3 * t, 3 * t + 3)
                .map(k -> same[corners[k]])
                .sorted()
                .boxed()
                .toList();
        Map<List<Integer>, Integer> turns = new HashMap<>();
        IntStream.range(0, names.size())
                .forEach(t -> turns.merge(
                        key.apply(t),
                        IntStream.range(3 * t, 3 * t + 3)
                                .map(k -> Integer.compare(same[corners[k]], same[corners[Surface.next(k)]]))
                                .reduce(1, (a, b) -> a * b),
                        Integer::sum));
        int[] kept = IntStream.range(0, names.size())
                .filter(t -> Objects.requireNonNullElse(turns.remove(key.apply(t)), 0) != 0)
                .toArray();
        List<Vector> vertices = new ArrayList<>();
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] renumbered = IntStream.range(0, 3 * kept.length)
                .map(k -> numbers.computeIfAbsent(same[corners[3 * kept[k / 3] + k % 3]], i -> {
                    vertices.add(Vector.of(cloud.position(i), 0));
                    return vertices.size() - 1;
                }))
                .toArray();
        return new Surface(
                vertices, renumbered, Arrays.stream(kept).mapToObj(names::get).toList());
    }

    private static Oriented turnedOutward(Surface surface) {
        Collection<int[]> edges = surface.edges();
        int[] twins = twins(surface, edges.stream().filter(sides -> sides.length == 2));
        TriangleIndex index = new TriangleIndex(surface.facets());
        int[] signs = new int[surface.size()];
        int[] shellOf = new int[signs.length];
        int shells = 0;
        for (int seed = 0; seed < signs.length; seed++) {
            if (signs[seed] == 0) {
                List<Integer> shell = spread(surface, twins, seed, signs);
                // A shell faces outward if the place just in front of its largest triangle is outside them all.
                int largest = Collections.max(
                        shell,
                        Comparator.comparingDouble(
                                t -> surface.triangle(t).area().length()));
                ConvexPolygon triangle = surface.triangle(largest);
                Vector step = surface.normal(largest)
                        .times(1e-5 * signs[largest] * Math.sqrt(triangle.area().length()));
                int turn = index.encloses(triangle.centroid().plus(step)) ? -1 : 1;
                for (int t : shell) {
                    signs[t] *= turn;
                    shellOf[t] = shells;
                }
                shells++;
            }
        }
        List<Vector> meetings = new ArrayList<>();
        if (shells > 1) {
            edges.forEach(sides -> findCrossings(surface, index, sides[0], shellOf, meetings));
            IntStream.range(0, shellOf.length).forEach(t -> findContacts(surface, index, t, shellOf, meetings));
        }
        return new Oriented(
                surface.flipped(t -> signs[t] < 0), meetings.stream().findFirst());
    }

    /** Orients all triangles that are connected to a seed triangle consistently with it, by giving each a sign. */
    private static List<Integer> spread(Surface surface, int[] twins, int seed, int[] signs) {
        List<Integer> shell = new ArrayList<>(List.of(seed));
        signs[seed] = 1;
        for (int k = 0; k < shell.size(); k++) {
            for (int side = 3 * shell.get(k); side < 3 * shell.get(k) + 3; side++) {
                if (twins[side] < 0) {
                    continue;
                }
                int wanted = signs[side / 3] * (surface.corners[twins[side]] == surface.corners[side] ? -1 : 1);
                if (signs[twins[side] / 3] == 0) {
                    signs[twins[side] / 3] = wanted;
                    shell.add(twins[side] / 3);
                } else if (signs[twins[side] / 3] != wanted) {
                    throw new InputException("The surface has no inside: it passes through itself near "
                            + Messages.place(surface.corner(side).toArray()) + ".");
                }
            }
        }
        return shell;
    }

    private static void findContacts(
            Surface surface, TriangleIndex index, int triangle, int[] shellOf, List<Vector> found) {
        Vector middle = surface.triangle(triangle).centroid();
        double gap = 1e-4 * Math.sqrt(surface.triangle(triangle).area().length());
        index.near(middle, gap, t -> {
            if (shellOf[t] != shellOf[triangle] && index.distance(t, middle) < gap) {
                found.add(middle);
            }
        });
    }

    private static void findCrossings(
            Surface surface, TriangleIndex index, int side, int[] shellOf, List<Vector> found) {
        Vector from = surface.corner(side);
        Vector span = surface.corner(Surface.next(side)).minus(from);
        index.near(from.plus(span.times(0.5)), 0.5 * span.length(), t -> {
            if (shellOf[t] != shellOf[side / 3]) {
                double along = surface.corner(3 * t).minus(from).dot(surface.normal(t)) / span.dot(surface.normal(t));
                Vector place = from.plus(span.times(along));
                if (along > 1e-6 && along < 1 - 1e-6 && index.distance(t, place) < 1e-9 * span.length()) {
                    found.add(place);
                }
            }
        });
    }
}
