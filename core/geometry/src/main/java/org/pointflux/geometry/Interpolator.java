package org.pointflux.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;
import org.pointflux.geometry.delaunay.TriangleLocator;

/**
 * Finds values between the points of a cloud, in any dimension, by fitting a plane to the nearest points that no wall
 * hides. The fit passes through each point's own value, and is clamped to the range of the values that it uses.
 */
public final class Interpolator {
    /** A ridge regularisation keeps the fit solvable where the points lie in a line. */
    private static final double RIDGE = 1e-10;

    /** If walls hide all the nearest points, this many times as many are tried. */
    private static final int WIDER = 32;

    private final Optional<Domain> domain;
    private final PointCloud cloud;
    private final PointIndex index;

    /** The corners of the segment or triangle that holds a position, or none if the nearest points are to be used. */
    private final Function<double[], int[]> enclosing;

    /** The points that make the value at one place, with their weights. */
    public static final class Weights {
        private final int[] points;
        private final double[] weights;

        private Weights(int[] points, double[] weights) {
            this.points = points;
            this.weights = weights;
        }

        /** {@return the points; under MPI, the weights are right on the rank that owns the first} */
        public int[] points() {
            return points.clone();
        }

        /**
         * {@return the value at the place}
         *
         * @param values the value at each point of the cloud
         */
        public double apply(IntToDoubleFunction values) {
            double sum = 0;
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < points.length; k++) {
                double value = values.applyAsDouble(points[k]);
                sum += weights[k] * value;
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
            return Math.max(least, Math.min(greatest, sum));
        }
    }

    /**
     * Indexes a cloud.
     *
     * @param domain the region that the points fill
     * @param cloud the points
     * @param context threads to use
     */
    public Interpolator(Domain domain, PointCloud cloud, Context context) {
        this(Optional.of(domain), cloud, context);
    }

    /**
     * Indexes points that no wall divides, such as those of a survey. Among them, it is linear in their Delaunay triangles.
     *
     * @param cloud the points; their spacing sets only the scale of tolerances
     * @param context threads to use
     */
    public Interpolator(PointCloud cloud, Context context) {
        this(Optional.empty(), cloud, context);
    }

    private Interpolator(Optional<Domain> domain, PointCloud cloud, Context context) {
        this.domain = domain;
        this.cloud = cloud;
        this.index = PointIndex.of(cloud, context);
        if (cloud.dimension() == 1) {
            enclosing = segments(cloud);
        } else if (cloud.dimension() == 2 && domain.isEmpty()) {
            // Surveys often run in lines, so that the nearest points all lie on one side.
            enclosing = new TriangleLocator(cloud)::corners;
        } else {
            enclosing = position -> new int[0];
        }
    }

    private static Function<double[], int[]> segments(PointCloud cloud) {
        TreeMap<Double, Integer> points = new TreeMap<>();
        IntStream.range(0, cloud.size()).forEach(i -> points.put(cloud.coordinate(i, 0), i));
        return position -> Stream.of(points.floorEntry(position[0]), points.higherEntry(position[0]))
                .filter(Objects::nonNull)
                .mapToInt(Map.Entry::getValue)
                .toArray();
    }

    /**
     * {@return the weights for a place} Several threads may ask at once.
     *
     * @param position the place
     */
    public Weights at(double[] position) {
        int[] corners = enclosing.apply(position);
        int[] near = corners.length > 0 ? corners : index.nearest(position, 1 << (cloud.dimension() + 1));
        double spacing = cloud.spacing(near[0]);
        int[] points = inSight(position, near, spacing, near.length);
        if (points.length == 0) {
            // The other side of a thin wall may have much closer points than this side.
            points = inSight(position, index.nearest(position, WIDER * near.length), spacing, near.length);
        }
        if (points.length == 0) {
            return new Weights(new int[] {near[0]}, new double[] {1});
        }
        RealVector[] offsets = Arrays.stream(points)
                .mapToObj(i -> MatrixUtils.createRealVector(cloud.position(i))
                        .subtract(MatrixUtils.createRealVector(position))
                        .mapDivide(spacing))
                .toArray(RealVector[]::new);
        for (int k = 0; k < points.length; k++) {
            if (offsets[k].getNorm() < 1e-7) {
                return new Weights(new int[] {points[k]}, new double[] {1});
            }
        }
        return new Weights(points, fit(offsets));
    }

    /** The first few of some points that no wall hides from a place. */
    private int[] inSight(double[] position, int[] points, double spacing, int most) {
        double farthest = Arrays.stream(points)
                .mapToDouble(i -> MathArrays.distance(position, cloud.position(i)))
                .max()
                .orElse(0);
        // One distance costs less than a line of sight to each point. From outside the domain, none is clear.
        boolean open = domain.isEmpty()
                || (domain.get().distance(position, farthest) >= farthest
                        && domain.get().contains(position));
        return Arrays.stream(points)
                .filter(i -> open || domain.get().isVisible(position, cloud.position(i), spacing))
                .limit(most)
                .toArray();
    }

    /**
     * {@return what turns the values at the cloud's points into those at some places} Under MPI every rank must use it.
     *
     * @param places the places
     * @param wanted chooses among them; the others get NaN
     */
    public UnaryOperator<double[]> at(List<double[]> places, Predicate<double[]> wanted) {
        Places located = locate(places, wanted);
        return values -> located.evaluate(1, weights -> new double[] {weights.apply(i -> values[i])});
    }

    /**
     * {@return the weights of some places, each on the one rank that is to apply them}
     *
     * @param places the places
     * @param wanted chooses among them; the others get NaN
     */
    public Places locate(List<double[]> places, Predicate<double[]> wanted) {
        return new Places(
                places.stream()
                        .map(place -> Optional.of(place)
                                .filter(wanted)
                                .map(this::at)
                                .filter(weights -> cloud.share().owns(weights.points[0])))
                        .toList(),
                cloud.share().ranks());
    }

    /** The weights of several places, for values that are more than a weighted sum. */
    public static final class Places {
        private final List<Optional<Weights>> own;
        private final Ranks ranks;

        private Places(List<Optional<Weights>> own, Ranks ranks) {
            this.own = own;
            this.ranks = ranks;
        }

        /** {@return the points that this rank's weights use, some of them more than once} */
        public int[] points() {
            return own.stream()
                    .flatMap(Optional::stream)
                    .flatMapToInt(weights -> Arrays.stream(weights.points))
                    .toArray();
        }

        /**
         * {@return the values at all places, one place after the other} Under MPI every rank must ask.
         *
         * @param count the number of values at each place
         * @param values makes those of one place from its weights
         */
        public double[] evaluate(int count, Function<Weights, double[]> values) {
            double[] all = new double[own.size() * count];
            Arrays.fill(all, Double.NEGATIVE_INFINITY);
            for (int k = 0; k < own.size(); k++) {
                if (own.get(k).isPresent()) {
                    System.arraycopy(values.apply(own.get(k).get()), 0, all, k * count, count);
                }
            }
            Arrays.setAll(all, k -> Double.isNaN(all[k]) ? Double.NEGATIVE_INFINITY : all[k]);
            ranks.max(all);
            Arrays.setAll(all, k -> all[k] == Double.NEGATIVE_INFINITY ? Double.NaN : all[k]);
            return all;
        }
    }

    /** Shepard's weights, and the least change to them that makes the weighted mean offset vanish. */
    private static double[] fit(RealVector[] offsets) {
        double[] weights = Arrays.stream(offsets)
                .mapToDouble(offset -> 1 / offset.dotProduct(offset))
                .toArray();
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, k -> weights[k] / total);
        RealVector mean = IntStream.range(0, weights.length)
                .mapToObj(k -> offsets[k].mapMultiply(weights[k]))
                .reduce(RealVector::add)
                .orElseThrow();
        RealMatrix spread =
                MatrixUtils.createRealIdentityMatrix(mean.getDimension()).scalarMultiply(RIDGE / total);
        for (int k = 0; k < weights.length; k++) {
            RealVector centred = offsets[k].subtract(mean);
            spread = spread.add(centred.outerProduct(centred).scalarMultiply(weights[k]));
        }
        RealVector slope = new SingularValueDecomposition(spread).getSolver().solve(mean);
        Arrays.setAll(weights, k -> weights[k] * (1 - slope.dotProduct(offsets[k].subtract(mean))));
        return weights;
    }
}
