package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.polygon.CurveDivision;

/**
 * Spreads points over a surface at a spacing, whatever the size of its triangles. Corners come first, then places along
 * sharp edges, then the middles of small pieces of the triangles; a candidate too near an earlier point is rejected.
 * Every piece is then divided among the nearest points whose normals agree with its own, which gives their faces.
 * Nearness counts only along the surface, so each side of a thin wall has points and faces of its own.
 */
final class SurfacePoints {
    /** In spacings: the longest side of a piece, and the least distance between points on edges and elsewhere. */
    private static final double PIECE = 0.6;

    private static final double CREASE_GAP = 0.35;
    private static final double GAP = 0.8;

    /** The same for the points of a grid, which are worth keeping beside an edge that lies off the grid. */
    private static final double GRID_GAP = 0.5;

    /** Beside the rim of a thin plate, both its sides get points, unless they come this near. */
    private static final double THINNEST = 0.05;

    /** How far along the surface a point's faces may lie, in spacings. */
    private static final double REACH = 1.5;

    private static final int MOST_PIECES = 4 * CurveDivision.MOST;
    private static final int SHARERS = 4;

    private record Piece(ConvexPolygon polygon, Vector normal, int triangle) {}

    /**
     * A place for a point, on one of the triangles.
     *
     * @param normal zero on a sharp edge, which agrees with every other normal
     * @param gap how near an earlier point may lie, in spacings
     */
    private record Candidate(Vector place, Vector normal, int triangle, double gap) {}

    /** A point, with the triangles within its reach in order. */
    private static final class Site {
        final Vector place;
        final Vector normal;
        private final int[] reached;

        Site(Candidate candidate, int[] reached) {
            place = candidate.place();
            normal = candidate.normal();
            this.reached = reached;
        }

        boolean reaches(int triangle) {
            return Arrays.binarySearch(reached, triangle) >= 0;
        }
    }

    private final Surface surface;
    private final Field spacing;
    private final SurfaceWalk walk;
    private final double roundOff;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();

    /** Whether a point crowds out those on other sheets of the surface too. */
    private final boolean reachesAcross;

    private SurfacePoints(Surface surface, Field spacing, boolean reachesAcross) {
        this.reachesAcross = reachesAcross;
        this.surface = surface;
        this.spacing = spacing;
        walk = new SurfaceWalk(surface);
        roundOff = 16 * surface.bounds().tolerance(0);
        for (int t = 0; t < surface.size(); t++) {
            cut(surface.triangle(t), surface.normal(t), t);
        }
    }

    /** Returns the points with their faces, after applying a last map to each point. */
    static PointCloud on(Surface surface, Field spacing, UnaryOperator<Vector> move) {
        return new SurfacePoints(surface, spacing, /* reachesAcross= */ false).points(Stream.empty(), move);
    }

    /** The {@link org.pointflux.geometry.polygon.ReleasedPoints}, whose nearness is measured straight through walls. */
    static PointCloud asReleased(Surface surface, Field spacing) {
        return new SurfacePoints(surface, spacing, /* reachesAcross= */ true).points(Stream.empty(), place -> place);
    }

    /** Points at a constant spacing, where walls along the axes first get the nodes of the grid that divides the bounds. */
    static PointCloud onGrid(Surface surface, Field spacing) {
        SurfacePoints sampler = new SurfacePoints(surface, spacing, /* reachesAcross= */ false);
        Bounds box = surface.bounds();
        Set<Vector> seen = new HashSet<>();
        return sampler.points(
                sampler.pieces.stream()
                        .flatMap(piece -> sampler.gridNode(piece, box).stream())
                        .filter(node -> seen.add(node.place())),
                place -> place);
    }

    private PointCloud points(Stream<Candidate> preferred, UnaryOperator<Vector> move) {
        Stream<Candidate> creases = new FeatureEdges(surface)
                .places(spacing).stream()
                        .flatMap(place -> walk.trianglesAt(place, roundOff).stream()
                                .limit(1)
                                .map(triangle -> new Candidate(place, Vector.ZERO, triangle, CREASE_GAP)));
        List<Candidate> candidates = Stream.concat(
                        Stream.concat(creases, preferred)
                                .filter(candidate -> reachesAcross || liesOnOneSheet(candidate)),
                        pieces.stream()
                                .map(piece -> new Candidate(
                                        piece.polygon().centroid(), piece.normal(), piece.triangle(), GAP)))
                .toList();
        int[] covering = chooseSites(candidates);
        return cloud(sites.stream().map(site -> move.apply(site.place)))
                .withFaces(faces(Arrays.copyOfRange(covering, covering.length - pieces.size(), covering.length)));
    }

    /** The node of the grid that is nearest to a piece, if it lies on the piece's triangle. */
    private Optional<Candidate> gridNode(Piece piece, Bounds box) {
        double[] node = piece.polygon().centroid().toArray();
        double h = CurveDivision.spacingAt(node, spacing);
        int rounded = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(piece.normal().get(axis)) < 1e-9) {
                int count = CurveDivision.pieces(box.length(axis) / h, 1);
                double line = Math.rint((node[axis] - box.min(axis)) / box.length(axis) * count);
                node[axis] = box.min(axis) + box.length(axis) * line / count;
                rounded++;
            } else {
                node[axis] = surface.corner(3 * piece.triangle()).get(axis);
            }
        }
        Vector place = Vector.of(node, 0);
        return rounded == 2 && walk.distance(piece.triangle(), place) <= roundOff
                ? Optional.of(new Candidate(place, piece.normal(), piece.triangle(), GRID_GAP))
                : Optional.empty();
    }

    /** A point where the surface touches itself would let the flow through. */
    private boolean liesOnOneSheet(Candidate candidate) {
        int[] connected = walk.from(candidate.triangle(), candidate.place(), 2 * roundOff);
        return walk.trianglesAt(candidate.place(), roundOff).stream()
                .allMatch(triangle -> Arrays.binarySearch(connected, triangle) >= 0);
    }

    private void cut(ConvexPolygon polygon, Vector normal, int triangle) {
        if (polygon.isEmpty() || polygon.area().length() == 0) {
            return;
        }
        Vector longest = Stream.of(new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1))
                .max(Comparator.comparingDouble(axis -> polygon.reach(axis) + polygon.reach(axis.times(-1))))
                .orElseThrow();
        double high = polygon.reach(longest);
        double low = -polygon.reach(longest.times(-1));
        if (high - low > PIECE * CurveDivision.spacingAt(polygon.centroid().toArray(), spacing)) {
            cut(polygon.behind(longest, 0.5 * (low + high)), normal, triangle);
            cut(polygon.behind(longest.times(-1), -0.5 * (low + high)), normal, triangle);
        } else if (pieces.size() < MOST_PIECES) {
            pieces.add(new Piece(polygon, normal, triangle));
        } else {
            throw new InputException("The surface would get millions of points, near "
                    + Messages.place(polygon.centroid().toArray()) + ". Raise the spacing.");
        }
    }

    /** Returns for each candidate the site that it became, or the first one that crowded it out. */
    private int[] chooseSites(List<Candidate> candidates) {
        PointCloud cloud = cloud(candidates.stream().map(Candidate::place));
        PointIndex index = PointIndex.of(cloud, Context.standard());
        int[] covering = new int[cloud.size()];
        Arrays.fill(covering, -1);
        for (int i = 0; i < covering.length; i++) {
            if (covering[i] < 0) {
                Candidate chosen = candidates.get(i);
                double h = cloud.spacing(i);
                Site site = new Site(chosen, walk.from(chosen.triangle(), chosen.place(), REACH * h));
                index.within(cloud.position(i), GAP * h, j -> {
                    Candidate other = candidates.get(j);
                    double gap = site.normal.dot(other.normal()) >= 0 ? other.gap() : THINNEST;
                    if (covering[j] < 0
                            && other.place().minus(site.place).length() <= gap * h
                            && (reachesAcross || site.reaches(other.triangle()))) {
                        covering[j] = sites.size();
                    }
                });
                sites.add(site);
            }
        }
        return covering;
    }

    /** The points among which a piece is divided. If none faces its way, it goes to the one that covers it. */
    private int[] sharers(Piece piece, PointIndex index, int covering) {
        int[] facing = Arrays.stream(index.nearest(piece.polygon().centroid().toArray(), 3 * SHARERS))
                .filter(i -> (reachesAcross || sites.get(i).reaches(piece.triangle()))
                        && sites.get(i).normal.dot(piece.normal())
                                >= 0.5 * sites.get(i).normal.length())
                .limit(SHARERS)
                .toArray();
        return facing.length > 0 ? facing : new int[] {covering};
    }

    private List<Face> faces(int[] covering) {
        PointIndex index = PointIndex.of(cloud(sites.stream().map(site -> site.place)), Context.standard());
        FaceSums sums = new FaceSums();
        for (int p = 0; p < covering.length; p++) {
            Piece piece = pieces.get(p);
            int[] sharers = sharers(piece, index, covering[p]);
            for (int i : sharers) {
                ConvexPolygon part = piece.polygon();
                for (int j : sharers) {
                    Vector way = sites.get(j).place.minus(sites.get(i).place);
                    part = i == j
                            ? part
                            : part.behind(way, 0.5 * way.dot(sites.get(j).place.plus(sites.get(i).place)));
                }
                sums.add(
                        i,
                        piece.normal().times(part.area().dot(piece.normal())),
                        Vector.ZERO,
                        surface.names.get(piece.triangle()));
            }
        }
        return sums.faces();
    }

    private PointCloud cloud(Stream<Vector> places) {
        PointCloud.Builder cloud = PointCloud.builder(3);
        places.map(Vector::toArray)
                .forEach(position -> cloud.add(position, CurveDivision.spacingAt(position, spacing)));
        return cloud.build();
    }
}
