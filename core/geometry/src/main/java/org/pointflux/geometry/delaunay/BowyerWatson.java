package org.pointflux.geometry.delaunay;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pointflux.api.Context;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.spatial.KdTree;
import org.pointflux.geometry.spatial.Predicates;

/**
 * The Bowyer-Watson algorithm in two or three dimensions. Each new point deletes the simplices whose circumspheres hold it,
 * and is joined to the facets of that cavity.
 * The points are perturbed slightly, so that no ties are left and floating-point predicates suffice.
 */
final class BowyerWatson {
    /** A shear along the main diagonal makes all squares or cubes of a lattice split alike. */
    private static final double SHEAR = 1e-3;

    /** A random shift, in spacings, breaks the remaining ties. It is seeded by the position, so all ranks agree on it. */
    private static final double JITTER = 1e-6;

    /** How far away the corners of the enclosing simplex lie, in lengths of the box's longest side. */
    private static final double FAR = 20;

    /** The first round inserts every point at this stride of the k-d order, and each later round eight times as many. */
    private static final int FIRST_STRIDE = 1 << 18;

    /** Marks the first corner of a deleted simplex, whose slot can be reused. */
    private static final int FREE = -1;

    /** The number of corners of a simplex. */
    private final int width;

    private final int points;
    private final Predicates predicates;

    /** The point at each corner. A simplex is named by the index of its first corner, and a facet by that of the opposite corner. */
    private int[] corners;

    /** For each facet, the simplex on its other side, or -1. */
    private int[] neighbours;

    private int size;
    private int latest;

    private boolean[] inCavity;
    private final IntStack cavity = new IntStack();
    private final IntStack free = new IntStack();
    private final IntStack cavityFacets = new IntStack();

    /** The new facets that still lack a neighbour, each as three numbers: the two ends of its ridge on the cavity, and the facet. */
    private final IntStack unlinked = new IntStack();

    private static final class IntStack {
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
        predicates = new Predicates(cloud.dimension(), coordinates(cloud, box));
        corners = new int[width * ((width == 3 ? 2 : 7) * points + 64)];
        neighbours = new int[corners.length];
        inCavity = new boolean[corners.length / width];
        size = width;
        Arrays.fill(neighbours, 0, width, -1);
        Arrays.setAll(corners, k -> k < width ? points + k : FREE);
    }

    /** The corners of all simplices of a cloud within a box, each simplex with a positive volume. */
    static int[] simplices(PointCloud cloud, Bounds box) {
        int[] order = KdTree.of(cloud, Context.of(1, warning -> {})).order();
        BowyerWatson all = new BowyerWatson(cloud, box);
        // Inserting from coarse to fine keeps the cavities small.
        for (int stride = FIRST_STRIDE; stride > 0; stride >>= 3) {
            for (int k = 0; k < order.length; k += stride) {
                if (stride == FIRST_STRIDE || k % (stride << 3) != 0) {
                    all.insert(order[k]);
                }
            }
        }
        return all.realSimplices();
    }

    private static double[] coordinates(PointCloud cloud, Bounds box) {
        int dimension = cloud.dimension();
        double[] x = new double[dimension * (cloud.size() + dimension + 1)];
        for (int i = 0; i < cloud.size(); i++) {
            double sum = 0;
            long seed = 0;
            for (int axis = 0; axis < dimension; axis++) {
                sum += cloud.coordinate(i, axis) - box.min(axis);
                seed = Long.rotateLeft(seed, 21) * 31 + Double.doubleToLongBits(cloud.coordinate(i, axis));
            }
            SplittableRandom random = new SplittableRandom(seed);
            for (int axis = 0; axis < dimension; axis++) {
                x[dimension * i + axis] = cloud.coordinate(i, axis)
                        - box.min(axis)
                        - SHEAR * sum
                        + JITTER * cloud.spacing(i) * random.nextDouble();
            }
        }
        for (int k = 0; k < dimension * (dimension + 1); k++) {
            x[dimension * cloud.size() + k] = FAR * box.longestSide() * (k / dimension == k % dimension + 1 ? 5 : -1);
        }
        return x;
    }

    private void insert(int point) {
        cavity.size = 0;
        addToCavity(locate(point));
        for (int c = 0; c < cavity.size; c++) {
            int simplex = cavity.items[c];
            for (int k = 0; k < width; k++) {
                int other = neighbours[simplex + k];
                // The cavity must stay star-shaped despite round-off, so it also grows across facets that face away.
                if (other >= 0
                        && !inCavity[other / width]
                        && (predicates.inSphere(corners, other, point)
                                || predicates.orientation(corners, simplex, k, point) <= 0)) {
                    addToCavity(other);
                }
            }
        }
        cavityFacets.size = 0;
        for (int c = 0; c < cavity.size; c++) {
            for (int facet = cavity.items[c]; facet < cavity.items[c] + width; facet++) {
                if (neighbours[facet] < 0 || !inCavity[neighbours[facet] / width]) {
                    cavityFacets.push(facet);
                }
            }
        }
        unlinked.size = 0;
        for (int s = 0; s < cavityFacets.size; s++) {
            addSimplex(cavityFacets.items[s], point);
        }
        for (int c = 0; c < cavity.size; c++) {
            corners[cavity.items[c]] = FREE;
            inCavity[cavity.items[c] / width] = false;
            free.push(cavity.items[c]);
        }
    }

    private void addToCavity(int simplex) {
        inCavity[simplex / width] = true;
        cavity.push(simplex);
    }

    /** Walks from the latest simplex to the one that holds a point. The facet that is tried first varies, so the walk cannot cycle. */
    private int locate(int point) {
        int simplex = latest;
        int tried = 0;
        for (int k = 0, steps = 0; tried < width && steps < size; k = (k + 1) % width) {
            tried++;
            if (neighbours[simplex + k] >= 0 && predicates.orientation(corners, simplex, k, point) < 0) {
                simplex = neighbours[simplex + k];
                tried = 0;
                k += steps++ % 3;
            }
        }
        return simplex;
    }

    /** Makes the simplex between a facet of the cavity and the new point. */
    private void addSimplex(int facet, int point) {
        int apex = facet % width;
        int old = facet - apex;
        latest = allocate();
        for (int k = 0; k < width; k++) {
            corners[latest + k] = k == apex ? point : corners[old + k];
        }
        int outer = neighbours[facet];
        neighbours[latest + apex] = outer;
        for (int k = 0; k < width; k++) {
            if (outer >= 0 && neighbours[outer + k] == old) {
                neighbours[outer + k] = latest;
            }
            if (k != apex) {
                link(k, apex);
            }
        }
    }

    /** Links a facet of the latest simplex to the other new simplex at the same ridge, or records it until that one is made. */
    private void link(int facet, int apex) {
        int low = Integer.MAX_VALUE;
        int high = -1;
        for (int k = 0; k < width; k++) {
            if (k != facet && k != apex) {
                low = Math.min(low, corners[latest + k]);
                high = Math.max(high, corners[latest + k]);
            }
        }
        int[] ridges = unlinked.items;
        for (int at = unlinked.size - 3; at >= 0; at -= 3) {
            if (ridges[at] == low && ridges[at + 1] == high) {
                neighbours[latest + facet] = ridges[at + 2] - ridges[at + 2] % width;
                neighbours[ridges[at + 2]] = latest;
                unlinked.size -= 3;
                System.arraycopy(ridges, unlinked.size, ridges, at, 3);
                return;
            }
        }
        unlinked.push(low);
        unlinked.push(high);
        unlinked.push(latest + facet);
    }

    private int allocate() {
        if (free.size > 0) {
            return free.items[--free.size];
        }
        if (size == corners.length) {
            corners = Arrays.copyOf(corners, size + size / width / 4 * width);
            neighbours = Arrays.copyOf(neighbours, corners.length);
            inCavity = Arrays.copyOf(inCavity, corners.length / width);
        }
        size += width;
        return size - width;
    }

    /** The simplices that are not deleted and have no corner of the enclosing simplex. */
    private int[] realSimplices() {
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
