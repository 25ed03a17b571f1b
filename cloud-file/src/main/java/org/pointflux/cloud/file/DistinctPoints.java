package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

/** The points of a file, with those that coincide merged, and each with the spacing that its neighbours imply. */
final class DistinctPoints {
    /** Two points are merged if their distance is less than this fraction of the cloud's size. */
    private static final double COINCIDENT = 1e-10;

    final PointCloud cloud;
    private final Path path;
    private final PointIndex index;
    private final int[] pointOf;
    private final List<Integer> merged = new ArrayList<>();

    DistinctPoints(Path path, List<double[]> positions) {
        this.path = path;
        Context context = Context.standard();
        int dimension = positions.get(0).length;
        PointCloud all = cloud(dimension, positions, i -> 1);
        PointIndex near = PointIndex.of(all, context);
        double tolerance =
                Math.max(COINCIDENT * all.bounds().longestSide(), all.bounds().tolerance(0));
        List<double[]> distinct = new ArrayList<>();
        pointOf = new int[positions.size()];
        Arrays.fill(pointOf, -1);
        for (int i = 0; i < pointOf.length; i++) {
            if (pointOf[i] >= 0) {
                merged.add(i);
                continue;
            }
            near.within(positions.get(i), tolerance, j -> pointOf[j] = pointOf[j] < 0 ? distinct.size() : pointOf[j]);
            distinct.add(positions.get(i));
        }
        if (distinct.size() < dimension + 2) {
            throw new InputException(path + " has only " + distinct.size() + " distinct points.");
        }
        PointCloud bare = merged.isEmpty() ? all : cloud(dimension, distinct, i -> 1);
        index = merged.isEmpty() ? near : PointIndex.of(bare, context);
        double[] spacings = new double[distinct.size()];
        context.forRanges(
                spacings.length,
                (from, to) -> IntStream.range(from, to)
                        .forEach(i -> spacings[i] = Arrays.stream(index.nearest(distinct.get(i), dimension + 2))
                                .skip(1)
                                .mapToDouble(j -> Math.sqrt(bare.distanceSquared(i, j)))
                                .average()
                                .orElseThrow()));
        cloud = cloud(dimension, distinct, i -> spacings[i]);
    }

    /** Drops a third coordinate, which must be the same everywhere. */
    static List<double[]> flat(Path path, List<double[]> positions) {
        if (positions.get(0).length < 3) {
            return positions;
        }
        if (!isFlat(positions)) {
            Bounds box = cloud(3, positions, i -> 1).bounds();
            throw new InputException(
                    path + ": the points must lie in a plane of constant z, but z runs from "
                            + Messages.number(box.min(2)) + " to " + Messages.number(box.max(2))
                            + ". A mesh in space needs cells that fill its volume, and a table the column nz or a solid [[shape]].");
        }
        return positions.stream().map(position -> Arrays.copyOf(position, 2)).toList();
    }

    static boolean isFlat(List<double[]> positions) {
        Bounds box = cloud(3, positions, i -> 1).bounds();
        return box.length(2) <= 1e-9 * box.longestSide();
    }

    /** Returns the index of the point that a row or node was merged into. */
    int pointOf(int row) {
        return pointOf[row];
    }

    int nearest(double[] position) {
        return index.nearest(position, 1)[0];
    }

    /** The rows that repeat an earlier one. */
    List<Integer> merged() {
        return merged;
    }

    void warnOfMerged(List<Integer> rows, Context context) {
        if (!rows.isEmpty()) {
            context.warn(path.getFileName() + ": merged " + rows.size()
                    + (rows.size() == 1 ? " point that coincides" : " points that coincide")
                    + " with another, the first at " + Messages.place(cloud.position(pointOf[rows.get(0)])) + ".");
        }
    }

    private static PointCloud cloud(int dimension, List<double[]> positions, IntToDoubleFunction spacing) {
        PointCloud.Builder builder = PointCloud.builder(dimension);
        IntStream.range(0, positions.size()).forEach(i -> builder.add(positions.get(i), spacing.applyAsDouble(i)));
        return builder.build();
    }
}
