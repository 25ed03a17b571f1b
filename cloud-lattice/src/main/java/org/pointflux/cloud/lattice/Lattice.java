package org.pointflux.cloud.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;

/** The points of a square lattice that lie inside the domain, after the points of its boundary. */
public final class Lattice implements PointCloudGenerator {
    private static final Option<Integer> ACROSS = Option.integer(
                    "across", "Points over the longest side of the bounding box, ends included.")
            .atLeast(2)
            .orElse(101);
    private static final Option<Double> SPACING =
            Option.number("spacing", "The distance between points.").above(0).replacing(ACROSS.name());
    private static final Option<Double> JITTER = Option.number(
                    "jitter", "Moves each interior point at random along each axis, by up to this many spacings.")
            .atLeast(0)
            .atMost(0.49)
            .orElse(0.0);
    private static final Option<Integer> SEED =
            Option.integer("seed", "Chooses the random moves.").orElse(0);
    private static final Option<Integer> REFINE = Option.integer(
                    "refine", "Doubles across and each shape's points, or halves spacing, this many times.")
            .atLeast(-10)
            .atMost(20)
            .orElse(0);

    /** The most lattice sites in the bounding box. Testing more would take minutes. */
    private static final double MAX_SITES = 4e9;

    /** Boundaries sampled more sparsely than this, in spacings, leave gaps that spoil the accuracy. */
    private static final double WIDEST_GAP = 3;

    private final Settings settings;

    private Lattice(Settings settings) {
        this.settings = settings;
    }

    @Override
    public double estimatePoints(Domain domain) {
        return domain.volume() / Math.pow(spacing(domain.bounds()), domain.dimension());
    }

    @Override
    public Domain resolvable(Domain domain) {
        return domain.withoutPockets(Field.constant(spacing(domain.bounds())));
    }

    @Override
    public PointCloud generate(Domain domain, Context context) {
        return generatePart(domain, 0, 1, context);
    }

    /** Each part is a range of rows, and the first has the boundary too. */
    @Override
    public PointCloud generatePart(Domain domain, int part, int parts, Context context) {
        double h = spacing(domain.bounds());
        long[] sites = sites(domain.bounds(), h);
        PointCloud boundary =
                domain.sampleBoundary(Field.constant(h), settings.get(REFINE)).build();
        GridLines lines = new GridLines(domain.bounds(), h, sites, boundary);
        PointCloud.Builder builder = part == 0 ? lines.aligned(boundary) : PointCloud.builder(domain.dimension());
        int boundaryPoints = builder.size();
        long allRows = Arrays.stream(sites).skip(1).reduce(1, (a, b) -> a * b);
        int first = (int) (allRows * part / parts);
        double[][] rows = new double[(int) (allRows * (part + 1) / parts) - first][];
        context.forEach(rows.length, row -> rows[row] = row(domain, h, lines, sites, first + row));
        double[] position = new double[domain.dimension()];
        for (double[] row : rows) {
            for (int k = 0; k < row.length; k += position.length) {
                System.arraycopy(row, k, position, 0, position.length);
                builder.add(position, h);
            }
        }
        if (builder.size() == boundaryPoints && parts == 1) {
            throw new InputException("No lattice point lies inside the domain at a spacing of " + Messages.number(h)
                    + ". Raise cloud.across or lower cloud.spacing.");
        }
        PointCloud cloud = builder.build();
        warnOfGaps(cloud, h, context);
        return cloud;
    }

    private double spacing(Bounds box) {
        int refine = settings.get(REFINE);
        double across = Math.scalb((double) settings.get(ACROSS), refine);
        return settings.find(SPACING)
                .map(spacing -> Math.scalb(spacing, -refine))
                .orElse(box.longestSide() / Math.max(1, Math.round(across) - 1));
    }

    private static long[] sites(Bounds box, double h) {
        long[] sites = new long[box.dimension()];
        Arrays.setAll(sites, axis -> (long) (box.length(axis) / h + 1));
        double all = Arrays.stream(sites).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (all > MAX_SITES) {
            throw new InputException(
                    "The lattice would have " + Messages.number(all, 2) + " sites in its bounding box; the limit is "
                            + Messages.number(MAX_SITES) + ". Raise the spacing.");
        }
        return sites;
    }

    /** The coordinates of the points that one row of sites along x contributes. */
    private double[] row(Domain domain, double h, GridLines lines, long[] sites, int row) {
        double tolerance = domain.bounds().tolerance(h);
        double jitter = settings.get(JITTER) * h;
        long seed = settings.get(SEED);
        DoubleStream.Builder kept = DoubleStream.builder();
        double[] position = new double[sites.length];
        for (long site = row * sites[0]; site < (row + 1) * sites[0]; site++) {
            long rest = site;
            for (int axis = 0; axis < sites.length; axis++) {
                position[axis] = lines.coordinate(axis, rest % sites[axis]);
                rest /= sites[axis];
            }
            boolean inside = isInside(domain, position, tolerance);
            if (inside && jitter > 0) {
                // Seeded by the site, so that the order of traversal does not matter.
                SplittableRandom random = new SplittableRandom(seed << 32 ^ site);
                Arrays.setAll(position, axis -> position[axis] + random.nextDouble(-jitter, jitter));
                inside = isInside(domain, position, tolerance);
            }
            for (int axis = 0; inside && axis < position.length; axis++) {
                kept.add(position[axis]);
            }
        }
        return kept.build().toArray();
    }

    private static boolean isInside(Domain domain, double[] position, double tolerance) {
        return domain.contains(position) && domain.distance(position, tolerance) >= tolerance;
    }

    private static void warnOfGaps(PointCloud cloud, double h, Context context) {
        if (cloud.dimension() != 2) {
            return;
        }
        cloud.faces().stream()
                .filter(face -> face.weight() > WIDEST_GAP * h)
                .findFirst()
                .ifPresent(face -> context.warn("The points of the boundary \"" + face.boundary() + "\" are "
                        + Messages.number(face.weight() / h, 2) + " lattice spacings apart, which costs accuracy. "
                        + "Raise or remove its shape's points, or refine with cloud.refine."));
    }

    /** Offers {@code lattice}. */
    public static final class Provider implements PointCloudGenerator.Provider {
        @Override
        public String name() {
            return "lattice";
        }

        @Override
        public String description() {
            return "A square lattice that starts at the least corner of the bounding box.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(ACROSS, SPACING, JITTER, SEED, REFINE);
        }

        @Override
        public PointCloudGenerator create(Settings settings) {
            return new Lattice(settings);
        }
    }
}
