package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Which triangles of a closed surface meet along each edge. Side k of a triangle runs from its corner k to the next, and has
 * the number {@code 3 triangle + k}.
 */
public final class TriangleAdjacency {
    private final int[] twins;
    private final BitSet pinched = new BitSet();

    TriangleAdjacency(Surface surface) {
        twins = new int[surface.corners.length];
        Arrays.fill(twins, -1);
        for (int[] sides : surface.edges()) {
            if (sides.length == 2) {
                join(sides[0], sides[1]);
            } else {
                Arrays.stream(sides).forEach(pinched::set);
                joinAround(surface, sides);
            }
        }
    }

    /**
     * Joins triangles by their equal corners. Where more than two meet at an edge, as where two bodies touch along a line,
     * each is joined to the one that bounds the same wedge of the inside.
     *
     * @param triangles the nine coordinates of each, anticlockwise as seen from outside
     * @return their adjacency
     */
    public static TriangleAdjacency of(List<double[]> triangles) {
        return new TriangleAdjacency(Surface.of(triangles, Collections.nCopies(triangles.size(), "")));
    }

    /**
     * {@return the side of the next triangle that lies on the same edge, or -1 if there is none}
     *
     * @param side the number of a side
     */
    public int twin(int side) {
        return twins[side];
    }

    /**
     * {@return whether the surface touches itself along a side}
     *
     * @param side the number of a side
     */
    public boolean isPinched(int side) {
        return pinched.get(side);
    }

    /** {@return the triangles of each connected piece of the surface} */
    public List<int[]> shells() {
        List<int[]> shells = new ArrayList<>();
        boolean[] seen = new boolean[twins.length / 3];
        int[] queue = new int[seen.length];
        for (int seed = 0; seed < seen.length; seed++) {
            if (seen[seed]) {
                continue;
            }
            int size = 0;
            queue[size++] = seed;
            seen[seed] = true;
            for (int k = 0; k < 3 * size; k++) {
                int twin = twins[3 * queue[k / 3] + k % 3];
                if (twin >= 0 && !seen[twin / 3]) {
                    seen[twin / 3] = true;
                    queue[size++] = twin / 3;
                }
            }
            shells.add(Arrays.stream(queue, 0, size).sorted().toArray());
        }
        return shells;
    }

    /** Sorts the sides by their triangles' angles about the edge. The inside lies clockwise of a side that runs along it. */
    private void joinAround(Surface surface, int[] sides) {
        Vector start = surface.corner(sides[0]);
        Vector edge = surface.corner(Surface.next(sides[0])).minus(start).unit();
        Vector normal = surface.normal(sides[0] / 3);
        Vector inward = normal.cross(edge);
        List<Integer> sorted = Arrays.stream(sides)
                .boxed()
                .sorted(Comparator.comparingDouble(side -> {
                    Vector apex =
                            surface.corner(Surface.next(Surface.next(side))).minus(start);
                    return Math.atan2(apex.dot(normal), apex.dot(inward));
                }))
                .toList();
        for (int k = 0; k < sides.length; k++) {
            int side = sorted.get(k);
            int before = sorted.get((k + sides.length - 1) % sides.length);
            if (surface.corners[side] == surface.corners[sides[0]]
                    && surface.corners[before] != surface.corners[side]) {
                join(side, before);
            }
        }
    }

    private void join(int side, int other) {
        twins[side] = other;
        twins[other] = side;
    }
}
