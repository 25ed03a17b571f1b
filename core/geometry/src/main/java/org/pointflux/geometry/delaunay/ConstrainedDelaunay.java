package org.pointflux.geometry.delaunay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** The constrained Delaunay triangulation of a plane cloud, whose constraints are closed rings of its points. */
final class ConstrainedDelaunay {
    /** A shear breaks ties, as between a square's diagonals, by position alone, so that all ranks find the same triangles. */
    private static final double SHEAR = 1e-7;

    /**
     * Tinfour merges points within 1e-5 of its nominal spacing. The two sides of a sharp edge come far nearer than the true
     * spacing, so the nominal one is a thousandth of it.
     */
    private static final double NOMINAL_SPACING = 1e-5;

    /**
     * The least spacing on the rings, in Tinfour's coordinates. Its thresholds for extended precision grow only linearly with
     * the nominal spacing, while round-off grows with a higher power of the coordinates, so those are kept small.
     */
    private static final double SPACING = 1e-2;

    private ConstrainedDelaunay() {}

    static int[] triangles(PointCloud cloud, int[] successors) {
        Bounds box = cloud.bounds();
        double unit = 1
                / SPACING
                * IntStream.range(0, cloud.size())
                        .filter(i -> successors[i] >= 0)
                        .mapToDouble(cloud::spacing)
                        .min()
                        .orElse(1);
        List<Vertex> vertices = IntStream.range(0, cloud.size())
                .mapToObj(i -> new Vertex(
                        (cloud.coordinate(i, 0) - box.min(0) + SHEAR * (cloud.coordinate(i, 1) - box.min(1))) / unit,
                        (cloud.coordinate(i, 1) - box.min(1)) / unit,
                        0,
                        i))
                .toList();

        // Tinfour can loop for ever on a hull whose points are collinear but for round-off.
        // Four distant vertices form the hull instead.
        List<Vertex> framed = new ArrayList<>(vertices);
        double size = box.longestSide() / unit;
        for (int k = 0; k < 4; k++) {
            framed.add(new Vertex(k % 2 == 0 ? -size : 2 * size, k < 2 ? -size : 2 * size, 0, -1));
        }
        IncrementalTin tin = Tin.of(framed, NOMINAL_SPACING);
        tin.addConstraints(rings(vertices, successors), false);
        return sorted(Tin.corners(tin, t -> t[0].getIndex() >= 0 && t[1].getIndex() >= 0 && t[2].getIndex() >= 0));
    }

    private static List<IConstraint> rings(List<Vertex> vertices, int[] successors) {
        List<IConstraint> rings = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < successors.length; first++) {
            List<Vertex> ring = new ArrayList<>();
            for (int point = first; successors[point] >= 0 && !seen.get(point); point = successors[point]) {
                seen.set(point);
                ring.add(vertices.get(point));
            }
            if (!ring.isEmpty()) {
                ring.add(vertices.get(first));
                rings.add(new LinearConstraint(ring));
            }
        }
        return rings;
    }

    /** Starts each triangle at its lowest point, and sorts them, so that sums over them do not depend on how they were found. */
    private static int[] sorted(int[] all) {
        IntUnaryOperator lowest = t ->
                IntStream.range(3 * t, 3 * t + 3).reduce(3 * t, (best, side) -> all[side] < all[best] ? side : best);
        int[] starts = IntStream.range(0, all.length / 3).map(lowest).toArray();
        long[] keys = Arrays.stream(starts)
                .mapToLong(side -> (long) all[side] << Integer.SIZE | all[next(side)])
                .toArray();
        long[] sortedKeys = Arrays.stream(keys).sorted().toArray();
        int[] corners = new int[all.length];
        for (int t = 0; t < starts.length; t++) {
            int first = 3 * Arrays.binarySearch(sortedKeys, keys[t]);
            corners[first] = all[starts[t]];
            corners[first + 1] = all[next(starts[t])];
            corners[first + 2] = all[next(next(starts[t]))];
        }
        return corners;
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }
}
