package org.pointflux.geometry.layer;

import static org.pointflux.geometry.layer.Surroundings.CLEARANCE;
import static org.pointflux.geometry.layer.Surroundings.CROWDED;
import static org.pointflux.geometry.layer.Surroundings.SHORT_OF_BOUNDARY;
import static org.pointflux.geometry.layer.Surroundings.TIE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.layer.WallRing.Side;

/**
 * Gives a ring a boundary point wherever a row ends on it, which is beside each concave corner of a layered wall. If the other wall
 * has a layer too, these points get columns, and in a right angle the two layers then form a tensor product.
 */
final class RowEnds {
    /** Rows do not end in a wedge of less than 30 degrees, whose two walls would get points that all but coincide. */
    private static final double CUSP = Math.toRadians(151);

    /** A point at which the ring turns by less than this lies on a straight side, and can give way. */
    private static final double STRAIGHT = 1e-7;

    /** A point of the new ring, at a distance along the outline from the start of its run. */
    private record Station(double along, double step, double spacing) {}

    private final Surroundings around;
    private final WallRing ring;

    /** The run is the stretch of the ring between these two corners. */
    private final int from;

    private final int to;

    /** The vertices of the run's outline, and its points' indices in the ring, by their distance from its start. */
    private final NavigableMap<Double, Vector> outline = new TreeMap<>();

    private final NavigableMap<Double, Integer> points = new TreeMap<>();
    private final double length;

    private RowEnds(Surroundings around, WallRing ring, int from, int to) {
        this.around = around;
        this.ring = ring;
        this.from = from;
        this.to = to;
        double along = 0;
        for (int point = from; point < to; point++) {
            points.put(along, point);
            List<Vector> path = ring.side(point).path();
            for (int k = 1; k < path.size(); k++) {
                outline.put(along, path.get(k - 1));
                along += path.get(k).minus(path.get(k - 1)).length();
            }
        }
        length = along;
        outline.put(length, ring.side(to).start());
    }

    /** The ring with those points, in place of the generator's that they cover. */
    static WallRing addTo(WallRing ring, Surroundings around) {
        int[] corners = IntStream.range(0, ring.size())
                .filter(point -> Math.abs(ring.turn(point)) > WallRing.SHARP
                        || ending(ring, point, point - 1).isPresent()
                        || ending(ring, point, point).isPresent())
                .toArray();
        List<Side> sides = new ArrayList<>();
        for (int k = 0; k < corners.length; k++) {
            int next = k + 1 < corners.length ? corners[k + 1] : corners[0] + ring.size();
            sides.addAll(new RowEnds(around, ring, corners[k], next).sides());
        }
        return sides.isEmpty() ? ring : new WallRing(sides);
    }

    /**
     * The rows of one of a corner's sides, if they end on the other. In a shallow corner the columns soon cover all rows, so
     * few points are needed.
     */
    private static Optional<Rows> ending(WallRing ring, int corner, int side) {
        double turn = ring.turn(corner);
        return ring.side(side)
                .rows()
                .filter(rows -> turn > 0 && turn < CUSP && ring.isCorner(corner))
                .map(rows -> turn > WallRing.SHARP
                        ? rows
                        : rows.doubling(ring.side(corner).spacing()));
    }

    private List<Side> sides() {
        Optional<Rows> atStart = ending(ring, from, from - 1);
        Optional<Rows> atEnd = ending(ring, to, to);
        List<Station> forward =
                atStart.map(rows -> stations(rows, true, atEnd.isPresent())).orElse(List.of());
        List<Station> backward =
                atEnd.map(rows -> stations(rows, false, atStart.isPresent())).orElse(List.of());
        NavigableMap<Double, Station> all = new TreeMap<>();
        Stream.concat(forward.stream(), backward.stream()).forEach(station -> all.put(station.along(), station));
        double low = 0;
        double high = length;
        if (!forward.isEmpty()) {
            Station top = forward.get(forward.size() - 1);
            low = top.along() + CLEARANCE * Math.max(top.step(), top.spacing());
        }
        if (!backward.isEmpty()) {
            Station top = backward.get(backward.size() - 1);
            high = top.along() - CLEARANCE * Math.max(top.step(), top.spacing());
        }
        if (!forward.isEmpty() && !backward.isEmpty()) {
            mergeIfCrowded(forward.get(forward.size() - 1), backward.get(backward.size() - 1), all);
        }
        List<Station> ends = List.copyOf(all.values());
        for (Map.Entry<Double, Integer> entry : points.entrySet()) {
            double along = entry.getKey();
            if ((along >= low && along <= high) || isFixed(entry.getValue())) {
                keep(along, ring.side(entry.getValue()), ends, all);
            }
        }
        // The corner is a row's end too if the rows of this run end on the one before.
        ending(ring, from, from)
                .ifPresent(rows -> all.computeIfPresent(
                        0.0,
                        (along, corner) ->
                                new Station(along, Math.min(corner.step(), rows.height(1)), corner.spacing())));
        return all.values().stream()
                .map(station -> side(
                        station,
                        Optional.ofNullable(all.higherKey(station.along())).orElse(length)))
                .toList();
    }

    /** The places where rows end, from one of the corners onward. If rows come from the other too, they get half the run each. */
    private List<Station> stations(Rows rows, boolean forward, boolean opposed) {
        double spacing = ring.side(forward ? from : to).spacing();
        List<Station> stations = new ArrayList<>();
        for (int row = 1; row <= rows.last(); row++) {
            double height = rows.height(row);
            double along = forward ? height : length - height;
            double limit = opposed ? (1 + TIE) * length / 2 : length - SHORT_OF_BOUNDARY * rows.step(row);
            if (height > limit || !around.isFiner(rows.step(row), at(along), spacing)) {
                break;
            }
            stations.add(new Station(along, rows.step(row), spacing));
        }
        return stations;
    }

    private static void mergeIfCrowded(Station a, Station b, NavigableMap<Double, Station> all) {
        double step = Math.min(a.step(), b.step());
        if (b.along() - a.along() < (1 - TIE) * CROWDED * step) {
            all.remove(a.along());
            all.remove(b.along());
            double middle = (a.along() + b.along()) / 2;
            all.put(middle, new Station(middle, step, a.spacing()));
        }
    }

    /** Whether the outline or its names would change without a point. */
    private boolean isFixed(int point) {
        return point == from
                || Math.abs(ring.turn(point)) > STRAIGHT
                || !ring.side(point).name().equals(ring.side(point - 1).name());
    }

    /** Keeps one of the generator's points. It takes the place of a row's end that would crowd it. */
    private static void keep(double along, Side side, List<Station> ends, NavigableMap<Double, Station> all) {
        double step = side.spacing();
        for (Station end : ends) {
            double apart = Math.abs(end.along() - along);
            if (apart < CROWDED * end.step()) {
                all.remove(end.along(), end);
            }
            if (apart < 2 * end.step()) {
                step = Math.min(step, end.step());
            }
        }
        all.put(along, new Station(along, step, side.spacing()));
    }

    private Side side(Station station, double end) {
        Side given = ring.side(points.floorEntry((station.along() + end) / 2).getValue());
        Vector start = at(station.along());
        return new Side(start, station.spacing(), station.step(), given.name(), given.rows(), List.of(start, at(end)));
    }

    /** The place at a distance along the outline. A coordinate that is the same along a side keeps its bits. */
    private Vector at(double along) {
        Map.Entry<Double, Vector> before = outline.floorEntry(along);
        Map.Entry<Double, Vector> after = outline.ceilingEntry(along);
        Vector way = after.getValue().minus(before.getValue()).unit();
        return before.getValue().plus(way.times(along - before.getKey()));
    }
}
