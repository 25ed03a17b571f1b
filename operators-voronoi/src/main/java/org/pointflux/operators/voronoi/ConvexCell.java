package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.List;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.Vector;

/** A convex cell around the origin, which starts as a cube and is cut down by planes. */
final class ConvexCell {
    /** Stands for the neighbour of a side that no point has made, such as those of the first cube. */
    static final int NONE = -1;

    /** A cut shallower than this fraction of the cube's half side is ignored, as from a lattice's diagonal neighbours. */
    private static final double TOLERANCE = 1e-12;

    record Side(int neighbour, Vector normal, double height, ConvexPolygon polygon) {}

    private final double half;
    private List<Side> sides = new ArrayList<>();

    ConvexCell(double half) {
        this.half = half;
        for (int k = 0; k < 6; k++) {
            Vector normal = Vector.of(new double[] {0, 0, k % 2 * 2 - 1, 0, 0}, k / 2);
            sides.add(new Side(NONE, normal, half, square(normal, half, half)));
        }
    }

    List<Side> sides() {
        return sides;
    }

    double radius() {
        double radius = 0;
        for (Side side : sides) {
            radius = Math.max(radius, side.polygon().radius());
        }
        return radius;
    }

    /** Whether some of the cell lies beyond the plane {@code normal . x = height}. */
    boolean reaches(Vector normal, double height) {
        for (Side side : sides) {
            if (side.polygon().reach(normal) > height) {
                return true;
            }
        }
        return false;
    }

    /** Keeps the part behind a plane with a unit normal, and says whether that changed anything. */
    boolean cut(int neighbour, Vector normal, double height) {
        if (!reaches(normal, height + TOLERANCE * half)) {
            return false;
        }
        ConvexPolygon cap = square(normal, height, 2 * half);
        List<Side> kept = new ArrayList<>(sides.size() + 1);
        for (Side side : sides) {
            ConvexPolygon rest = side.polygon().behind(normal, height);
            cap = cap.behind(side.normal(), side.height());
            if (!rest.isEmpty()) {
                kept.add(new Side(side.neighbour(), side.normal(), side.height(), rest));
            }
        }
        kept.add(new Side(neighbour, normal, height, cap));
        sides = kept;
        return true;
    }

    private static ConvexPolygon square(Vector normal, double height, double half) {
        Vector along = normal.cross(Math.abs(normal.x()) < 0.6 ? new Vector(1, 0, 0) : new Vector(0, 1, 0))
                .unit()
                .times(half);
        Vector across = normal.cross(along);
        Vector middle = normal.times(height);
        return ConvexPolygon.of(
                middle.plus(along).plus(across),
                middle.minus(along).plus(across),
                middle.minus(along).minus(across),
                middle.plus(along).minus(across));
    }
}
