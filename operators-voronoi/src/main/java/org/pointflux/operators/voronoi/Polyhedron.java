package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.List;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.Vector;

/** A convex cell around the origin, which starts as a cube and is cut down by planes. */
final class Polyhedron {
    /** The neighbour behind a side that only bounds the search. */
    static final int NONE = -1;

    /** A plane that takes less than this share of the cube only touches the cell, as a lattice's diagonal neighbours do. */
    private static final double TOUCH = 1e-12;

    record Side(int neighbour, Vector normal, double height, ConvexPolygon polygon) {}

    private final double half;
    private List<Side> sides = new ArrayList<>();

    Polyhedron(double half) {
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
        if (!reaches(normal, height + TOUCH * half)) {
            return false;
        }
        ConvexPolygon lid = square(normal, height, 2 * half);
        List<Side> kept = new ArrayList<>(sides.size() + 1);
        for (Side side : sides) {
            ConvexPolygon rest = side.polygon().behind(normal, height);
            lid = lid.behind(side.normal(), side.height());
            if (!rest.isEmpty()) {
                kept.add(new Side(side.neighbour(), side.normal(), side.height(), rest));
            }
        }
        kept.add(new Side(neighbour, normal, height, lid));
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
