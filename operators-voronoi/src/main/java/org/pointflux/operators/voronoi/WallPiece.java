package org.pointflux.operators.voronoi;

import java.util.List;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.Vector;

/**
 * The polygon in which a point's Voronoi cell meets one triangle of the boundary. All coordinates are relative to the point.
 *
 * @param triangle the triangle's index in the {@link BoundarySurface}
 * @param corners the triangle's corners
 * @param normal its unit normal, out of the domain
 */
record WallPiece(int triangle, List<Vector> corners, Vector normal, ConvexPolygon polygon) {
    double area() {
        return polygon.area().length();
    }

    /** The value of {@code normal . x} in its plane. */
    double height() {
        return normal.dot(corners.get(0));
    }

    /** The unit vector in its plane that points out of the triangle across a side. */
    Vector across(int side) {
        return corners.get((side + 1) % 3)
                .minus(corners.get(side))
                .cross(normal)
                .unit();
    }

    /** A place within the polygon, which unlike the centroid lies on no line of symmetry. */
    Vector innerPoint() {
        List<Vector> rim = polygon.corners();
        return polygon.centroid()
                .times(0.7)
                .plus(rim.get(0).times(0.1732))
                .plus(rim.get(1).times(0.1268));
    }

    /** How far along a segment it crosses the triangle, from 0 to 1, or NaN. Two triangles agree on the side between them. */
    double crossing(Vector from, Vector to) {
        double before = normal.dot(from) - height();
        double after = normal.dot(to) - height();
        boolean crosses = (before > 0) != (after > 0);
        Vector span = to.minus(from);
        for (int k = 0; k < 3 && crosses; k++) {
            double turn = corners.get(k)
                    .minus(from)
                    .cross(corners.get((k + 1) % 3).minus(from))
                    .dot(span);
            crosses = after > 0 ? turn >= 0 : turn <= 0;
        }
        return crosses ? before / (before - after) : Double.NaN;
    }
}
