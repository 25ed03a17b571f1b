package org.pointflux.geometry.overlay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.BoundaryOrder;

/**
 * Finds the throats of a plane domain: the narrowest place of each passage that is too narrow for its cloud, such as the crack under
 * a fence. An <em>arc</em> is the outline from a boundary point to the next, and has that point's index.
 */
final class Throats {
    /** In spacings. Cells that straddle a narrower passage let about this much through, whatever its width. */
    private static final double NARROW = 0.25;

    /** Arcs that lie within this many spacings of each other along the outline enclose a dead end, and no passage. */
    private static final double DEAD_END = 2;

    private record Pair(int first, int second) {
        static Pair of(int a, int b) {
            return new Pair(Math.min(a, b), Math.max(a, b));
        }
    }

    private final Domain domain;
    private final PointCloud cloud;
    private final BoundaryOrder order;
    private final Map<Integer, LineString> arcs = new TreeMap<>();
    private final int[] previous;

    /** For each pair of arcs that face each other across a narrow gap, the shortest way across. */
    private final NavigableMap<Pair, LineSegment> gaps =
            new TreeMap<>(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));

    private Throats(Domain domain, PointCloud cloud) {
        this.domain = domain;
        this.cloud = cloud;
        order = new BoundaryOrder(domain, cloud);
        previous = new int[cloud.size()];
        GeometryFactory factory = new GeometryFactory();
        STRtree boxes = new STRtree();
        IntStream.range(0, cloud.size()).filter(i -> order.next(i) >= 0).forEach(i -> {
            LineString arc = factory.createLineString(order.path(i).stream()
                    .map(place -> new Coordinate(place[0], place[1]))
                    .toArray(Coordinate[]::new));
            arcs.put(i, arc);
            boxes.insert(arc.getEnvelopeInternal(), i);
            previous[order.next(i)] = i;
        });
        arcs.forEach((i, arc) -> {
            Envelope reach = new Envelope(arc.getEnvelopeInternal());
            reach.expandBy(NARROW * cloud.spacing(i));
            for (Object item : boxes.query(reach)) {
                int other = (Integer) item;
                if (other > i) {
                    addGap(Pair.of(i, other), arc, Objects.requireNonNull(arcs.get(other)));
                }
            }
        });
    }

    /** The throats, each from one wall to the other. */
    static List<LineSegment> of(Domain domain, PointCloud cloud) {
        return new Throats(domain, cloud).narrowest();
    }

    private void addGap(Pair pair, LineString first, LineString second) {
        if (isDeadEnd(pair)) {
            return;
        }
        Coordinate[] ends = IndexedFacetDistance.nearestPoints(first, second);
        LineSegment gap = new LineSegment(ends[0], ends[1]);
        double spacing = Math.min(cloud.spacing(pair.first()), cloud.spacing(pair.second()));
        if (gap.getLength() < NARROW * spacing
                && domain.contains(position(gap.midPoint()))
                && domain.isVisible(position(gap.p0), position(gap.p1), spacing)) {
            gaps.put(pair, gap);
        }
    }

    private static double[] position(Coordinate place) {
        return new double[] {place.x, place.y};
    }

    private boolean isDeadEnd(Pair pair) {
        return follows(pair.first(), pair.second()) || follows(pair.second(), pair.first());
    }

    /** Whether one arc begins soon after another ends. */
    private boolean follows(int earlier, int later) {
        double way = 0;
        int point = order.next(earlier);
        while (point != later && point != earlier && way < DEAD_END * cloud.spacing(earlier)) {
            way += Math.sqrt(cloud.distanceSquared(point, order.next(point)));
            point = order.next(point);
        }
        return earlier == later || (point == later && way < DEAD_END * cloud.spacing(earlier));
    }

    /** Gathers the gaps into passages, and takes the narrowest gap of each one that leads somewhere. */
    private List<LineSegment> narrowest() {
        List<LineSegment> throats = new ArrayList<>();
        while (!gaps.isEmpty()) {
            Map.Entry<Pair, LineSegment> start = gaps.pollFirstEntry();
            LineSegment narrowest = start.getValue();
            boolean deadEnd = false;
            Deque<Pair> open = new ArrayDeque<>(List.of(start.getKey()));
            while (!open.isEmpty()) {
                for (Pair beside : beside(open.remove())) {
                    LineSegment gap = gaps.remove(beside);
                    if (gap == null) {
                        deadEnd |= isDeadEnd(beside);
                    } else {
                        open.add(beside);
                        narrowest = gap.getLength() < (1 - 1e-6) * narrowest.getLength() ? gap : narrowest;
                    }
                }
            }
            if (!deadEnd) {
                throats.add(narrowest);
            }
        }
        return throats;
    }

    private List<Pair> beside(Pair pair) {
        return Arrays.stream(withNeighbours(pair.first()))
                .boxed()
                .flatMap(a -> Arrays.stream(withNeighbours(pair.second())).mapToObj(b -> Pair.of(a, b)))
                .toList();
    }

    private int[] withNeighbours(int arc) {
        return new int[] {previous[arc], arc, order.next(arc)};
    }
}
