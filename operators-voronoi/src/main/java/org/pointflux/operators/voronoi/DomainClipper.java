package org.pointflux.operators.voronoi;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.Vector;

/**
 * Measures the part of a polygon that lies in the domain, within a boundary point's cell. It counts crossings along the rays
 * from a viewpoint in the cell: the part of the polygon behind a boundary triangle is subtracted if the rays leave the domain
 * there, and added if they enter. So only convex polygons are clipped, and no outline has to be traced.
 */
final class DomainClipper {
    /** The area of a region, and its first moment, which is the area times the centroid. */
    record Moments(double area, Vector moment) {
        static Moments of(ConvexPolygon polygon) {
            double area = polygon.area().length();
            return new Moments(area, polygon.centroid().times(area));
        }

        Moments plus(Moments other, double sign) {
            return new Moments(area + sign * other.area, moment.plus(other.moment.times(sign)));
        }
    }

    private final List<BoundarySurface.Piece> pieces;
    private final Vector viewpoint;
    private final boolean viewpointInside;

    /** The pieces are those of the point at the origin, whose cell must hold the ball of the given radius. */
    DomainClipper(BoundarySurface surface, List<BoundarySurface.Piece> pieces, Vector origin, double radius) {
        this.pieces = pieces;
        // The viewpoint must not lie in a wall, so it is the farthest from the boundary in three oblique directions.
        viewpoint = Stream.of(
                        new Vector(0.8183, 0.4794, 0.3171),
                        new Vector(-0.3566, 0.8762, 0.3242),
                        new Vector(0.2833, -0.4112, 0.8664))
                .map(direction -> direction.times(radius))
                .max(Comparator.comparingDouble(offset -> surface.distance(origin.plus(offset), radius)))
                .orElseThrow();
        viewpointInside = surface.encloses(origin.plus(viewpoint));
    }

    Moments inside(ConvexPolygon polygon) {
        Moments part = viewpointInside ? Moments.of(polygon) : new Moments(0, Vector.ZERO);
        for (BoundarySurface.Piece piece : pieces) {
            List<Vector> corners = piece.triangle();
            Vector normal =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
            double sign = Math.signum(normal.dot(corners.get(0).minus(viewpoint)));
            ConvexPolygon hidden = polygon.behind(normal.times(-sign), -sign * normal.dot(corners.get(0)));
            for (int k = 0; k < 3 && !hidden.isEmpty(); k++) {
                Vector side = corners.get((k + 1) % 3)
                        .minus(corners.get(k))
                        .cross(corners.get(k).minus(viewpoint))
                        .times(sign);
                hidden = hidden.behind(side, side.dot(viewpoint));
            }
            part = hidden.isEmpty() ? part : part.plus(Moments.of(hidden), -sign);
        }
        return part;
    }
}
