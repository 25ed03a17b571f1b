package org.pointflux.geometry.delaunay;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Delaunay triangulation of a plane cloud, by inserting points and flipping edges (Lawson 1977). Beyond each side of the
 * convex hull lies a ghost triangle, whose third corner is at infinity, so every side has a twin. Side k of a triangle is the
 * half-edge that runs anticlockwise from its corner k; both have the number {@code 3 triangle + k}.
 */
final class IncrementalDelaunay {
    /** The corner at infinity. */
    static final int GHOST = -1;

    final ExactPlane points;

    private final int[] corners;
    private final int[] twins;

    /** For each point, a side that starts there, or -1 if it is not used. */
    private final int[] outgoing;

    private int sides;
    private int[] suspects = new int[64];

    /** Leaves out a point that lies within {@code coincident} of an earlier one. Points in a line give no triangles. */
    IncrementalDelaunay(ExactPlane points, double coincident) {
        this.points = points;
        corners = new int[6 * points.size()];
        twins = new int[corners.length];
        outgoing = new int[points.size()];
        Arrays.fill(outgoing, -1);
        int[] order = points.insertionOrder();
        int second = IntStream.of(order)
                .filter(i -> !points.areWithin(order[0], i, coincident))
                .findFirst()
                .orElse(-1);
        int third = IntStream.of(order)
                .filter(i -> second >= 0
                        && points.orientation(order[0], second, i) != 0
                        && !points.areWithin(order[0], i, coincident)
                        && !points.areWithin(second, i, coincident))
                .findFirst()
                .orElse(-1);
        if (third < 0) {
            return;
        }
        begin(order[0], second, third);
        int near = 0;
        for (int point : order) {
            near = locate(points.x(point), points.y(point), near);
            if (outgoing[point] < 0 && !hasCornerNear(near, point, coincident)) {
                insert(point, near);
            }
        }
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    /** The number of triangles, ghosts included. */
    int size() {
        return sides / 3;
    }

    int corner(int side) {
        return corners[side];
    }

    int twin(int side) {
        return twins[side];
    }

    /** A side that starts at a point, or -1 if the point is not used. */
    int outgoing(int point) {
        return outgoing[point];
    }

    boolean isGhost(int triangle) {
        return corners[3 * triangle] == GHOST
                || corners[3 * triangle + 1] == GHOST
                || corners[3 * triangle + 2] == GHOST;
    }

    /**
     * The corners of the real triangles. Each starts at its lowest point, and they are sorted, so that sums over them do not
     * depend on how they were found.
     */
    int[] triangles() {
        IntStream.Builder all = IntStream.builder();
        long[] fan = new long[points.size()];
        for (int point = 0; point < outgoing.length; point++) {
            int count = 0;
            int side = outgoing[point];
            while (side >= 0) {
                if (corners[next(side)] > point && corners[previous(side)] > point) {
                    fan[count++] = ((long) corners[next(side)] << Integer.SIZE) | corners[previous(side)];
                }
                side = twins[previous(side)] == outgoing[point] ? -1 : twins[previous(side)];
            }
            Arrays.sort(fan, 0, count);
            for (int k = 0; k < count; k++) {
                all.add(point).add((int) (fan[k] >> Integer.SIZE)).add((int) fan[k]);
            }
        }
        return all.build().toArray();
    }

    /**
     * Walks from a triangle to the one that holds a position on the grid, or to a ghost beyond whose side of the hull it lies. In a
     * Delaunay triangulation this walk cannot go round in a circle (Edelsbrunner 1990, doi:10.1007/BF02122779).
     */
    int locate(long x, long y, int start) {
        int triangle = start;
        for (int side = 3 * start; side < 3 * start + 3; side++) {
            if (corners[side] == GHOST) {
                triangle = twins[next(side)] / 3;
            }
        }
        int entry = -1;
        while (!isGhost(triangle)) {
            int exit = -1;
            for (int side = 3 * triangle; exit < 0 && side < 3 * triangle + 3; side++) {
                if (side != entry && points.orientation(corners[side], corners[next(side)], x, y) < 0) {
                    exit = side;
                }
            }
            if (exit < 0) {
                break;
            }
            entry = twins[exit];
            triangle = entry / 3;
        }
        return triangle;
    }

    /** Whether the corner opposite a side lies in the circle of the triangle beyond, so that the side must be flipped. */
    boolean isIllegal(int side) {
        int point = corners[previous(side)];
        int a = corners[next(side)];
        int b = corners[side];
        int c = corners[previous(twins[side])];
        if (point == GHOST) {
            return false;
        }
        if (a != GHOST && b != GHOST && c != GHOST) {
            return points.inCircle(a, b, c, point);
        }
        // A ghost's circle is the half-plane beyond its side of the hull.
        int from = a == GHOST ? b : b == GHOST ? c : a;
        int to = a == GHOST ? c : b == GHOST ? a : b;
        int orientation = points.orientation(from, to, point);
        return orientation > 0 || (orientation == 0 && points.isBetween(from, to, point));
    }

    /**
     * Replaces an edge by the other diagonal of its two triangles. The side and its twin then lie opposite the corner that the
     * side lay opposite before.
     */
    void flip(int side) {
        int twin = twins[side];
        int a = corners[side];
        int b = corners[twin];
        int own = corners[previous(side)];
        int far = corners[previous(twin)];
        int beyondAFar = twins[next(twin)];
        int beyondFarB = twins[previous(twin)];
        int beyondBOwn = twins[next(side)];
        set(side, a, far, own);
        set(twin, far, b, own);
        join(side, beyondAFar);
        join(twin, beyondFarB);
        join(next(twin), beyondBOwn);
        join(next(side), previous(twin));
    }

    private void begin(int a, int b, int c) {
        boolean anticlockwise = points.orientation(a, b, c) > 0;
        set(0, a, anticlockwise ? b : c, anticlockwise ? c : b);
        for (int k = 0; k < 3; k++) {
            int ghost = 3 + 3 * k;
            set(ghost, corners[next(k)], corners[k], GHOST);
            join(k, ghost);
            join(ghost + 2, 3 + 3 * next(k) + 1);
        }
        sides = 12;
    }

    private boolean hasCornerNear(int triangle, int point, double distance) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (corners[side] != GHOST && points.areWithin(corners[side], point, distance)) {
                return true;
            }
        }
        return false;
    }

    /** Splits a triangle in three, and flips the sides opposite the new point until all are legal. */
    private void insert(int point, int triangle) {
        int first = 3 * triangle;
        int second = sides;
        int third = sides + 3;
        sides += 6;
        int a = corners[first];
        int b = corners[first + 1];
        int c = corners[first + 2];
        join(second, twins[first + 1]);
        join(third, twins[first + 2]);
        set(first, a, b, point);
        set(second, b, c, point);
        set(third, c, a, point);
        join(first + 1, second + 2);
        join(second + 1, third + 2);
        join(third + 1, first + 2);
        suspects[0] = first;
        suspects[1] = second;
        suspects[2] = third;
        int count = 3;
        while (count > 0) {
            int side = suspects[--count];
            if (isIllegal(side)) {
                if (count + 2 > suspects.length) {
                    suspects = Arrays.copyOf(suspects, 2 * suspects.length);
                }
                suspects[count++] = twins[side];
                suspects[count++] = side;
                flip(side);
            }
        }
    }

    /** Sets a triangle's corners, from the start of one of its sides on. */
    private void set(int side, int a, int b, int c) {
        setCorner(side, a);
        setCorner(next(side), b);
        setCorner(previous(side), c);
    }

    private void setCorner(int side, int point) {
        corners[side] = point;
        if (point != GHOST) {
            outgoing[point] = side;
        }
    }

    private void join(int side, int twin) {
        twins[side] = twin;
        twins[twin] = side;
    }
}
