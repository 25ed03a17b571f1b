package org.pointflux.geometry.overlay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Surfaces;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.overlay.Triangle.Segment;

/**
 * Sews triangles that were cut one by one into a surface that is closed exactly. Along an open edge, vertices that nearly
 * coincide are welded, and a side is split at the vertices that lie on it. Any crack that is left is filled.
 */
final class Seams {
    /**
     * The widest crack that is filled, in tolerances. Where two surfaces cross at a small angle, their cuts lie apart by
     * the tolerance over that angle.
     */
    private static final double WIDEST_CRACK = 300;

    private record Facet(int a, int b, int c, String name) {
        Facet turned() {
            return new Facet(b, c, a, name);
        }

        Edge side() {
            return new Edge(a, b);
        }
    }

    private record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }
    }

    private final double tolerance;
    private final List<Vector> vertices = new ArrayList<>();
    private final Map<Vector, Integer> numbers = new HashMap<>();
    private List<Facet> facets = new ArrayList<>();

    Seams(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Adds a triangle. Of two vertices that are welded, the one that was added first stays in its place. */
    void add(Triangle triangle, String name) {
        List<Vector> corners = triangle.corners();
        facets.add(new Facet(number(corners.get(0)), number(corners.get(1)), number(corners.get(2)), name));
    }

    boolean isEmpty() {
        return facets.isEmpty();
    }

    Surfaces closed() {
        // Round-off is mended first, so that the full tolerance moves only the vertices that need it.
        Map<Edge, Deque<String>> open = openSides();
        for (double reach : new double[] {1e-3 * tolerance, 3 * tolerance}) {
            // After the welding, each pass splits one side of each triangle.
            for (int pass = 0; pass <= 3 && !open.isEmpty(); pass++) {
                if (pass == 0) {
                    weld(open, reach);
                } else {
                    splitSides(open, reach);
                }
                open = openSides();
            }
        }
        fillCracks(open);
        Map<Integer, Integer> used = new LinkedHashMap<>();
        int[] corners = facets.stream()
                .flatMapToInt(facet -> IntStream.of(facet.a, facet.b, facet.c))
                .map(vertex -> used.computeIfAbsent(vertex, key -> used.size()))
                .toArray();
        return new Surfaces(
                used.keySet().stream().map(vertices::get).toList(),
                corners,
                facets.stream().map(Facet::name).toList());
    }

    private int number(Vector vertex) {
        // Adding zero turns -0.0 into 0.0.
        return numbers.computeIfAbsent(vertex.plus(Vector.ZERO), added -> {
            vertices.add(added);
            return vertices.size() - 1;
        });
    }

    /** The sides that no other side runs against, each with the names of the triangles that have it. */
    private Map<Edge, Deque<String>> openSides() {
        Map<Edge, Deque<String>> open = new LinkedHashMap<>();
        for (Facet facet : facets) {
            for (Facet turned : List.of(facet, facet.turned(), facet.turned().turned())) {
                Edge against = turned.side().reversed();
                if (open.containsKey(against)) {
                    open.computeIfPresent(against, (edge, names) -> {
                        names.pop();
                        return names.isEmpty() ? null : names;
                    });
                } else {
                    open.computeIfAbsent(turned.side(), edge -> new ArrayDeque<>(1))
                            .push(facet.name);
                }
            }
        }
        return open;
    }

    /** The vertices at the ends of open sides. */
    private final class LooseEnds {
        final int[] ends;
        private final PointIndex index;

        LooseEnds(Map<Edge, Deque<String>> open) {
            ends = open.keySet().stream()
                    .mapToInt(Edge::from)
                    .sorted()
                    .distinct()
                    .toArray();
            PointCloud.Builder cloud = PointCloud.builder(3);
            IntStream.of(ends).forEach(vertex -> cloud.add(vertices.get(vertex).toArray(), 1));
            index = PointIndex.of(cloud.build(), Context.of(1, warning -> {}));
        }

        List<Integer> within(Vector centre, double radius) {
            List<Integer> found = new ArrayList<>();
            index.within(centre.toArray(), radius, k -> found.add(ends[k]));
            return found;
        }
    }

    private void weld(Map<Edge, Deque<String>> open, double reach) {
        LooseEnds loose = new LooseEnds(open);
        Map<Integer, Integer> welded = new HashMap<>();
        for (int vertex : loose.ends) {
            if (!welded.containsKey(vertex)) {
                loose.within(vertices.get(vertex), reach).forEach(other -> welded.putIfAbsent(other, vertex));
            }
        }
        IntUnaryOperator same = vertex -> welded.getOrDefault(vertex, vertex);
        replaceFacets((facet, kept) -> kept.add(
                new Facet(same.applyAsInt(facet.a), same.applyAsInt(facet.b), same.applyAsInt(facet.c), facet.name)));
    }

    private void splitSides(Map<Edge, Deque<String>> open, double reach) {
        LooseEnds loose = new LooseEnds(open);
        replaceFacets((facet, kept) -> {
            for (Facet turned : List.of(facet, facet.turned(), facet.turned().turned())) {
                List<Integer> stops = open.containsKey(turned.side()) ? stops(turned.side(), loose, reach) : List.of();
                if (!stops.isEmpty()) {
                    int from = turned.a;
                    for (int stop : stops) {
                        kept.add(new Facet(from, stop, turned.c, facet.name));
                        from = stop;
                    }
                    kept.add(new Facet(from, turned.b, turned.c, facet.name));
                    return;
                }
            }
            kept.add(facet);
        });
    }

    /** The loose ends that lie on an edge, in order along it. */
    private List<Integer> stops(Edge edge, LooseEnds loose, double reach) {
        Segment side = new Segment(vertices.get(edge.from), vertices.get(edge.to));
        return loose.within(side.at(0.5), 0.5 * side.span().length()).stream()
                .filter(vertex -> vertex != edge.from && vertex != edge.to)
                .filter(vertex -> side.distance(vertices.get(vertex)) <= reach)
                .sorted(Comparator.comparingDouble(vertex -> side.nearest(vertices.get(vertex))))
                .toList();
    }

    /** Drops the new triangles that have a vertex twice. */
    private void replaceFacets(BiConsumer<Facet, List<Facet>> replacement) {
        List<Facet> kept = new ArrayList<>();
        facets.forEach(facet -> replacement.accept(facet, kept));
        kept.removeIf(facet -> facet.a == facet.b || facet.b == facet.c || facet.c == facet.a);
        facets = kept;
    }

    /** As many open sides leave a vertex as reach it, so they form loops. */
    private void fillCracks(Map<Edge, Deque<String>> open) {
        Map<Integer, Deque<Map.Entry<Integer, String>>> onward = new LinkedHashMap<>();
        open.forEach((edge, names) -> names.forEach(name ->
                onward.computeIfAbsent(edge.from, key -> new ArrayDeque<>()).push(Map.entry(edge.to, name))));
        onward.forEach((start, ways) -> {
            while (!ways.isEmpty()) {
                String name = ways.element().getValue();
                List<Integer> loop = new ArrayList<>();
                int at = start;
                do {
                    loop.add(at);
                    at = Objects.requireNonNull(onward.get(at)).pop().getKey();
                } while (at != start);
                fill(loop, name);
            }
        });
    }

    /** Cuts off the loop's corners one by one, each time the one that leaves the shortest new side. */
    private void fill(List<Integer> loop, String name) {
        while (loop.size() > 2) {
            int size = loop.size();
            int corner = IntStream.range(0, size)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> vertices.get(loop.get((k + 1) % size))
                            .minus(vertices.get(loop.get((k + size - 1) % size)))
                            .length()))
                    .orElseThrow();
            Facet facet = new Facet(
                    loop.get((corner + 1) % size), loop.get(corner), loop.get((corner + size - 1) % size), name);
            loop.remove(corner);
            if (facet.a != facet.c && facet.a != facet.b && facet.b != facet.c) {
                requireNarrow(facet);
                facets.add(facet);
            }
        }
    }

    private void requireNarrow(Facet facet) {
        List<Vector> corners = List.of(vertices.get(facet.a), vertices.get(facet.b), vertices.get(facet.c));
        if (new Triangle(corners, Vector.ZERO).inradius() > WIDEST_CRACK * tolerance) {
            throw new InputException("The shapes cannot be combined near "
                    + Messages.place(corners.get(1).toArray())
                    + ", where their surfaces nearly coincide. Let them overlap there, or move them apart.");
        }
    }
}
