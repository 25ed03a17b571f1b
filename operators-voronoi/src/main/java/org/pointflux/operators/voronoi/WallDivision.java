package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pointflux.api.Context;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/**
 * The restricted Voronoi diagram: each place on the boundary goes to the nearest of some points. A triangle is first offered
 * to the point nearest to its centroid, and each point that takes a piece offers it to the neighbours that bound that piece.
 */
final class WallDivision {
    private final BoundarySurface surface;
    private final PointCloud points;
    private final PointIndex index;
    private final Map<Integer, Claimant> claimants = new HashMap<>();

    /** The points that have triangles to try. */
    private final Set<Claimant> busy = new LinkedHashSet<>();

    private WallDivision(BoundarySurface surface, PointCloud points, Context context) {
        this.surface = surface;
        this.points = points;
        index = PointIndex.of(points, context);
    }

    /** The pieces of each point that has any, in the order of their triangles. */
    static Map<Integer, List<WallPiece>> of(BoundarySurface surface, PointCloud points, Context context) {
        WallDivision division = new WallDivision(surface, points, context);
        division.spread(context);
        Map<Integer, List<WallPiece>> pieces = new TreeMap<>();
        division.claimants.forEach((point, claimant) -> {
            if (!claimant.pieces.isEmpty()) {
                claimant.pieces.sort(Comparator.comparingInt(WallPiece::triangle));
                pieces.put(point, claimant.pieces);
            }
        });
        return pieces;
    }

    private void spread(Context context) {
        for (int triangle = 0; triangle < surface.triangles(); triangle++) {
            List<Vector> corners = surface.corners(triangle, Vector.ZERO);
            Vector centroid =
                    corners.get(0).plus(corners.get(1)).plus(corners.get(2)).times(1.0 / 3);
            for (int point : index.nearest(centroid.toArray(), 1)) {
                offer(point, triangle);
            }
        }
        while (!busy.isEmpty()) {
            List<Claimant> round = List.copyOf(busy);
            busy.clear();
            context.forEach(round.size(), k -> round.get(k).tryOffers());
            for (Claimant claimant : round) {
                claimant.passedOn.forEach(offer -> offer(offer.point(), offer.triangle()));
                claimant.passedOn.clear();
            }
        }
    }

    private void offer(int point, int triangle) {
        Claimant claimant = claimants.computeIfAbsent(point, Claimant::new);
        if (claimant.offered.add(triangle)) {
            claimant.untried.add(triangle);
            busy.add(claimant);
        }
    }

    private record Offer(int point, int triangle) {}

    private final class Claimant {
        final Set<Integer> offered = new HashSet<>();
        final List<Integer> untried = new ArrayList<>();
        final List<Offer> passedOn = new ArrayList<>();
        final List<WallPiece> pieces = new ArrayList<>();
        private final Vector origin;
        private final SortedNeighbours neighbours;

        Claimant(int point) {
            origin = Vector.of(points.position(point), 0);
            neighbours = new SortedNeighbours(points, index, point);
        }

        void tryOffers() {
            untried.forEach(this::clip);
            untried.clear();
        }

        private void clip(int triangle) {
            List<Vector> corners = surface.corners(triangle, origin);
            ConvexPolygon polygon = ConvexPolygon.of(corners.toArray(new Vector[0]));
            Vector normal = polygon.area().unit();
            int tried = 0;
            // A point more than twice as far away as every corner cannot cut the polygon.
            while (neighbours.has(tried, Math.min(4 * surface.size, 2.001 * polygon.radius()))) {
                Vector offset = neighbours.offset(tried);
                if (!liesHalfway(corners, offset)) {
                    polygon = polygon.behind(offset, 0.5 * offset.dot(offset));
                } else if (normal.dot(offset) < 0) {
                    // A wall that lies in the plane between two points belongs to the one that it faces.
                    passedOn.add(new Offer(neighbours.point(tried), triangle));
                    return;
                }
                if (polygon.isEmpty()) {
                    return;
                }
                tried++;
            }
            pieces.add(new WallPiece(triangle, corners, normal, polygon));
            for (int k = 0; k < tried; k++) {
                Vector offset = neighbours.offset(k);
                if (polygon.reach(offset) >= offset.length() * (0.5 * offset.length() - 16 * surface.tolerance)) {
                    passedOn.add(new Offer(neighbours.point(k), triangle));
                }
            }
        }

        private boolean liesHalfway(List<Vector> corners, Vector offset) {
            double squared = offset.dot(offset);
            double slack = surface.tolerance * Math.sqrt(squared);
            return Math.abs(corners.get(0).dot(offset) - 0.5 * squared) < slack
                    && Math.abs(corners.get(1).dot(offset) - 0.5 * squared) < slack
                    && Math.abs(corners.get(2).dot(offset) - 0.5 * squared) < slack;
        }
    }
}
