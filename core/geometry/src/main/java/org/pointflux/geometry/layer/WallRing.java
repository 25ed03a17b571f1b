package org.pointflux.geometry.layer;

import static org.pointflux.geometry.layer.Surroundings.vector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.BoundaryOrder;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.Vector;

/** A closed chain of a plane cloud's boundary points, with the domain on its left. Indices wrap round. */
record WallRing(List<Side> sides) {
    /** The angle beyond which any turn is a corner. */
    static final double SHARP = Math.acos(FaceSums.SHARP);

    /**
     * A smaller turn is a corner too, down to this angle, if it is several times those beside it, as at the foot of a ramp. A
     * column that bisects a turn of this angle leans by 2.5 degrees, which shifts its rows by a fiftieth of a spacing at the next face.
     */
    private static final double KINK = Math.toRadians(5);

    private static final double KINK_RATIO = 4;

    /** A layer that ends carries on round any turn but a concave one of this angle or more, in which its rows end instead. */
    private static final double TAPER_TURN = Math.toRadians(44);

    /**
     * A boundary point, and the side that runs from it to the next.
     *
     * @param spacing the generator's spacing there
     * @param step the step of the rows that end at the point, or else that spacing
     * @param rows those that stand on the side
     * @param path the way along the outline to the next point, with both ends
     */
    record Side(Vector start, double spacing, double step, String name, Optional<Rows> rows, List<Vector> path) {
        Side withRows(Rows other) {
            return new Side(start, spacing, step, name, Optional.of(other), path);
        }
    }

    /** The rings of a cloud. A side has a layer if the faces at both its ends have. */
    static List<WallRing> all(Surroundings around, Map<Face, Rows> layers) {
        PointCloud cloud = around.cloud;
        BoundaryOrder order = new BoundaryOrder(around.domain, cloud);
        Map<Integer, List<Face>> faces =
                cloud.faces().stream().collect(Collectors.groupingBy(Face::point, TreeMap::new, Collectors.toList()));
        boolean[] seen = new boolean[cloud.size()];
        List<WallRing> rings = new ArrayList<>();
        for (int first : faces.keySet()) {
            List<Side> sides = new ArrayList<>();
            for (int point = first; !seen[point]; point = order.next(point)) {
                seen[point] = true;
                int next = order.next(point);
                Vector start = vector(cloud.position(point));
                Vector outward = leftOf(start.minus(vector(cloud.position(next))));
                List<Face> near = faces.getOrDefault(point, List.of());
                List<Face> far = faces.getOrDefault(next, List.of());
                Face own = faceOfSide(near, far, outward);
                sides.add(new Side(
                        start,
                        cloud.spacing(point),
                        cloud.spacing(point),
                        own.boundary(),
                        Optional.ofNullable(layers.get(own))
                                .filter(rows -> layers.containsKey(faceOfSide(far, near, outward))),
                        order.path(point).stream().map(Surroundings::vector).toList()));
            }
            if (!sides.isEmpty()) {
                rings.add(new WallRing(sides));
            }
        }
        return rings;
    }

    /** Of a point's faces, one whose name the side's other end has too, and then the one with the nearest normal. */
    private static Face faceOfSide(List<Face> own, List<Face> other, Vector outward) {
        return own.stream()
                .max(Comparator.<Face, Boolean>comparing(
                                face -> other.stream().map(Face::boundary).anyMatch(face.boundary()::equals))
                        .thenComparingDouble(face -> vector(face.normal()).dot(outward)))
                .orElseThrow();
    }

    private static Vector leftOf(Vector way) {
        return new Vector(-way.y(), way.x(), 0).unit();
    }

    int size() {
        return sides.size();
    }

    Side side(int index) {
        return sides.get(Math.floorMod(index, size()));
    }

    Vector chord(int side) {
        return side(side + 1).start().minus(side(side).start());
    }

    /** A side's unit normal into the domain. */
    Vector inward(int side) {
        return leftOf(chord(side));
    }

    /** The angle by which the ring turns at a point. It is positive in a concave corner of the domain. */
    double turn(int point) {
        return StrictMath.atan2(
                chord(point - 1).cross(chord(point)).z(), chord(point - 1).dot(chord(point)));
    }

    boolean isCorner(int point) {
        double turn = Math.abs(turn(point));
        return turn > SHARP
                || (turn > KINK && turn > KINK_RATIO * Math.max(Math.abs(turn(point - 1)), Math.abs(turn(point + 1))));
    }

    /** This ring with each layer carried on past the ends of its wall, with ever fewer rows. */
    WallRing tapered() {
        List<Side> tapered = new ArrayList<>(sides);
        for (int end = 0; end < size(); end++) {
            for (int way : new int[] {1, -1}) {
                taper(end, way, tapered);
            }
        }
        return new WallRing(tapered);
    }

    private void taper(int end, int way, List<Side> tapered) {
        Optional<Rows> full = side(end).rows();
        for (int columns = 1; full.isPresent(); columns++) {
            int index = Math.floorMod(end + way * columns, size());
            Side side = tapered.get(index);
            Optional<Rows> rows = full.get().beyond(columns, side.spacing());
            if (rows.isEmpty() || side(index).rows().isPresent() || turn(way > 0 ? index : index + 1) > TAPER_TURN) {
                return;
            }
            tapered.set(index, side.withRows(side.rows().map(rows.get()::finer).orElse(rows.get())));
        }
    }
}
