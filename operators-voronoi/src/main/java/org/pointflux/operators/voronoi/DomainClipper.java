package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.List;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.Vector;

/**
 * Finds the part of a cell's side that lies in the domain. The side is split into convex fragments by the walls that cross it,
 * and each fragment is tested at its centroid, so no outline has to be traced.
 */
final class DomainClipper {
    private final BoundarySurface surface;
    private final List<WallPiece> walls;
    private final Vector origin;

    /** Takes the pieces of the boundary within the cell of the point at the origin. */
    DomainClipper(BoundarySurface surface, List<WallPiece> walls, Vector origin) {
        this.surface = surface;
        this.walls = walls;
        this.origin = origin;
    }

    List<ConvexPolygon> inside(ConvexCell.Side side) {
        List<ConvexPolygon> fragments = List.of(side.polygon());
        if (walls.isEmpty()) {
            return fragments;
        }
        for (WallPiece wall : walls) {
            if (wall.polygon().reach(side.normal()) >= side.height() - 16 * surface.tolerance) {
                List<ConvexPolygon> finer = new ArrayList<>();
                fragments.forEach(fragment -> split(fragment, wall, finer));
                fragments = finer;
            }
        }
        return fragments.stream()
                .filter(fragment -> surface.encloses(origin.plus(fragment.centroid())))
                .toList();
    }

    private void split(ConvexPolygon fragment, WallPiece wall, List<ConvexPolygon> parts) {
        if (liesIn(fragment, wall)) {
            // A wall that lies in the side is cut out of it along the triangle's edges.
            ConvexPolygon rest = fragment;
            for (int k = 0; k < 3; k++) {
                Vector across = wall.across(k);
                double height = across.dot(wall.corners().get(k));
                ConvexPolygon beyond = rest.behind(across.times(-1), -height);
                if (!beyond.isEmpty()) {
                    parts.add(beyond);
                }
                rest = rest.behind(across, height);
            }
        } else if (straddles(fragment, wall) && straddles(over(fragment, wall), wall)) {
            parts.add(fragment.behind(wall.normal(), wall.height()));
            parts.add(fragment.behind(wall.normal().times(-1), -wall.height()));
        } else {
            parts.add(fragment);
        }
    }

    /** The part of a polygon that projects onto a wall's triangle, with a margin. */
    private static ConvexPolygon over(ConvexPolygon polygon, WallPiece wall) {
        double margin = 1e-6 * polygon.radius();
        ConvexPolygon part = polygon;
        for (int k = 0; k < 3; k++) {
            Vector across = wall.across(k);
            part = part.behind(across, across.dot(wall.corners().get(k)) + margin);
        }
        return part;
    }

    private static boolean straddles(ConvexPolygon polygon, WallPiece wall) {
        return polygon.reach(wall.normal()) > wall.height()
                && polygon.reach(wall.normal().times(-1)) > -wall.height();
    }

    private boolean liesIn(ConvexPolygon polygon, WallPiece wall) {
        return polygon.reach(wall.normal()) < wall.height() + surface.tolerance
                && polygon.reach(wall.normal().times(-1)) < surface.tolerance - wall.height();
    }
}
