package org.pointflux.solver;

import static org.pointflux.solver.Setups.CATALOG;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Shape;

/** Seeded closed domains of about unit size round the origin, and clouds in them. */
public final class RandomDomains {
    public static final List<String> CLOUDS = List.of("lattice", "jittered", "scattered");

    private RandomDomains() {}

    /** In the plane a rectangle or a star-shaped polygon, in space a box; half of them have a round hole. */
    public static Domain domain(int dimension, SplittableRandom random) {
        if (dimension == 1) {
            return Domain.of(CATALOG.shape("interval", Map.of("min", -0.5, "max", random.nextDouble(0.3, 0.6))));
        }
        Shape outline = dimension == 2 && random.nextInt(3) > 0
                ? polygon(random)
                : CATALOG.shape(
                        dimension == 2 ? "rectangle" : "box",
                        Map.of(
                                "min",
                                vector(dimension, -0.5, -0.35, random),
                                "max",
                                vector(dimension, 0.35, 0.5, random)));
        return random.nextBoolean()
                ? Domain.of(outline)
                : Domain.of(
                        outline,
                        CATALOG.shape(
                                dimension == 2 ? "circle" : "sphere",
                                Map.of(
                                        "center",
                                        vector(dimension, -0.02, 0.02, random),
                                        "radius",
                                        dimension == 2 ? 0.1 : 0.17)));
    }

    /** The default operators of an order, on one of {@link #CLOUDS}. */
    public static Operators operators(Domain domain, String cloud, int order, SplittableRandom random) {
        double spacing = domain.dimension() < 3 ? 0.055 : 0.13;
        int seed = random.nextInt(1000);
        String type = cloud.equals("scattered") ? cloud : "lattice";
        Map<String, ?> options = cloud.equals("jittered")
                ? Map.of("spacing", spacing, "seed", seed, "jitter", 0.4)
                : Map.of("spacing", spacing, "seed", seed);
        return order == 2
                ? Setups.cells(domain, type, options)
                : CATALOG.operators(
                                "laplacian",
                                Map.of(),
                                CATALOG.adjacency("euclidean", Map.of()),
                                CATALOG.norm("nnls", Map.of()))
                        .build(
                                domain,
                                CATALOG.cloud(type, options).generate(domain, Setups.threads(1)),
                                Setups.threads(1));
    }

    public static List<Double> vector(int dimension, double least, double greatest, SplittableRandom random) {
        return random.doubles(dimension, least, greatest).boxed().toList();
    }

    public static double dot(List<Double> vector, double[] position) {
        return IntStream.range(0, position.length)
                .mapToDouble(axis -> vector.get(axis) * position[axis])
                .sum();
    }

    /** A gas at rest. */
    public static StateField resting(ConservationLaw gas, Field density, Field pressure) {
        Field[] primitives = new Field[gas.dimension() + 2];
        Arrays.fill(primitives, Field.constant(0));
        primitives[0] = density;
        primitives[gas.dimension() + 1] = pressure;
        return Setups.state(gas, primitives);
    }

    public static double greatestSpeed(Solution solution) {
        return Stream.of(solution.values())
                .skip(1)
                .limit(solution.law().dimension())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static Shape polygon(SplittableRandom random) {
        int corners = random.nextInt(4, 9);
        return CATALOG.shape(
                "polygon",
                Map.of(
                        "vertices",
                        IntStream.range(0, corners)
                                .mapToObj(k -> {
                                    double angle = 2 * Math.PI * (k + random.nextDouble(0.5)) / corners;
                                    double radius = random.nextDouble(0.35, 0.65);
                                    return List.of(radius * Math.cos(angle), radius * Math.sin(angle));
                                })
                                .toList()));
    }
}
