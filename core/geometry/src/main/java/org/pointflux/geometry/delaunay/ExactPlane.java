package org.pointflux.geometry.delaunay;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;

/**
 * The points of a plane cloud, rounded to a fine grid of integers, on which the orientation and in-circle tests are exact.
 * Exact tests never contradict each other, so an algorithm that ends in theory ends in practice.
 */
final class ExactPlane {
    /** The cloud's longest side is about two to this power. Differences of coordinates are then exact as doubles too. */
    private static final int BITS = 50;

    /** The in-circle determinant is sure of its sign beyond this fraction of its terms' sizes (Shewchuk 1997, rounded up). */
    private static final double SURE = 2e-15;

    private static final int HILBERT_LEVELS = 14;
    private static final int ROUNDS = 8;

    private final Bounds box;
    private final double shear;
    private final double scale;
    private final long[] x;
    private final long[] y;

    /** Shears the points along x first. */
    ExactPlane(PointCloud cloud, double shear) {
        box = cloud.bounds();
        this.shear = shear;
        scale = box.longestSide() > 0 ? Math.scalb(1.0, BITS - 1 - Math.getExponent(box.longestSide())) : 1;
        x = new long[cloud.size()];
        y = new long[cloud.size()];
        Arrays.setAll(x, i -> gridX(cloud.coordinate(i, 0), cloud.coordinate(i, 1)));
        Arrays.setAll(y, i -> gridY(cloud.coordinate(i, 1)));
    }

    int size() {
        return x.length;
    }

    long x(int point) {
        return x[point];
    }

    long y(int point) {
        return y[point];
    }

    /** The grid's coordinate of a position in or near the cloud's bounds. */
    long gridX(double px, double py) {
        return Math.round(scale * (px - box.min(0) + shear * (py - box.min(1))));
    }

    long gridY(double py) {
        return Math.round(scale * (py - box.min(1)));
    }

    /** Whether two points are no farther apart, along either axis, than a length in the cloud's own units. */
    boolean areWithin(int a, int b, double length) {
        return Math.max(Math.abs(x[a] - x[b]), Math.abs(y[a] - y[b])) <= scale * length;
    }

    /** 1 if the three points run anticlockwise, -1 if clockwise, and 0 if they lie in a line. */
    int orientation(int a, int b, int c) {
        return orientation(a, b, x[c], y[c]);
    }

    int orientation(int a, int b, long cx, long cy) {
        long ux = x[b] - x[a];
        long uy = y[b] - y[a];
        long vx = cx - x[a];
        long vy = cy - y[a];
        int high = Long.compare(Math.multiplyHigh(ux, vy), Math.multiplyHigh(uy, vx));
        return Integer.signum(high != 0 ? high : Long.compareUnsigned(ux * vy, uy * vx));
    }

    /** Whether a point on the line through two others lies strictly between them. */
    boolean isBetween(int a, int b, int point) {
        long[] along = x[a] == x[b] ? y : x;
        return Math.min(along[a], along[b]) < along[point] && along[point] < Math.max(along[a], along[b]);
    }

    /**
     * Whether d lies inside the circle through an anticlockwise triangle. If all four share the circle, the one with the highest
     * index counts as just outside it. So the Delaunay triangulation is unique, whatever the order of insertion.
     */
    boolean inCircle(int a, int b, int c, int d) {
        double ax = (double) (x[a] - x[d]);
        double ay = (double) (y[a] - y[d]);
        double bx = (double) (x[b] - x[d]);
        double by = (double) (y[b] - y[d]);
        double cx = (double) (x[c] - x[d]);
        double cy = (double) (y[c] - y[d]);
        double aLift = ax * ax + ay * ay;
        double bLift = bx * bx + by * by;
        double cLift = cx * cx + cy * cy;
        double determinant = aLift * (bx * cy - by * cx) + bLift * (cx * ay - cy * ax) + cLift * (ax * by - ay * bx);
        double terms = aLift * (Math.abs(bx * cy) + Math.abs(by * cx))
                + bLift * (Math.abs(cx * ay) + Math.abs(cy * ax))
                + cLift * (Math.abs(ax * by) + Math.abs(ay * bx));
        if (Math.abs(determinant) > SURE * terms) {
            return determinant > 0;
        }
        int sign = term(a, b, c, d).add(term(b, c, a, d)).add(term(c, a, b, d)).signum();
        if (sign != 0) {
            return sign > 0;
        }
        int highest = Math.max(Math.max(a, b), Math.max(c, d));
        return highest != d && orientation(highest == a ? d : a, highest == b ? d : b, highest == c ? d : c) > 0;
    }

    /** The squared distance from d to a, times the orientation determinant of d, b and c. */
    private BigInteger term(int a, int b, int c, int d) {
        return product(x[a] - x[d], x[a] - x[d])
                .add(product(y[a] - y[d], y[a] - y[d]))
                .multiply(product(x[b] - x[d], y[c] - y[d]).subtract(product(y[b] - y[d], x[c] - x[d])));
    }

    private static BigInteger product(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }

    /**
     * An order of insertion that takes n log n time on any cloud: random rounds of growing size, each along a Hilbert curve
     * (Amenta, Choi and Rote 2003, doi:10.1145/777792.777824).
     */
    int[] insertionOrder() {
        SplittableRandom random = new SplittableRandom(0);
        int shift = BITS - HILBERT_LEVELS;
        int last = (1 << HILBERT_LEVELS) - 1;
        long[] keys = new long[size()];
        for (int i = 0; i < keys.length; i++) {
            long round = Math.max(0, ROUNDS - 1 - Long.numberOfTrailingZeros(random.nextLong()) / 3);
            long place = HilbertCode.encode(HILBERT_LEVELS, (int) Math.min(last, x[i] >> shift), (int) (y[i] >> shift));
            keys[i] = (((round << (2 * HILBERT_LEVELS)) | place) << Integer.SIZE) | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }
}
