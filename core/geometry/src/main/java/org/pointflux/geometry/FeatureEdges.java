package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.geometry.polygon.CurveDivision;

/** The sharp edges of a surface, and the lines where its name changes, as chains from corner to corner. */
final class FeatureEdges {
    /** A vertex is a spike if the angles round it fall this short of a full turn, as at the tip of a cone. */
    private static final double SPIKE = Math.toRadians(90);

    private final Surface surface;

    /** For each vertex on a crease, its neighbours along creases. */
    private final Map<Integer, List<Integer>> links = new TreeMap<>();

    private final Set<Integer> corners = new TreeSet<>();

    FeatureEdges(Surface surface) {
        this.surface = surface;
        for (int[] sides : surface.edges()) {
            if (sides.length != 2) {
                continue;
            }
            Vector first = surface.normal(sides[0] / 3);
            Vector second = surface.normal(sides[1] / 3);
            if (first.dot(second) < FaceSums.SHARP * first.length() * second.length()
                    || !surface.names.get(sides[0] / 3).equals(surface.names.get(sides[1] / 3))) {
                int from = surface.corners[sides[0]];
                int to = surface.corners[Surface.next(sides[0])];
                links.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
                links.computeIfAbsent(to, key -> new ArrayList<>()).add(from);
            }
        }
        links.forEach((vertex, ends) -> {
            if (ends.size() != 2 || -way(vertex, ends.get(0)).dot(way(vertex, ends.get(1))) < FaceSums.SHARP) {
                corners.add(vertex);
            }
        });
        double[] angles = new double[surface.vertices.size()];
        for (int corner = 0; corner < surface.corners.length; corner++) {
            int vertex = surface.corners[corner];
            int next = Surface.next(corner);
            angles[vertex] += Math.acos(Math.max(
                    -1,
                    Math.min(
                            1,
                            way(vertex, surface.corners[next]).dot(way(vertex, surface.corners[Surface.next(next)])))));
        }
        IntStream.range(0, angles.length)
                .filter(vertex -> angles[vertex] < 2 * Math.PI - SPIKE)
                .forEach(corners::add);
    }

    /** Returns the corners, and then positions along each chain at the spacing. */
    List<Vector> places(Field spacing) {
        List<Vector> places =
                new ArrayList<>(corners.stream().map(surface.vertices::get).toList());
        Set<List<Integer>> done = new HashSet<>();
        // Closed chains have no corner, and start anywhere.
        Stream.concat(corners.stream(), links.keySet().stream()).forEach(start -> {
            for (int second : links.getOrDefault(start, List.of())) {
                if (!done.contains(List.of(start, second))) {
                    places.addAll(along(chain(start, second, done), spacing));
                }
            }
        });
        return places;
    }

    private List<Vector> chain(int start, int second, Set<List<Integer>> done) {
        List<Vector> chain = new ArrayList<>(List.of(surface.vertices.get(start)));
        int before = start;
        int at = second;
        while (true) {
            done.add(List.of(before, at));
            done.add(List.of(at, before));
            chain.add(surface.vertices.get(at));
            if (at == start || corners.contains(at)) {
                return chain;
            }
            List<Integer> ends = Objects.requireNonNull(links.get(at));
            int next = ends.get(ends.get(0) == before ? 1 : 0);
            before = at;
            at = next;
        }
    }

    private static List<Vector> along(List<Vector> chain, Field spacing) {
        double[] lengths = new double[chain.size()];
        for (int k = 1; k < lengths.length; k++) {
            lengths[k] = lengths[k - 1] + chain.get(k).minus(chain.get(k - 1)).length();
        }
        double length = lengths[lengths.length - 1];
        DoubleFunction<Vector> curve = fraction -> {
            int found = Arrays.binarySearch(lengths, fraction * length);
            int k = Math.max(1, Math.min(lengths.length - 1, found >= 0 ? found : -found - 1));
            return chain.get(k - 1)
                    .plus(chain.get(k)
                            .minus(chain.get(k - 1))
                            .times((fraction * length - lengths[k - 1]) / (lengths[k] - lengths[k - 1])));
        };
        return Arrays.stream(
                        CurveDivision.along(fraction -> curve.apply(fraction).toArray(), length, spacing, 1))
                .mapToObj(curve)
                .toList();
    }

    private Vector way(int from, int to) {
        return surface.vertices.get(to).minus(surface.vertices.get(from)).unit();
    }
}
