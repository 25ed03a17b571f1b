package org.pointflux.geometry.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.layer.WallRing.Side;

/** The walls of a plane domain, as the polygon through its boundary points, which is what the cells will fill. */
final class PlaneWalls {
    private final Surroundings around;
    private final PointCloud.Builder boundary = PointCloud.builder(2);
    private final DoubleStream.Builder widths = DoubleStream.builder();
    private final List<Column> columns = new ArrayList<>();
    private final STRtree layered = new STRtree();

    private PlaneWalls(Surroundings around) {
        this.around = around;
    }

    static Walls of(Surroundings around, Map<Face, Rows> layers) {
        PlaneWalls walls = new PlaneWalls(around);
        for (WallRing given : WallRing.all(around, layers)) {
            WallRing ring = RowEnds.addTo(given.tapered(), around);
            for (int k = 0; k < ring.size(); k++) {
                walls.add(ring, k);
            }
        }
        walls.layered.build();
        return new Walls(walls.boundary.build(), walls.widths.build().toArray(), walls.columns, walls::distance);
    }

    /** Adds a point, with a face for half of each of its sides. */
    private void add(WallRing ring, int k) {
        Side side = ring.side(k);
        int point = boundary.add(around.coordinates(side.start()), side.step());
        widths.add(side.spacing());
        for (int half : new int[] {k - 1, k}) {
            boundary.add(new Face(
                    point,
                    around.coordinates(Vector.ZERO.minus(ring.inward(half))),
                    ring.chord(half).length() / 2,
                    ring.side(half).name()));
        }
        if (side.rows().isPresent()) {
            Vector end = ring.side(k + 1).start();
            LineSegment chord = new LineSegment(side.start().x(), side.start().y(), end.x(), end.y());
            layered.insert(new Envelope(chord.p0, chord.p1), chord);
        }
        Stream.of(ring.side(k - 1).rows(), side.rows())
                .flatMap(Optional::stream)
                .reduce(Rows::finer)
                .ifPresent(rows -> addColumns(ring, k, point, rows));
    }

    /** A smooth wall gets one column at a point, a convex corner a fan, and a concave corner none. */
    private void addColumns(WallRing ring, int k, int point, Rows rows) {
        Side side = ring.side(k);
        Vector before = ring.inward(k - 1);
        Vector after = ring.inward(k);
        double behind = ring.chord(k - 1).length();
        double ahead = ring.chord(k).length();
        double gap = Math.min(behind, ahead);
        if (!ring.isCorner(k)) {
            // This is the normal of the circle through the point and its two neighbours.
            Vector normal = before.times(ahead).plus(after.times(behind)).unit();
            double upright = Math.min(normal.dot(before), normal.dot(after));
            columns.add(new Column(point, side.start(), new Ray(normal, rows, 1), side.spacing(), gap, upright));
        } else if (ring.turn(k) < 0) {
            List<Ray> rays = new ArrayList<>(List.of(new Ray(before, rows, 1), new Ray(after, rows, 1)));
            rays.addAll(Fan.between(List.of(before, after), rows));
            rays.forEach(ray -> columns.add(new Column(point, side.start(), ray, side.spacing(), gap, 1)));
        }
    }

    private double distance(Vector place, double limit) {
        Coordinate centre = new Coordinate(place.x(), place.y());
        Envelope box = new Envelope(centre);
        box.expandBy(limit);
        double[] least = {limit};
        layered.query(box, chord -> least[0] = Math.min(least[0], ((LineSegment) chord).distance(centre)));
        return least[0];
    }
}
