package org.pointflux.cloud.scattered;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** A Poisson-disk cloud: random points with a least distance between them, at a spacing that may vary from place to place. */
public final class Scattered implements PointCloudGenerator {
    private static final Option<Field> SPACING = Option.field(
            "spacing", "The usual distance between points. It may use d, the distance to the nearest hole.");
    private static final Option<Integer> SEED =
            Option.integer("seed", "Chooses the random points.").orElse(0);
    private static final Option<Integer> REFINE = Option.integer(
                    "refine", "Halves spacing, and doubles each shape's points, this many times.")
            .atLeast(-10)
            .atMost(20)
            .orElse(0);
    private static final int SAMPLES = 8192;

    private final Field spacing;
    private final int seed;
    private final int refine;

    private Scattered(Settings settings) {
        Field given = settings.get(SPACING);
        seed = settings.get(SEED);
        refine = settings.get(REFINE);
        OptionalDouble constant = given.constantValue();
        if (constant.isPresent() && !(constant.getAsDouble() > 0)) {
            throw InputException.at(
                    SPACING.name(), "spacing must be positive; it is " + Messages.number(constant.getAsDouble()) + ".");
        }
        spacing = constant.isPresent()
                ? Field.constant(Math.scalb(constant.getAsDouble(), -refine))
                : (position, time) -> Math.scalb(given.at(position, 0), -refine);
    }

    @Override
    public boolean isUniform() {
        return spacing.constantValue().isPresent();
    }

    @Override
    public Domain resolvable(Domain domain) {
        return domain.withoutPockets(spacing);
    }

    @Override
    public double estimatePoints(Domain domain) {
        return BlockDecomposition.estimatePoints(domain, spacings(domain));
    }

    /** The spacing at some random places. */
    private double[] spacings(Domain domain) {
        Bounds box = domain.bounds();
        SplittableRandom random = new SplittableRandom(0);
        return Stream.generate(() -> IntStream.range(0, box.dimension())
                        .mapToDouble(axis -> box.min(axis) + random.nextDouble() * box.length(axis))
                        .toArray())
                .limit(isUniform() ? SAMPLES / 16 : SAMPLES)
                .filter(domain::contains)
                .mapToDouble(position -> PoissonDiskSampler.spacingAt(spacing, position))
                .toArray();
    }

    @Override
    public PointCloud generate(Domain domain, Context context) {
        return generatePart(domain, 0, 1, context);
    }

    @Override
    public PointCloud generatePart(Domain domain, int part, int parts, Context context) {
        return new BlockDecomposition(
                        domain,
                        spacing,
                        seed,
                        domain.sampleBoundary(spacing, refine).build(),
                        spacings(domain))
                .fill(part, parts, context);
    }

    /** Offers {@code scattered}. */
    public static final class Provider implements PointCloudGenerator.Provider {
        @Override
        public String name() {
            return "scattered";
        }

        @Override
        public String description() {
            return "Random points that keep their distance (Poisson disk), at a spacing that may vary.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(SPACING, SEED, REFINE);
        }

        @Override
        public PointCloudGenerator create(Settings settings) {
            return new Scattered(settings);
        }
    }
}
