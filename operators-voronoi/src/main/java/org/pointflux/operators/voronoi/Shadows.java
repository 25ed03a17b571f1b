package org.pointflux.operators.voronoi;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.Vector;

/**
 * Measures how much of a polygon in a boundary point's cell lies in the domain. A lamp stands in the cell. Each triangle
 * that its light passes on the way out of the domain takes its shadow away, and each on the way in gives it back. So all is
 * done by clipping convex polygons, and no outline has to be traced.
 */
final class Shadows {
    /** The part in the domain: its area, and the integral of the place over it. */
    record Part(double area, Vector moment) {
        static Part of(ConvexPolygon polygon) {
            double area = polygon.area().length();
            return new Part(area, polygon.centroid().times(area));
        }

        Part plus(Part other, double sign) {
            return new Part(area + sign * other.area, moment.plus(other.moment.times(sign)));
        }
    }

    private final List<Skin.Piece> pieces;
    private final Vector lamp;
    private final boolean lampInside;

    /** Takes a point's pieces of the boundary, and a distance from it that is surely within its cell. */
    Shadows(Skin skin, List<Skin.Piece> pieces, Vector origin, double room) {
        this.pieces = pieces;
        // Of some directions that no wall is likely to hold, the one that leads farthest from the boundary.
        lamp = Stream.of(
                        new Vector(0.8183, 0.4794, 0.3171),
                        new Vector(-0.3566, 0.8762, 0.3242),
                        new Vector(0.2833, -0.4112, 0.8664))
                .map(direction -> direction.times(room))
                .max(Comparator.comparingDouble(way -> skin.distance(origin.plus(way), room)))
                .orElseThrow();
        lampInside = skin.encloses(origin.plus(lamp));
    }

    Part inside(ConvexPolygon polygon) {
        Part part = lampInside ? Part.of(polygon) : new Part(0, Vector.ZERO);
        for (Skin.Piece piece : pieces) {
            List<Vector> corners = piece.triangle();
            Vector normal =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
            double sign = Math.signum(normal.dot(corners.get(0).minus(lamp)));
            ConvexPolygon shadow = polygon.behind(normal.times(-sign), -sign * normal.dot(corners.get(0)));
            for (int k = 0; k < 3 && !shadow.isEmpty(); k++) {
                Vector side = corners.get((k + 1) % 3)
                        .minus(corners.get(k))
                        .cross(corners.get(k).minus(lamp))
                        .times(sign);
                shadow = shadow.behind(side, side.dot(lamp));
            }
            part = shadow.isEmpty() ? part : part.plus(Part.of(shadow), -sign);
        }
        return part;
    }
}
