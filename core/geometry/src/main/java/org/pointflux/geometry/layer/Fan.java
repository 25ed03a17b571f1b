package org.pointflux.geometry.layer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.geometry.Vector;

/**
 * Fills the wedge between the normals of a convex corner with rays, by bisection. A ray starts at the row where it has room, so
 * the cells of a fan are about as wide as they are thick.
 */
final class Fan {
    /** A ray starts where it is this many steps from its neighbours, which leaves cells between 0.6 and 1.2 steps wide. */
    private static final double ROOM = 0.6;

    private final Rows rows;
    private final Map<Vector, Ray> rays = new LinkedHashMap<>();

    private Fan(Rows rows) {
        this.rows = rows;
    }

    /** The rays between two or more unit normals, without those normals. */
    static List<Ray> between(List<Vector> normals, Rows rows) {
        Fan fan = new Fan(rows);
        if (normals.size() == 2) {
            fan.divide(normals.get(0), normals.get(1));
        }
        for (int k = 2; k < normals.size(); k++) {
            fan.divide(normals.get(0), normals.get(k - 1), normals.get(k));
        }
        return List.copyOf(fan.rays.values());
    }

    private void divide(Vector a, Vector b) {
        if (bisect(a, b)) {
            divide(a, middle(a, b));
            divide(middle(a, b), b);
        }
    }

    private void divide(Vector a, Vector b, Vector c) {
        List<Boolean> bisected = List.of(bisect(a, b), bisect(b, c), bisect(c, a));
        if (bisected.contains(true)) {
            divide(a, middle(a, b), middle(c, a));
            divide(b, middle(b, c), middle(a, b));
            divide(c, middle(c, a), middle(b, c));
            divide(middle(a, b), middle(b, c), middle(c, a));
        }
    }

    /** Adds the ray halfway between two, and says whether any row has room for it. */
    private boolean bisect(Vector a, Vector b) {
        Vector middle = middle(a, b);
        double apart = middle.minus(a).length();
        int firstRow = IntStream.rangeClosed(1, rows.last())
                .filter(row -> apart * rows.height(row) >= ROOM * rows.step(row))
                .findFirst()
                .orElse(0);
        if (firstRow == 0 || middle.length() == 0) {
            return false;
        }
        rays.putIfAbsent(middle, new Ray(middle, rows, firstRow));
        return true;
    }

    private static Vector middle(Vector a, Vector b) {
        return a.plus(b).unit();
    }
}
