package org.pointflux.geometry.polygon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;

/** A closed chain of named sides. Side i runs from vertex i to the next. */
public record Ring(List<Coordinate> vertices, List<String> names) {
    /** Two vertices are merged if their distance is less than this fraction of the ring's size. */
    private static final double COINCIDENT = 1e-12;
    /** In thinning, the least distance between vertices in spacings: along a smooth curve, and at a corner. */
    private static final double SMOOTH_GAP = 0.3;

    private static final double CORNER_GAP = 0.05;
    private static final double CORNER = Math.toRadians(35);

    /** Accepts a chain that is closed or not, and drops repeated vertices along with their sides of no length. */
    public static Ring of(List<Coordinate> vertices, IntFunction<String> nameOfSide) {
        double tolerance = COINCIDENT * envelope(vertices).getDiameter();
        List<Coordinate> kept = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            if (vertices.get(i).distance(vertices.get((i + 1) % vertices.size())) > tolerance) {
                kept.add(vertices.get(i));
                names.add(nameOfSide.apply(i));
            }
        }
        if (kept.size() < 3) {
            throw new InputException("An outline needs at least 3 distinct vertices; this has "
                    + Math.max(kept.size(), Math.min(1, vertices.size())) + ".");
        }
        return new Ring(kept, names);
    }

    /** Sorts rings into parts, each an outer ring and its holes. A ring wholly inside an odd number of others is a hole. */
    public static List<List<Ring>> nested(List<Ring> rings) {
        List<Ring> largestFirst = rings.stream()
                .sorted(Comparator.comparingDouble(ring -> -ring.area()))
                .toList();
        double[] areas = largestFirst.stream().mapToDouble(Ring::area).toArray();
        STRtree boxes = new STRtree();
        IntStream.range(0, rings.size()).forEach(k -> boxes.insert(envelope(largestFirst.get(k).vertices), k));
        Map<Integer, PreparedGeometry> prepared = new HashMap<>();
        Map<Integer, List<Ring>> parts = new LinkedHashMap<>();
        for (int k = 0; k < rings.size(); k++) {
            Ring ring = largestFirst.get(k);
            int own = k;
            List<Integer> around = new ArrayList<>();
            boxes.query(new Envelope(ring.vertex(0)), other -> around.add((Integer) other));
            int parent = around.stream()
                    .filter(other -> other < own
                            && areas[other] > areas[own]
                            && prepared.computeIfAbsent(
                                            other,
                                            key -> PreparedGeometryFactory.prepare(
                                                    largestFirst.get(key).polygon()))
                                    .covers(ring.polygon()))
                    .max(Comparator.naturalOrder())
                    .orElse(-1);
            parts.computeIfAbsent(parts.containsKey(parent) ? parent : k, key -> new ArrayList<>())
                    .add(largestFirst.get(k));
        }
        return List.copyOf(parts.values());
    }

    /**
     * This ring without the vertices that lie much closer together than the spacing, since each vertex becomes a point
     * and a crowd of points shortens the time step. Corners stay, unless they too are crowded. So does each
     * vertex at which the name changes.
     */
    public Ring thinned(Field spacing) {
        List<Integer> kept = uncrowded(spacing);
        // The end of a long side may have given way to the first vertex. If the ring goes on elsewhere, the side would
        // tilt.
        for (int k = kept.size() - 1; k > 0; k--) {
            int start = kept.get(k - 1);
            Coordinate end = vertex(start + 1);
            if (kept.get(k) > start + 1
                    && end.distance(vertex(start)) > CurveDivision.spacingAt(new double[] {end.x, end.y}, spacing)
                    && vertex(kept.get(k)).distance(end) > vertex(kept.get(0)).distance(end)) {
                kept.add(k, start + 1);
            }
        }
        return through(kept);
    }

    /** The ring of {@link ReleasedPoints}, in which a long side may tilt. */
    public Ring thinnedAsReleased(Field spacing) {
        return through(uncrowded(spacing));
    }

    private List<Integer> uncrowded(Field spacing) {
        int first = IntStream.range(0, size())
                .boxed()
                .max(Comparator.comparingLong(i -> Math.round(1e3 * turn(vertex(i + size() - 1), i))))
                .orElseThrow();
        List<Integer> kept = new ArrayList<>(List.of(first));
        for (int i = first + 1; i < first + size(); i++) {
            Coordinate last = vertex(kept.get(kept.size() - 1));
            double h = CurveDivision.spacingAt(new double[] {vertex(i).x, vertex(i).y}, spacing);
            boolean corner = turn(last, i) > CORNER;
            double gap = (corner ? CORNER_GAP : SMOOTH_GAP) * h;
            if (vertex(i).distance(last) >= gap && vertex(i).distance(vertex(first)) >= gap) {
                kept.add(i);
            } else if (vertex(i + 1).distance(vertex(i)) > h
                    || !names.get(i % size()).equals(names.get((i - 1) % size()))) {
                // A long side, which must not be tilted, or another boundary begins here.
                kept.add(i);
            }
        }
        return kept;
    }

    private Ring through(List<Integer> kept) {
        List<Integer> chosen = kept.size() >= 3 ? kept : List.of(0, size() / 3, 2 * size() / 3);
        return new Ring(
                chosen.stream().map(this::vertex).toList(),
                chosen.stream().map(i -> names.get(i % size())).toList());
    }

    private double turn(Coordinate from, int i) {
        return Math.PI - Angle.angleBetween(from, vertex(i), vertex(i + 1));
    }

    public Ring moved(UnaryOperator<Coordinate> move) {
        return new Ring(vertices.stream().map(move).toList(), names);
    }

    int size() {
        return vertices.size();
    }

    public Coordinate vertex(int i) {
        return vertices.get(i % size());
    }

    Coordinate[] closed() {
        return IntStream.rangeClosed(0, size()).mapToObj(this::vertex).toArray(Coordinate[]::new);
    }

    private Polygon polygon() {
        return new GeometryFactory().createPolygon(closed());
    }

    public double area() {
        return Area.ofRing(closed());
    }

    boolean isClockwise() {
        return Area.ofRingSigned(closed()) > 0;
    }

    public static Envelope envelope(List<Coordinate> vertices) {
        Envelope box = new Envelope();
        vertices.forEach(box::expandToInclude);
        return box;
    }
}
