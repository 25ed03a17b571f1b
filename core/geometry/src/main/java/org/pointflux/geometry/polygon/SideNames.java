package org.pointflux.geometry.polygon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Gives each side of a combined region the boundary name of the ring that it came from. */
final class SideNames {
    private record Side(int order, LineSegment segment, String name) {}

    private final STRtree sides = new STRtree();
    private final double tolerance;

    SideNames(List<Ring> rings, double tolerance) {
        this.tolerance = tolerance;
        int order = 0;
        for (Ring ring : rings) {
            for (int k = 0; k < ring.size(); k++) {
                LineSegment segment = new LineSegment(ring.vertex(k), ring.vertex(k + 1));
                sides.insert(
                        new Envelope(segment.p0, segment.p1),
                        new Side(order++, segment, ring.names().get(k)));
            }
        }
    }

    /** The name of the nearest side, and of several that coincide, of the first. */
    String of(Coordinate from, Coordinate to) {
        Coordinate middle = LineSegment.midPoint(from, to);
        for (double reach = 2 * tolerance; ; reach *= 4) {
            Envelope box = new Envelope(middle);
            box.expandBy(reach);
            List<Side> near = new ArrayList<>();
            sides.query(box, side -> near.add((Side) side));
            double least = near.stream()
                    .mapToDouble(side -> side.segment().distance(middle))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            if (least + tolerance <= reach) {
                return near.stream()
                        .filter(side -> side.segment().distance(middle) <= least + tolerance)
                        .min(Comparator.comparingInt(Side::order))
                        .orElseThrow()
                        .name();
            }
        }
    }
}
