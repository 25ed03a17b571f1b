package org.pointflux.operators.voronoi;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

/**
 * Gives each point its Voronoi cell: the edge normals are the cells' faces, and the volumes are theirs. With the faces'
 * centroids these are exact for linear functions, on any cloud.
 */
public final class Voronoi implements OperatorBuilder {
    /** An interior point nearer than this to a boundary point, in spacings, is dropped, lest that point's cell be a sliver. */
    private static final double POINT_GAP = 0.75;

    /** So is one that is nearer than this to the boundary itself. */
    private static final double WALL_GAP = 0.3;

    private final boolean keepsAllPoints;

    private Voronoi(boolean keepsAllPoints) {
        this.keepsAllPoints = keepsAllPoints;
    }

    @Override
    public OperatorBuilder keepingAllPoints() {
        return new Voronoi(true);
    }

    @Override
    public Operators build(Domain domain, PointCloud given, Context context) {

        return context.timed("cells", () -> {
            PointCloud cloud = keepsAllPoints ? given : given.keep(clearOfBoundary(domain, given, context));
            Operators operators =
                    switch (cloud.dimension()) {
                        case 1 -> IntervalCells.of(cloud, context);
                        case 2 -> planeCells(domain, cloud, context);
                        default ->
                            keepsAllPoints
                                    ? ClippedCells.ofAllPoints(domain, cloud, context)
                                    : ClippedCells.of(domain, cloud, context);
                    };
            operators.warnOfThinFeatures(context);
            long dropped = given.share().wholeSize() - operators.cloud().share().wholeSize();
            context.count("dropped_points", dropped);
            if (dropped > 0) {
                context.note("Dropped " + dropped + " of " + given.share().wholeSize()
                        + " points, which lie too near the boundary for cells of their own.");
            }
            return operators;
        });
    }

    /** A cell is fixed by its neighbours, and the face between two by both their neighbours. */
    @Override
    public double reach() {
        return 5;
    }

    private static Operators planeCells(Domain domain, PointCloud cloud, Context context) {
        WallPolygon walls = new WallPolygon(domain, cloud);
        HalfEdgeMesh triangles = new HalfEdgeMesh(walls.vertices, walls.successors);
        // A point may lie between a curved outline and the polygon through its boundary points.
        boolean[] used = triangles.usedPoints();
        if (cloud.share().sum(i -> used[i] ? 0 : 1) == 0) {
            return new DualCells(cloud, walls, triangles, context).operators();
        }
        return planeCells(domain, cloud.keep(i -> used[i]), context);
    }

    private static IntPredicate clearOfBoundary(Domain domain, PointCloud cloud, Context context) {
        boolean[] onBoundary = new boolean[cloud.size()];
        cloud.faces().forEach(face -> onBoundary[face.point()] = true);
        PointCloud boundary = cloud.select(i -> onBoundary[i]);
        PointIndex index = PointIndex.of(boundary, context);
        boolean[] kept = new boolean[cloud.size()];
        context.forRanges(cloud.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double[] position = cloud.position(i);
                double distance =
                        onBoundary[i] ? Double.POSITIVE_INFINITY : domain.distance(position, cloud.spacing(i));
                kept[i] = distance >= cloud.spacing(i)
                        || isClear(position, cloud.spacing(i), distance, boundary, index.nearest(position, 1)[0]);
            }
        });
        return i -> kept[i];
    }

    private static boolean isClear(double[] position, double spacing, double wall, PointCloud boundary, int nearest) {
        double h = (1 - 1e-6) * Math.min(spacing, boundary.spacing(nearest));
        double squared = IntStream.range(0, position.length)
                .mapToDouble(axis -> Math.pow(position[axis] - boundary.coordinate(nearest, axis), 2))
                .sum();
        return wall >= WALL_GAP * h && Math.sqrt(squared) >= POINT_GAP * h;
    }

    /** Offers {@code voronoi}. */
    public static final class Provider implements OperatorBuilder.Provider {
        @Override
        public String name() {
            return "voronoi";
        }

        @Override
        public String description() {
            return "The faces and volumes of each point's Voronoi cell. The default at order 2 and with diffusion; it takes no [adjacency] or [norm].";
        }

        @Override
        public OperatorBuilder create(
                Settings settings, Supplier<AdjacencyBuilder> adjacency, Supplier<NormOptimizer> norm) {
            return new Voronoi(false);
        }
    }
}
