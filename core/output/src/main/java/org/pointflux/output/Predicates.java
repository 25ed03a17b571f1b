package org.pointflux.output;

/** The two questions that a Delaunay triangulation asks of points, in the plane or in space. */
final class Predicates {
    private final int dimension;

    /** Point after point. */
    private final double[] x;

    Predicates(int dimension, double[] coordinates) {
        this.dimension = dimension;
        this.x = coordinates;
    }

    /** A multiple of the signed volume of a simplex, with one of its corners moved to another point. */
    double volume(int[] corners, int first, int moved, int point) {
        int a = dimension * (moved == 0 ? point : corners[first]);
        int b = dimension * (moved == 1 ? point : corners[first + 1]);
        int c = dimension * (moved == 2 ? point : corners[first + 2]);
        return dimension == 2 ? area(a, b, c) : volume(a, b, c, 3 * (moved == 3 ? point : corners[first + 3]));
    }

    /** Whether a point lies within the circle or sphere through the corners of a simplex of positive volume. */
    boolean encircles(int[] corners, int first, int point) {
        double sum = 0;
        for (int k = 0; k <= dimension; k++) {
            sum += squared(corners[first + k], point) * volume(corners, first, k, point);
        }
        return sum > 0;
    }

    double squared(int i, int j) {
        double dx = x[dimension * i] - x[dimension * j];
        double dy = x[dimension * i + 1] - x[dimension * j + 1];
        double dz = dimension == 2 ? 0 : x[3 * i + 2] - x[3 * j + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    private double area(int a, int b, int c) {
        return (x[b] - x[a]) * (x[c + 1] - x[a + 1]) - (x[b + 1] - x[a + 1]) * (x[c] - x[a]);
    }

    private double volume(int a, int b, int c, int d) {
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
