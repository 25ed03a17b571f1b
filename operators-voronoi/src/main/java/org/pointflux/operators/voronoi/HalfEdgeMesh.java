package org.pointflux.operators.voronoi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.delaunay.Delaunay;

/**
 * The constrained Delaunay triangles inside the polygon through the boundary points, so that no triangle crosses a wall, however
 * thin. Side k of a triangle is the half-edge that runs anticlockwise from its corner k. Both have the number
 * {@code 3 triangle + k}.
 */
final class HalfEdgeMesh {
    /** The point at each corner. */
    final int[] corners;
    /** For each side, the same side in the triangle beyond, or -1 on the boundary. */
    final int[] twins;

    private final PointCloud cloud;
    private final int[] successors;

    /** The successors are those of {@link WallPolygon}. */
    HalfEdgeMesh(PointCloud cloud, int[] successors) {
        this.cloud = cloud;
        this.successors = successors;
        corners = inside(Delaunay.constrainedTriangles(cloud, successors));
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

    /** Finds the triangles inside by a flood fill, which starts on the left of the boundary's sides and crosses none of them. */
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
        int[] nextInList = new int[all.length];
        Arrays.fill(head, -1);
        for (int side = 0; side < all.length; side++) {
            nextInList[side] = head[all[side]];
            head[all[side]] = side;
        }
        return IntStream.range(0, all.length)
                .map(side -> {
                    int twin = head[all[next(side)]];
                    while (twin >= 0 && all[next(twin)] != all[side]) {
                        twin = nextInList[twin];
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
