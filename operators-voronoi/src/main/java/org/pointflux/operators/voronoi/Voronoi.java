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
    /** Nearer than this to a boundary point, or to the boundary, in spacings, a point would leave that point a sliver. */
    private static final double POINT_GAP = 0.75;

    private static final double WALL_GAP = 0.3;

    private Voronoi() {}

    @Override
    public Operators build(Domain domain, PointCloud given, Context context) {

        return context.timed("cells", () -> {
            PointCloud cloud = given.keep(roomy(domain, given, context));
            Operators operators =
                    switch (cloud.dimension()) {
                        case 1 -> Intervals.of(cloud, context);
                        case 2 -> plane(domain, cloud, context);
                        default -> ClippedCells.of(domain, cloud, context);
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

    private static Operators plane(Domain domain, PointCloud cloud, Context context) {
        Triangles triangles = new Triangles(cloud, Chains.successors(domain, cloud));
        // A point may lie between a curved outline and the polygon through its boundary points.
        boolean[] used = triangles.usedPoints();
        if (cloud.share().sum(i -> used[i] ? 0 : 1) == 0) {
            return new Cells(cloud, triangles, context).operators();
        }
        return plane(domain, cloud.keep(i -> used[i]), context);
    }

    private static IntPredicate roomy(Domain domain, PointCloud cloud, Context context) {
        boolean[] onBoundary = new boolean[cloud.size()];
        cloud.faces().forEach(face -> onBoundary[face.point()] = true);
        PointCloud rim = cloud.select(i -> onBoundary[i]);
        PointIndex index = PointIndex.of(rim, context);
        boolean[] kept = new boolean[cloud.size()];
        context.forRanges(cloud.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double[] position = cloud.position(i);
                double distance =
                        onBoundary[i] ? Double.POSITIVE_INFINITY : domain.distance(position, cloud.spacing(i));
                kept[i] = distance >= cloud.spacing(i)
                        || hasRoom(position, cloud.spacing(i), distance, rim, index.nearest(position, 1)[0]);
            }
        });
        return i -> kept[i];
    }

    private static boolean hasRoom(double[] position, double spacing, double wall, PointCloud rim, int nearest) {
        double h = (1 - 1e-6) * Math.min(spacing, rim.spacing(nearest));
        double squared = IntStream.range(0, position.length)
                .mapToDouble(axis -> Math.pow(position[axis] - rim.coordinate(nearest, axis), 2))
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
            return "The faces and volumes of each point's Voronoi cell. The default at order 2; it takes no [adjacency] or [norm].";
        }

        @Override
        public OperatorBuilder create(
                Settings settings, Supplier<AdjacencyBuilder> adjacency, Supplier<NormOptimizer> norm) {
            return new Voronoi();
        }
    }
}
