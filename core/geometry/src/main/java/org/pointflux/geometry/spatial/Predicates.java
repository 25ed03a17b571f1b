package org.pointflux.geometry.spatial;

/**
 * The orientation and in-sphere tests on numbered points in two or three dimensions. They use floating-point arithmetic,
 * so the sign of a result within round-off of zero is arbitrary. A simplex is given as {@code dimension + 1} consecutive
 * entries of an array of point indices.
 */
public final class Predicates {
    private final int dimension;

    /** The coordinates, point after point. The array is the caller's, who may change it between calls. */
    private final double[] x;

    public Predicates(int dimension, double[] coordinates) {
        this.dimension = dimension;
        this.x = coordinates;
    }

    /** Twice the signed area of a triangle, or six times the signed volume of a tetrahedron. */
    public double orientation(int[] corners, int first) {
        return orientation(corners, first, 0, corners[first]);
    }

    /** The orientation of a simplex with one corner replaced by a point. It is negative if the point lies beyond the opposite facet. */
    public double orientation(int[] corners, int first, int replaced, int point) {
        int a = dimension * (replaced == 0 ? point : corners[first]);
        int b = dimension * (replaced == 1 ? point : corners[first + 1]);
        int c = dimension * (replaced == 2 ? point : corners[first + 2]);
        return dimension == 2 ? orient2d(a, b, c) : orient3d(a, b, c, 3 * (replaced == 3 ? point : corners[first + 3]));
    }

    /** Whether a point lies strictly inside the circumcircle or circumsphere of a positively oriented simplex. */
    public boolean inSphere(int[] corners, int first, int point) {
        double sum = 0;
        for (int k = 0; k <= dimension; k++) {
            sum += distanceSquared(corners[first + k], point) * orientation(corners, first, k, point);
        }
        return sum > 0;
    }

    public double distanceSquared(int i, int j) {
        double dx = x[dimension * i] - x[dimension * j];
        double dy = x[dimension * i + 1] - x[dimension * j + 1];
        double dz = dimension == 2 ? 0 : x[3 * i + 2] - x[3 * j + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    private double orient2d(int a, int b, int c) {
        return (x[b] - x[a]) * (x[c + 1] - x[a + 1]) - (x[b + 1] - x[a + 1]) * (x[c] - x[a]);
    }

    private double orient3d(int a, int b, int c, int d) {
        double ux = x[b] - x[a];
        double uy = x[b + 1] - x[a + 1];
        double uz = x[b + 2] - x[a + 2];
        double vx = x[c] - x[a];
        double vy = x[c + 1] - x[a + 1];
        double vz = x[c + 2] - x[a + 2];
        return (uy * vz - uz * vy) * (x[d] - x[a])
                + (uz * vx - ux * vz) * (x[d + 1] - x[a + 1])
                + (ux * vy - uy * vx) * (x[d + 2] - x[a + 2]);
    }
}
