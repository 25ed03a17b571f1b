package org.pointflux.cloud.scattered;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

/**
 * Cuts a large cloud's bounding cube into blocks, which threads and ranks fill side by side. Blocks that touch have
 * different colours, and a block keeps its distance from those of lower colours. So its points depend on a few blocks around
 * it, and not on who fills which.
 */
final class BlockDecomposition {
    /** A cloud with fewer points than this is a single block. */
    private static final double SMALL_CLOUD = 1e5;

    private static final double POINTS_PER_BLOCK = 2000;
    private static final int BYTES_PER_POINT = 600;

    private final Domain domain;
    private final Field spacing;
    private final long seed;
    private final int dimension;
    private final PointCloud boundary;
    private final double margin;
    private final int depth;
    private final double side;

    /** Each block's boundary points, as coordinates and then spacing. */
    private final Map<Integer, double[]> boundaryPoints = new HashMap<>();

    /** The interior points of the blocks that have been filled, likewise. */
    private final Map<Integer, double[]> filled = new ConcurrentHashMap<>();

    /** How many more points fit in memory. */
    private final AtomicLong capacity = new AtomicLong(Runtime.getRuntime().maxMemory() / BYTES_PER_POINT);

    /** The spacings are samples at random positions in the domain, from which the size of a block is chosen. */
    BlockDecomposition(Domain domain, Field spacing, long seed, PointCloud boundary, double[] spacings) {
        this.domain = domain;
        this.spacing = spacing;
        this.seed = seed;
        this.boundary = boundary;
        dimension = domain.dimension();
        margin = 2
                * DoubleStream.concat(
                                Arrays.stream(spacings),
                                IntStream.range(0, boundary.size()).mapToDouble(boundary::spacing))
                        .max()
                        .orElseThrow();
        double points = estimatePoints(domain, spacings);
        double across =
                Math.min(domain.bounds().longestSide() / margin, Math.pow(points / POINTS_PER_BLOCK, 1.0 / dimension));
        depth = points < SMALL_CLOUD ? 0 : Math.max(0, Math.min(21 / dimension, Math.getExponent(across)));
        side = Math.scalb(domain.bounds().longestSide(), -depth);
        IntStream.range(0, boundary.size())
                .boxed()
                .collect(Collectors.groupingBy(this::blockOf))
                .forEach((block, own) -> boundaryPoints.put(
                        block,
                        own.stream()
                                .flatMapToDouble(i -> DoubleStream.concat(
                                        Arrays.stream(boundary.position(i)), DoubleStream.of(boundary.spacing(i))))
                                .toArray()));
    }

    static double estimatePoints(Domain domain, double[] spacings) {
        return domain.volume()
                * Arrays.stream(spacings)
                        .map(h -> Math.pow(h, -domain.dimension()))
                        .average()
                        .orElse(0);
    }

    /** The points of a range of the blocks that meet the domain; the first part has the boundary too. */
    PointCloud fill(int part, int parts, Context context) {
        int[] all = IntStream.range(0, 1 << (depth * dimension))
                .filter(block -> PoissonDiskSampler.intersects(domain, centre(block), side))
                .toArray();
        int[] own = Arrays.copyOfRange(
                all, (int) ((long) all.length * part / parts), (int) ((long) all.length * (part + 1) / parts));
        Set<Integer> needed = new TreeSet<>();
        Arrays.stream(own).forEach(block -> addWithDependencies(block, needed));
        needed.stream()
                .collect(Collectors.groupingBy(this::colour, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(blocks -> context.forEach(blocks.size(), k -> fill(blocks.get(k))));
        PointCloud.Builder cloud = PointCloud.builder(dimension);
        if (part == 0) {
            IntStream.range(0, boundary.size()).forEach(i -> cloud.add(boundary.position(i), boundary.spacing(i)));
            boundary.faces().forEach(cloud::add);
        }
        for (int block : own) {
            double[] points = Objects.requireNonNull(filled.get(block));
            for (int at = 0; at < points.length; at += dimension + 1) {
                cloud.add(Arrays.copyOfRange(points, at, at + dimension), points[at + dimension]);
            }
        }
        if (parts == 1 && cloud.size() == boundary.size()) {
            throw InputException.at("spacing", "no point fits inside the domain at this spacing. Lower it.");
        }
        return cloud.build();
    }

    /** Adds a block and, recursively, the adjacent blocks of lower colours, which must be filled before it. */
    private void addWithDependencies(int block, Set<Integer> needed) {
        if (needed.add(block)) {
            withAdjacent(block)
                    .filter(other -> colour(other) < colour(block))
                    .forEach(other -> addWithDependencies(other, needed));
        }
    }

    private void fill(int block) {
        double[] near = withAdjacent(block)
                .mapToObj(other ->
                        Stream.of(boundaryPoints.get(other), colour(other) < colour(block) ? filled.get(other) : null))
                .flatMap(lists -> lists.filter(Objects::nonNull))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        long blockSeed = depth == 0 ? seed : new SplittableRandom(seed << 32 ^ block).nextLong();
        filled.put(
                block,
                new PoissonDiskSampler(domain, spacing, near, capacity)
                        .fill(centre(block), side, margin, depth, blockSeed));
    }

    /** A block and those that touch it. */
    private IntStream withAdjacent(int block) {
        IntStream blocks = IntStream.of(block);
        for (int axis = 0; axis < dimension; axis++) {
            int gridIndex = gridIndex(block, axis);
            int stride = 1 << (depth * axis);
            blocks = blocks.flatMap(middle -> IntStream.rangeClosed(
                            gridIndex > 0 ? -1 : 0, gridIndex < (1 << depth) - 1 ? 1 : 0)
                    .map(step -> middle + step * stride));
        }
        return blocks;
    }

    private int gridIndex(int block, int axis) {
        return (block >> (depth * axis)) & ((1 << depth) - 1);
    }

    private int colour(int block) {
        return IntStream.range(0, dimension)
                .map(axis -> (gridIndex(block, axis) % 2) << axis)
                .sum();
    }

    private int blockOf(int point) {
        return IntStream.range(0, dimension)
                .map(axis -> Math.max(0, Math.min((1 << depth) - 1, (int) ((boundary.coordinate(point, axis)
                                        - domain.bounds().min(axis))
                                / side)))
                        << (depth * axis))
                .sum();
    }

    private double[] centre(int block) {
        return IntStream.range(0, dimension)
                .mapToDouble(axis -> domain.bounds().min(axis) + (gridIndex(block, axis) + 0.5) * side)
                .toArray();
    }
}
