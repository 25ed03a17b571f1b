package org.pointflux.cloud.scattered;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;

/**
 * Poisson-disk sampling by dart throwing, in any dimension. A cube is halved until each cell is about as wide as the local
 * spacing. Random candidates are then tried in the cell, with a seed that depends on its position in the tree. A cell passes to
 * its children only the points near them, so no index is needed, and the points come out along a space-filling curve.
 */
final class PoissonDiskSampler {
    /** The least distance between points, in spacings. It gives about one point for each spacing to the power d. */
    private static final double GAP = 0.8;

    /** The least distance from the boundary, in spacings. */
    private static final double WALL_GAP = 0.4;
    /** The candidates that are tried in a volume of one gap to the power d. More would fill few further holes. */
    private static final double CANDIDATES = 24;
    /** Cells this deep are always reached, so that a small region of fine spacing is found. */
    private static final int LEAST_DEPTH = 4;

    private final Domain domain;
    private final Field spacing;
    private final int dimension;

    /** How many more points fit in memory. */
    private final AtomicLong capacity;

    /** Each point's coordinates, and then its spacing. */
    private double[] points;

    private int size;

    /** New points keep their distance from the earlier ones, which are given as coordinates and then spacing. */
    PoissonDiskSampler(Domain domain, Field spacing, double[] earlier, AtomicLong capacity) {
        this.domain = domain;
        this.spacing = spacing;
        this.dimension = domain.dimension();
        this.capacity = capacity;
        this.points = Arrays.copyOf(earlier, earlier.length + 1024);
        this.size = earlier.length / (dimension + 1);
    }

    static double spacingAt(Field spacing, double[] position) {
        double h = spacing.at(position, 0);
        if (!(h > 0 && Double.isFinite(h))) {
            throw InputException.at(
                    "spacing",
                    "the spacing is " + Messages.number(h) + " at " + Messages.place(position)
                            + "; it must be positive everywhere.");
        }
        return h;
    }

    /** Whether a cube may hold some of a domain. */
    static boolean intersects(Domain domain, double[] centre, double side) {
        double reach = 0.5 * side * Math.sqrt(centre.length);
        return domain.contains(centre) || domain.distance(centre, reach) < reach;
    }

    /** The new points in a cube. Earlier ones count if they lie within a margin of it. */
    double[] fill(double[] centre, double side, double margin, int depth, long seed) {
        int first = size;
        fill(
                centre,
                side,
                depth,
                seed,
                IntStream.range(0, size)
                        .filter(i -> isWithin(i, centre, 0.5 * side + margin))
                        .toArray());
        return Arrays.copyOfRange(points, first * (dimension + 1), size * (dimension + 1));
    }

    private void fill(double[] centre, double side, int depth, long seed, int[] near) {
        if (!intersects(domain, centre, side)) {
            return;
        }
        boolean inside = domain.contains(centre);
        double h = inside ? spacingAt(spacing, centre) : Double.POSITIVE_INFINITY;
        for (int i : near) {
            h = !inside || isWithin(i, centre, 0.5 * side) ? Math.min(h, points[i * (dimension + 1) + dimension]) : h;
        }
        int first = size;
        if (depth >= LEAST_DEPTH && side <= 2 * GAP * h) {
            throwDarts(centre, side, h, new SplittableRandom(seed), near);
            return;
        }
        for (int child = 0; child < 1 << dimension; child++) {
            double[] middle = centre.clone();
            for (int axis = 0; axis < dimension; axis++) {
                middle[axis] += (((child >> axis) & 1) - 0.5) * side / 2;
            }
            // A cell that is split only to reach the least depth may be far narrower than the gap.
            double margin = Math.max(
                    0.75 * side,
                    depth < LEAST_DEPTH ? Math.min(2 * h, domain.bounds().longestSide()) : 0);
            int[] nearer = IntStream.concat(Arrays.stream(near), IntStream.range(first, size))
                    .filter(i -> isWithin(i, middle, 0.25 * side + margin))
                    .toArray();
            fill(middle, side / 2, depth + 1, new SplittableRandom(seed + child).nextLong(), nearer);
        }
    }

    private void throwDarts(double[] centre, double side, double cellSpacing, SplittableRandom random, int[] near) {
        int first = size;
        double[] candidate = new double[dimension];
        for (double remaining = CANDIDATES * Math.pow(side / (GAP * cellSpacing), dimension);
                remaining > random.nextDouble();
                remaining--) {
            Arrays.setAll(candidate, axis -> centre[axis] + (random.nextDouble() - 0.5) * side);
            // The spacing may be slow to compute, so a test with a smaller gap rejects most candidates first.
            if (hasPointWithin(candidate, 0.7 * GAP * cellSpacing, near, first) || !domain.contains(candidate)) {
                continue;
            }
            double h = spacingAt(spacing, candidate);
            if (!hasPointWithin(candidate, GAP * h, near, first)
                    && domain.distance(candidate, WALL_GAP * h) >= WALL_GAP * h) {
                accept(candidate, h);
            }
        }
    }

    private boolean hasPointWithin(double[] candidate, double gap, int[] near, int first) {
        for (int k = near.length + size - first - 1; k >= 0; k--) {
            int at = (k < near.length ? near[k] : first + k - near.length) * (dimension + 1);
            double sum = 0;
            for (int axis = 0; axis < dimension; axis++) {
                sum += (points[at + axis] - candidate[axis]) * (points[at + axis] - candidate[axis]);
            }
            if (sum < gap * gap) {
                return true;
            }
        }
        return false;
    }

    private boolean isWithin(int point, double[] centre, double reach) {
        for (int axis = 0; axis < dimension; axis++) {
            if (Math.abs(points[point * (dimension + 1) + axis] - centre[axis]) > reach * (1 + 1e-6)) {
                return false;
            }
        }
        return true;
    }

    private void accept(double[] position, double h) {
        if (capacity.decrementAndGet() < 0) {
            throw InputException.at(
                    "spacing",
                    "the cloud has grown past what fits in memory, near "
                            + Messages.place(position) + ", where the spacing is " + Messages.number(h, 3)
                            + ". Raise it there.");
        }
        int at = size++ * (dimension + 1);
        if (at + dimension >= points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        System.arraycopy(position, 0, points, at, dimension);
        points[at + dimension] = h;
    }
}
