package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.polygon.CurveDivision;

/**
 * Spreads points over a surface at a spacing, whatever the size of its triangles. Corners come first, then places along
 * sharp edges, then the middles of small pieces of the triangles; a candidate too near an earlier point is rejected.
 * Every piece is then divided among the nearest points whose normals agree with its own, which gives their faces.
 */
final class SurfacePoints {
    /** In spacings: the longest side of a piece, and the least distance between points on edges and elsewhere. */
    private static final double PIECE = 0.6;

    private static final double CREASE_GAP = 0.35;
    private static final double GAP = 0.8;

    /** The two sides of a thin wall both get points, unless they come this near. */
    private static final double THINNEST = 0.05;

    private static final int MOST_PIECES = 4 * CurveDivision.MOST;
    private static final int SHARERS = 4;

    private record Piece(ConvexPolygon polygon, Vector normal, int triangle) {}

    /** A point on a sharp edge has the zero vector as its normal, which agrees with every other normal. */
    private record Site(Vector place, Vector normal) {}

    private final Surface surface;
    private final Field spacing;
    private final List<Piece> pieces = new ArrayList<>();

    private SurfacePoints(Surface surface, Field spacing) {
        this.surface = surface;
        this.spacing = spacing;
    }

    /** Returns the points with their faces, after applying a last map to each point. */
    static PointCloud on(Surface surface, Field spacing, UnaryOperator<Vector> move) {
        SurfacePoints sampler = new SurfacePoints(surface, spacing);
        for (int t = 0; t < surface.size(); t++) {
            sampler.cut(surface.triangle(t), surface.normal(t), t);
        }
        List<Site> sites = sampler.sites();
        return sampler.cloud(sites.stream().map(site -> move.apply(site.place())))
                .withFaces(sampler.faces(sites));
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

    private List<Site> sites() {
        List<Site> candidates = Stream.concat(
                        new FeatureEdges(surface).places(spacing).stream().map(place -> new Site(place, Vector.ZERO)),
                        pieces.stream().map(piece -> new Site(piece.polygon().centroid(), piece.normal())))
                .toList();
        PointCloud cloud = cloud(candidates.stream().map(Site::place));
        PointIndex index = PointIndex.of(cloud, Context.standard());
        boolean[] crowded = new boolean[cloud.size()];
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < crowded.length; i++) {
            if (!crowded[i]) {
                Site site = candidates.get(i);
                double h = cloud.spacing(i);
                sites.add(site);
                index.within(cloud.position(i), GAP * h, j -> {
                    Site other = candidates.get(j);
                    double gap = other.normal().equals(Vector.ZERO)
                            ? CREASE_GAP
                            : site.normal().dot(other.normal()) >= 0 ? GAP : THINNEST;
                    crowded[j] |= other.place().minus(site.place()).length() <= gap * h;
                });
            }
        }
        return sites;
    }

    private List<Face> faces(List<Site> sites) {
        PointIndex index = PointIndex.of(cloud(sites.stream().map(Site::place)), Context.standard());
        FaceSums sums = new FaceSums();
        for (Piece piece : pieces) {
            int[] near = index.nearest(piece.polygon().centroid().toArray(), 2 * SHARERS);
            int[] facing = Arrays.stream(near)
                    .filter(i -> sites.get(i).normal().dot(piece.normal())
                            >= 0.5 * sites.get(i).normal().length())
                    .limit(SHARERS)
                    .toArray();
            int[] sharers = facing.length > 0 ? facing : new int[] {near[0]};
            for (int i : sharers) {
                ConvexPolygon part = piece.polygon();
                for (int j : sharers) {
                    Vector way = sites.get(j).place().minus(sites.get(i).place());
                    part = i == j
                            ? part
                            : part.behind(
                                    way,
                                    0.5
                                            * way.dot(sites.get(j)
                                                    .place()
                                                    .plus(sites.get(i).place())));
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
