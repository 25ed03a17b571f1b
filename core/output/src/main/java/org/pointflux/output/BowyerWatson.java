package org.pointflux.output;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pointflux.api.Context;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

/**
 * Delaunay triangles or tetrahedra, for display. Each new point replaces the simplices whose spheres hold it. Plain
 * arrays take a fifth of the memory of a library's objects, and the libraries at hand stop at two dimensions. Points are
 * sheared and shaken a little, so that no ties are left and ordinary arithmetic is enough.
 */
final class BowyerWatson {
    private static final double SHEAR = 1e-3;
    private static final double SHAKE = 1e-6;

    /** How far off the corners of the first simplex lie, in lengths of the domain. */
    private static final double FAR = 20;

    private static final int FREE = -1;

    private final int width;
    private final int points;
    private final Predicates geometry;

    /** The point at each corner, and the simplex beyond the side opposite it, or -1. Simplices go by their first corner. */
    private int[] corners;

    private int[] beyond;
    private int size;
    private int latest;

    private boolean[] inCavity;
    private final Stack cavity = new Stack();
    private final Stack free = new Stack();
    private final Stack sides = new Stack();

    /** Triples of the ends of a ridge and the new side at it that still lacks a neighbour. */
    private final Stack open = new Stack();

    private static final class Stack {
        int[] items = new int[64];
        int size;

        void push(int item) {
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
            }
            items[size++] = item;
        }
    }

    private BowyerWatson(PointCloud cloud, Bounds box) {
        width = cloud.dimension() + 1;
        points = cloud.size();
        geometry = new Predicates(cloud.dimension(), coordinates(cloud, box));
        corners = new int[width * ((width == 3 ? 2 : 7) * points + 64)];
        beyond = new int[corners.length];
        inCavity = new boolean[corners.length / width];
        size = width;
        Arrays.fill(beyond, 0, width, -1);
        Arrays.setAll(corners, k -> k < width ? points + k : FREE);
    }

    /** The corners of all simplices of a cloud within a box, each simplex with a positive volume. */
    static int[] simplices(PointCloud cloud, Bounds box) {
        int[] order = PointIndex.of(cloud, Context.of(1, warning -> {})).order();
        BowyerWatson all = new BowyerWatson(cloud, box);
        // Coarse to fine, which keeps the cavities small.
        for (int stride = 1 << 18; stride > 0; stride >>= 3) {
            for (int k = 0; k < order.length; k += stride) {
                if (stride == 1 << 18 || k % (stride << 3) != 0) {
                    all.insert(order[k]);
                }
            }
        }
        return all.finished();
    }

    private static double[] coordinates(PointCloud cloud, Bounds box) {
        int dimension = cloud.dimension();
        double[] x = new double[dimension * (cloud.size() + dimension + 1)];
        for (int i = 0; i < cloud.size(); i++) {
            double sum = 0;
            long place = 0;
            for (int axis = 0; axis < dimension; axis++) {
                sum += cloud.coordinate(i, axis) - box.min(axis);
                place = Long.rotateLeft(place, 21) * 31 + Double.doubleToLongBits(cloud.coordinate(i, axis));
            }
            SplittableRandom random = new SplittableRandom(place);
            for (int axis = 0; axis < dimension; axis++) {
                x[dimension * i + axis] = cloud.coordinate(i, axis)
                        - box.min(axis)
                        - SHEAR * sum
                        + SHAKE * cloud.spacing(i) * random.nextDouble();
            }
        }
        for (int k = 0; k < dimension * (dimension + 1); k++) {
            x[dimension * cloud.size() + k] = FAR * box.longestSide() * (k / dimension == k % dimension + 1 ? 5 : -1);
        }
        return x;
    }

    private void insert(int point) {
        cavity.size = 0;
        take(locate(point));
        for (int c = 0; c < cavity.size; c++) {
            int simplex = cavity.items[c];
            for (int k = 0; k < width; k++) {
                int other = beyond[simplex + k];
                // A side that the point cannot see must go too, whatever round-off says of the sphere beyond.
                if (other >= 0
                        && !inCavity[other / width]
                        && (geometry.encircles(corners, other, point)
                                || geometry.volume(corners, simplex, k, point) <= 0)) {
                    take(other);
                }
            }
        }
        sides.size = 0;
        for (int c = 0; c < cavity.size; c++) {
            for (int side = cavity.items[c]; side < cavity.items[c] + width; side++) {
                if (beyond[side] < 0 || !inCavity[beyond[side] / width]) {
                    sides.push(side);
                }
            }
        }
        open.size = 0;
        for (int s = 0; s < sides.size; s++) {
            raise(sides.items[s], point);
        }
        for (int c = 0; c < cavity.size; c++) {
            corners[cavity.items[c]] = FREE;
            inCavity[cavity.items[c] / width] = false;
            free.push(cavity.items[c]);
        }
    }

    private void take(int simplex) {
        inCavity[simplex / width] = true;
        cavity.push(simplex);
    }

    /** Walks from the latest simplex toward a point. The side that is tried first changes, so that it cannot circle. */
    private int locate(int point) {
        int simplex = latest;
        int tried = 0;
        for (int k = 0, steps = 0; tried < width && steps < size; k = (k + 1) % width) {
            tried++;
            if (beyond[simplex + k] >= 0 && geometry.volume(corners, simplex, k, point) < 0) {
                simplex = beyond[simplex + k];
                tried = 0;
                k += steps++ % 3;
            }
        }
        return simplex;
    }

    /** Makes the simplex between a side of the cavity and the point. */
    private void raise(int side, int point) {
        int apex = side % width;
        int old = side - apex;
        latest = allocate();
        for (int k = 0; k < width; k++) {
            corners[latest + k] = k == apex ? point : corners[old + k];
        }
        int outer = beyond[side];
        beyond[latest + apex] = outer;
        for (int k = 0; k < width; k++) {
            if (outer >= 0 && beyond[outer + k] == old) {
                beyond[outer + k] = latest;
            }
            if (k != apex) {
                link(k, apex);
            }
        }
    }

    /** Joins a side of the latest simplex to the other new simplex at the same ridge, or leaves it open for that one. */
    private void link(int side, int apex) {
        int low = Integer.MAX_VALUE;
        int high = -1;
        for (int k = 0; k < width; k++) {
            if (k != side && k != apex) {
                low = Math.min(low, corners[latest + k]);
                high = Math.max(high, corners[latest + k]);
            }
        }
        int[] ridges = open.items;
        for (int at = open.size - 3; at >= 0; at -= 3) {
            if (ridges[at] == low && ridges[at + 1] == high) {
                beyond[latest + side] = ridges[at + 2] - ridges[at + 2] % width;
                beyond[ridges[at + 2]] = latest;
                open.size -= 3;
                System.arraycopy(ridges, open.size, ridges, at, 3);
                return;
            }
        }
        open.push(low);
        open.push(high);
        open.push(latest + side);
    }

    private int allocate() {
        if (free.size > 0) {
            return free.items[--free.size];
        }
        if (size == corners.length) {
            corners = Arrays.copyOf(corners, size + size / width / 4 * width);
            beyond = Arrays.copyOf(beyond, corners.length);
            inCavity = Arrays.copyOf(inCavity, corners.length / width);
        }
        size += width;
        return size - width;
    }

    private int[] finished() {
        int kept = 0;
        for (int simplex = 0; simplex < size; simplex += width) {
            boolean real = corners[simplex] != FREE;
            for (int k = 0; k < width; k++) {
                real &= corners[simplex + k] < points;
            }
            if (real) {
                System.arraycopy(corners, simplex, corners, kept, width);
                kept += width;
            }
        }
        return Arrays.copyOf(corners, kept);
    }
}
