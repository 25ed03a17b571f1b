package org.pointflux.api.space;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;

/**
 * Which points of a whole cloud one rank holds. It owns some, and has copies (halo points) of others: those around its
 * own, and all that have faces. They keep the order of their ids, which are their indices in the whole. A cloud that is
 * not divided owns all its points, and the same code serves it. A <em>collective</em> method must be called by every
 * rank.
 */
public final class Share {
    /** The {@link InputException#key()} of a failure that more copies would mend. */
    public static final String REACH = "reach";

    private static final int CHUNK = 1 << 16;

    private final Ranks ranks;
    private final int held;
    private final long size;

    /** Both are empty if the cloud is not divided. */
    private final long[] ids;

    private final int[] owners;

    private Share(Ranks ranks, int held, long size, long[] ids, int[] owners) {
        this.ranks = ranks;
        this.held = held;
        this.size = size;
        this.ids = ids;
        this.owners = owners;
    }

    /**
     * {@return all of a cloud}
     *
     * @param points its size
     */
    public static Share whole(int points) {
        return new Share(Ranks.alone(), points, points, new long[0], new int[0]);
    }

    /**
     * {@return one rank's share} This is collective.
     *
     * @param ranks the ranks
     * @param ids the id of each point that this one holds, rising
     * @param owners the rank that owns each
     */
    public static Share of(Ranks ranks, long[] ids, int[] owners) {
        long size = (long) ranks.total((double)
                Arrays.stream(owners).filter(owner -> owner == ranks.rank()).count());
        return ranks.size() == 1 ? whole(ids.length) : new Share(ranks, ids.length, size, ids, owners);
    }

    /** {@return the ranks that the cloud is divided among} */
    public Ranks ranks() {
        return ranks;
    }

    /** {@return whether other ranks own some of the cloud} */
    public boolean isDivided() {
        return ranks.size() > 1;
    }

    /** {@return the number of points in the whole cloud} */
    public long wholeSize() {
        return size;
    }

    /**
     * {@return whether this rank owns a point}
     *
     * @param point its index here
     */
    public boolean owns(int point) {
        return owners.length == 0 || owners[point] == ranks.rank();
    }

    /**
     * {@return the rank that owns a point}
     *
     * @param point its index here
     */
    public int owner(int point) {
        return owners.length == 0 ? 0 : owners[point];
    }

    /**
     * {@return a point's index in the whole cloud}
     *
     * @param point its index here
     */
    public long id(int point) {
        return ids.length == 0 ? point : ids[point];
    }

    /**
     * {@return a point's index here, or a negative number if this rank does not hold it}
     *
     * @param id its index in the whole cloud
     */
    public int indexOf(long id) {
        return ids.length == 0 ? (int) id : Arrays.binarySearch(ids, id);
    }

    /** {@return the indices of this rank's own points} */
    public IntStream own() {
        return isDivided() ? IntStream.range(0, held).filter(this::owns) : IntStream.range(0, held);
    }

    /**
     * {@return a sum over the whole cloud} This is collective.
     *
     * @param term the term of each own point
     */
    public double sum(IntToDoubleFunction term) {
        return ranks.total(own().mapToDouble(term).sum());
    }

    /**
     * {@return the id of the point with the greatest value, and of several the first} This is collective.
     *
     * @param value the value of each own point
     */
    public long greatest(IntToDoubleFunction value) {
        double[] greatest = {own().mapToDouble(value).max().orElse(Double.NEGATIVE_INFINITY)};
        ranks.max(greatest);
        double[] first = {
            -own().filter(i -> value.applyAsDouble(i) >= greatest[0])
                    .mapToDouble(this::id)
                    .findFirst()
                    .orElse((double) size)
        };
        ranks.max(first);
        return Math.min(size - 1, (long) -first[0]);
    }

    /**
     * {@return some numbers of one point, from its owner} This is collective.
     *
     * @param id the point's id
     * @param values gives them, from its index there
     */
    public double[] fetch(long id, IntFunction<double[]> values) {
        int point = indexOf(id);
        return ranks.gather(point >= 0 && owns(point) ? values.apply(point) : new double[0]);
    }

    /**
     * Overwrites the values of all copies with their owners'. This is collective.
     *
     * @param columns arrays with a value for each point
     */
    public void fill(double[]... columns) {
        if (isDivided()) {
            try (Halo all = halo(IntStream.range(0, held).filter(i -> !owns(i)).toArray(), i -> i)) {
                all.fill(columns);
            }
        }
    }

    /**
     * {@return a halo that keeps some copies current} This is collective.
     *
     * @param copies their indices
     * @param place where the value of each of those, and of each own point, lies in the arrays that it will fill
     */
    public Halo halo(int[] copies, IntUnaryOperator place) {
        Map<Integer, List<Integer>> byOwner = Arrays.stream(copies).boxed().collect(Collectors.groupingBy(this::owner));
        IntFunction<IntStream> from =
                rank -> byOwner.getOrDefault(rank, List.of()).stream().mapToInt(i -> i);
        double[][] asked = ranks.exchange(IntStream.range(0, ranks.size())
                .mapToObj(rank -> from.apply(rank).mapToDouble(this::id).toArray())
                .toArray(double[][]::new));
        return new Halo(
                ranks,
                Stream.of(asked)
                        .map(wanted -> Arrays.stream(wanted)
                                .mapToInt(id -> place.applyAsInt(indexOf((long) id)))
                                .toArray())
                        .toArray(int[][]::new),
                IntStream.range(0, ranks.size())
                        .mapToObj(rank -> from.apply(rank).map(place).toArray())
                        .toArray(int[][]::new));
    }

    /**
     * {@return the values of a stretch of the whole cloud after another, so that no rank has them all at once} This is
     * collective, and every rank must consume the whole stream.
     *
     * @param width how many values each point has
     * @param values writes those of an own point into an array, from a place on
     */
    public Stream<double[]> inOrder(int width, Row values) {
        return LongStream.range(0, (size + CHUNK - 1) / CHUNK).mapToObj(chunk -> {
            long first = chunk * CHUNK;
            double[] rows = new double[width * (int) Math.min(CHUNK, size - first)];
            // Adding -0.0 changes no bit of any number, whereas adding 0.0 would turn -0.0 into 0.0.
            Arrays.fill(rows, -0.0);
            int found = indexOf(first);
            for (int i = found < 0 ? -found - 1 : found; i < held && id(i) < first + CHUNK; i++) {
                if (owns(i)) {
                    values.write(i, rows, width * (int) (id(i) - first));
                }
            }
            ranks.sum(rows);
            return rows;
        });
    }

    /** Gives the values of a point. */
    @FunctionalInterface
    public interface Row {
        /**
         * Writes them.
         *
         * @param point the point's index
         * @param target takes the values
         * @param first where they start in it
         */
        void write(int point, double[] target, int first);
    }

    /**
     * Checks that the owners of both ends of each edge agree on it. This is collective.
     *
     * @param graph this rank's edges
     * @param size a positive number for each edge
     * @throws InputException with the key {@link #REACH}, if they do not
     */
    public void requireAgreement(Graph graph, IntToDoubleFunction size) {
        double[] sums = new double[2];
        for (int i = 0; isDivided() && i < held; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                if (owns(i) != owns(graph.target(e))) {
                    double mark = size.applyAsDouble(e)
                            * new SplittableRandom(id(i) * this.size + id(graph.target(e))).nextDouble(1, 2);
                    sums[0] += owns(i) ? mark : -mark;
                    sums[1] += mark;
                }
            }
        }
        ranks.sum(sums);
        if (!(Math.abs(sums[0]) <= 1e-12 * sums[1])) {
            throw InputException.at(
                    REACH,
                    "The ranks do not agree on the edges between them: some reach much farther than the spacing at their ends. Use a more even cloud, or run without --mpi.");
        }
    }

    /**
     * The share after all ranks have dropped some points, with the ids renumbered to close the gaps. This is
     * collective.
     */
    Share keep(int[] kept) {
        if (!isDivided()) {
            return whole(kept.length);
        }
        double[] dropped = ranks.gather(own().filter(i -> Arrays.binarySearch(kept, i) < 0)
                .mapToDouble(this::id)
                .toArray());
        Arrays.sort(dropped);
        return of(
                ranks,
                Arrays.stream(kept)
                        .mapToLong(i -> ids[i] + 1 + Arrays.binarySearch(dropped, (double) ids[i]))
                        .toArray(),
                Arrays.stream(kept).map(i -> owners[i]).toArray());
    }
}
