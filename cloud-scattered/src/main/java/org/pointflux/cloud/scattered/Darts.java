package org.pointflux.cloud.scattered;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

/**
 * Poisson-disk sampling in any dimension. The bounding cube is halved until each cell is about as wide as the spacing
 * there; then darts are thrown into it, seeded by its place. A cell hands its children only the points near them, so no
 * index is needed, and the points come out along a space-filling curve.
 */
final class Darts {
    /** The least distance between points, in spacings. It gives about one point for each spacing to the power d. */
    private static final double GAP = 0.8;

    private static final double WALL_GAP = 0.4;
    /** Darts for each gap to the power d. More would fill few further holes. */
    private static final double DARTS = 24;
    /** Cells this deep are always reached, so that a small region of fine spacing is found. */
    private static final int LEAST_DEPTH = 4;

    private static final int BYTES_PER_POINT = 600;

    private final Domain domain;
    private final Field spacing;
    private final long seed;
    private final PointCloud.Builder cloud;
    private final int dimension;
    private final long mostPoints = Runtime.getRuntime().maxMemory() / BYTES_PER_POINT;
    /** Each point's coordinates, and then its spacing. */
    private double[] points = new double[1024];

    Darts(Domain domain, Field spacing, long seed, PointCloud.Builder boundary) {
        this.domain = domain;
        this.spacing = spacing;
        this.seed = seed;
        this.cloud = boundary;
        this.dimension = domain.dimension();
        PointCloud rim = boundary.build();
        IntStream.range(0, rim.size()).forEach(i -> remember(i, rim.position(i), rim.spacing(i)));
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

    PointCloud fill() {
        int rim = cloud.size();
        double side = domain.bounds().longestSide();
        double[] centre = IntStream.range(0, dimension)
                .mapToDouble(axis -> domain.bounds().min(axis) + side / 2)
                .toArray();
        fill(centre, side, 0, seed, IntStream.range(0, rim).toArray());
        if (cloud.size() == rim) {
            throw InputException.at("spacing", "no point fits inside the domain at this spacing. Lower it.");
        }
        return cloud.build();
    }

    private void fill(double[] centre, double side, int depth, long key, int[] near) {
        boolean inside = domain.contains(centre);
        double reach = 0.5 * side * Math.sqrt(dimension);
        if (!inside && domain.distance(centre, reach) >= reach) {
            return;
        }
        double h = inside ? spacingAt(spacing, centre) : Double.POSITIVE_INFINITY;
        for (int i : near) {
            h = !inside || isWithin(i, centre, 0.5 * side) ? Math.min(h, points[i * (dimension + 1) + dimension]) : h;
        }
        int first = cloud.size();
        if (depth >= LEAST_DEPTH && side <= 2 * GAP * h) {
            throwDarts(centre, side, h, new SplittableRandom(key), near);
            return;
        }
        for (int child = 0; child < 1 << dimension; child++) {
            double[] middle = centre.clone();
            for (int axis = 0; axis < dimension; axis++) {
                middle[axis] += (((child >> axis) & 1) - 0.5) * side / 2;
            }
            // Cells that were split only for their depth are far narrower than the gap.
            double margin = Math.max(
                    0.75 * side,
                    depth < LEAST_DEPTH ? Math.min(2 * h, domain.bounds().longestSide()) : 0);
            int[] nearer = IntStream.concat(Arrays.stream(near), IntStream.range(first, cloud.size()))
                    .filter(i -> isWithin(i, middle, 0.25 * side + margin))
                    .toArray();
            fill(middle, side / 2, depth + 1, new SplittableRandom(key + child).nextLong(), nearer);
        }
    }

    private void throwDarts(double[] centre, double side, double usual, SplittableRandom random, int[] near) {
        int first = cloud.size();
        double[] dart = new double[dimension];
        for (double darts = DARTS * Math.pow(side / (GAP * usual), dimension); darts > random.nextDouble(); darts--) {
            Arrays.setAll(dart, axis -> centre[axis] + (random.nextDouble() - 0.5) * side);
            // The spacing may be slow to compute, so most darts are first refused by a smaller gap.
            if (isCrowded(dart, 0.7 * GAP * usual, near, first) || !domain.contains(dart)) {
                continue;
            }
            double h = spacingAt(spacing, dart);
            if (!isCrowded(dart, GAP * h, near, first) && domain.distance(dart, WALL_GAP * h) >= WALL_GAP * h) {
                remember(cloud.add(dart, h), dart, h);
            }
        }
    }

    private boolean isCrowded(double[] dart, double gap, int[] near, int first) {
        for (int k = near.length + cloud.size() - first - 1; k >= 0; k--) {
            int at = (k < near.length ? near[k] : first + k - near.length) * (dimension + 1);
            double sum = 0;
            for (int axis = 0; axis < dimension; axis++) {
                sum += (points[at + axis] - dart[axis]) * (points[at + axis] - dart[axis]);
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

    private void remember(int point, double[] position, double h) {
        if (point > mostPoints) {
            throw InputException.at(
                    "spacing",
                    "the cloud has grown past the " + mostPoints + " points that fit in memory, near "
                            + Messages.place(position) + ", where the spacing is " + Messages.number(h, 3)
                            + ". Raise it there.");
        }
        int at = point * (dimension + 1);
        if (at + dimension >= points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        System.arraycopy(position, 0, points, at, dimension);
        points[at + dimension] = h;
    }
}
