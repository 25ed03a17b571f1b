package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;
import org.tinfour.utils.TriangleCollector;

/**
 * The Delaunay triangles inside the polygon through the boundary points, whose sides they must have. So no triangle
 * crosses a wall, however thin. Side k of a triangle runs anticlockwise from its corner k, and both have the number
 * {@code 3 triangle + k}.
 */
final class Triangles {
    /** Breaks ties, as between a square's diagonals, by the points' places alone. So each rank finds the same triangles. */
    private static final double SHEAR = 1e-7;

    /**
     * Tinfour merges points within 1e-5 of its nominal spacing, and the sides of a sharp edge come far nearer than the true
     * one, so it is told less. It turns to exact arithmetic below thresholds that grow only linearly, so both are small.
     */
    private static final double NOMINAL_SPACING = 1e-5;

    private static final double SPACING = 1e-2;

    /** The point at each corner. */
    final int[] corners;
    /** For each side, the same side in the triangle beyond, or -1 on the boundary. */
    final int[] twins;

    private final PointCloud cloud;
    private final int[] successors;

    Triangles(PointCloud cloud, int[] successors) {
        this.cloud = cloud;
        this.successors = successors;
        corners = inside(ordered(delaunay()));
        twins = twins(corners);
        long onBoundary = Arrays.stream(twins).filter(twin -> twin < 0).count();
        boolean[] bounded = new boolean[cloud.size()];
        IntStream.range(0, twins.length)
                .filter(side -> twins[side] < 0)
                .forEach(side -> bounded[corners[side]] = successors[corners[side]] == corners[next(side)]);
        int fault = IntStream.range(0, bounded.length)
                .filter(i -> successors[i] >= 0 && !bounded[i])
                .findFirst()
                .orElse(-1);
        if (fault >= 0
                || onBoundary
                        != Arrays.stream(successors).filter(point -> point >= 0).count()) {
            throw crossing(Math.max(0, fault));
        }
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    boolean isOnBoundary(int point) {
        return successors[point] >= 0;
    }

    boolean[] usedPoints() {
        boolean[] used = new boolean[cloud.size()];
        Arrays.stream(corners).forEach(point -> used[point] = true);
        return used;
    }

    private int[] delaunay() {
        Bounds box = cloud.bounds();
        double unit = 1
                / SPACING
                * cloud.faces().stream()
                        .mapToDouble(face -> cloud.spacing(face.point()))
                        .min()
                        .orElse(1);
        List<Vertex> vertices = IntStream.range(0, cloud.size())
                .mapToObj(i -> new Vertex(
                        (cloud.coordinate(i, 0) - box.min(0) + SHEAR * (cloud.coordinate(i, 1) - box.min(1))) / unit,
                        (cloud.coordinate(i, 1) - box.min(1)) / unit,
                        0,
                        i))
                .toList();
        List<Vertex> sorted = new ArrayList<>(vertices);
        // Tinfour can circle for ever along a hull whose points lie in a line but for round-off, so a frame is the
        // hull.
        double size = box.longestSide() / unit;
        IntStream.range(0, 4)
                .forEach(k -> sorted.add(new Vertex(k % 2 == 0 ? -size : 2 * size, k < 2 ? -size : 2 * size, 0, -1)));
        new HilbertSort().sort(sorted);
        IncrementalTin tin = new IncrementalTin(NOMINAL_SPACING);
        tin.add(sorted, null);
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
        tin.addConstraints(rings, false);
        IntStream.Builder all = IntStream.builder();
        TriangleCollector.visitTriangles(tin, triangle -> {
            if (Math.min(triangle[0].getIndex(), Math.min(triangle[1].getIndex(), triangle[2].getIndex())) >= 0) {
                all.add(triangle[0].getIndex()).add(triangle[1].getIndex()).add(triangle[2].getIndex());
            }
        });
        return all.build().toArray();
    }

    /** Starts each triangle at its lowest point, and sorts them, so that sums over them do not depend on how they were found. */
    private static int[] ordered(int[] all) {
        IntUnaryOperator lowest = t ->
                IntStream.range(3 * t, 3 * t + 3).reduce(3 * t, (best, side) -> all[side] < all[best] ? side : best);
        int[] starts = IntStream.range(0, all.length / 3).map(lowest).toArray();
        long[] keys = Arrays.stream(starts)
                .mapToLong(side -> (long) all[side] << Integer.SIZE | all[next(side)])
                .toArray();
        long[] sorted = Arrays.stream(keys).sorted().toArray();
        int[] corners = new int[all.length];
        for (int t = 0; t < starts.length; t++) {
            int first = 3 * Arrays.binarySearch(sorted, keys[t]);
            corners[first] = all[starts[t]];
            corners[first + 1] = all[next(starts[t])];
            corners[first + 2] = all[next(next(starts[t]))];
        }
        return corners;
    }

    /** Spreads from the left of the boundary's sides, without crossing any. */
    private int[] inside(int[] all) {
        int[] beyond = twins(all);
        boolean[] reached = new boolean[all.length / 3];
        int[] stack = new int[reached.length];
        int size = 0;
        for (int side = 0; side < all.length; side++) {
            if (successors[all[side]] == all[next(side)] && !reached[side / 3]) {
                reached[side / 3] = true;
                stack[size++] = side / 3;
            }
        }
        while (size > 0) {
            int triangle = stack[--size];
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (beyond[side] >= 0 && !reached[beyond[side] / 3] && successors[all[side]] != all[next(side)]) {
                    reached[beyond[side] / 3] = true;
                    stack[size++] = beyond[side] / 3;
                }
            }
        }
        return IntStream.range(0, all.length)
                .filter(side -> reached[side / 3])
                .map(side -> all[side])
                .toArray();
    }

    private int[] twins(int[] all) {
        // For each point, a linked list of the sides that start there.
        int[] head = new int[cloud.size()];
        int[] further = new int[all.length];
        Arrays.fill(head, -1);
        for (int side = 0; side < all.length; side++) {
            further[side] = head[all[side]];
            head[all[side]] = side;
        }
        return IntStream.range(0, all.length)
                .map(side -> {
                    int twin = head[all[next(side)]];
                    while (twin >= 0 && all[next(twin)] != all[side]) {
                        twin = further[twin];
                    }
                    return twin;
                })
                .toArray();
    }

    private InputException crossing(int point) {
        return new InputException(
                "The polygon through the boundary's points crosses itself near " + Messages.place(cloud.position(point))
                        + ", so that no cells fit there. Refine the cloud, or widen the gap between the walls.");
    }
}
