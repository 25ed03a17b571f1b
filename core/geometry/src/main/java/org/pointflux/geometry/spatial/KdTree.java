package org.pointflux.geometry.spatial;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.PointCloud;

/** A k-d tree on a cloud, in any dimension. It may be searched from several threads. */
public final class KdTree {
    private static final int LEAF_SIZE = 16;

    private final int dimension;

    /** The points in tree order. A node covers a range of this array and splits it at the middle index, which names the node. */
    private final int[] points;

    private final double[][] coordinates;
    private final byte[] splitAxis;
    private final double[] splitValue;

    private KdTree(PointCloud cloud) {
        dimension = cloud.dimension();
        points = IntStream.range(0, cloud.size()).toArray();
        coordinates = new double[dimension][cloud.size()];
        for (int axis = 0; axis < dimension; axis++) {
            for (int i = 0; i < points.length; i++) {
                coordinates[axis][i] = cloud.coordinate(i, axis);
            }
        }
        splitAxis = new byte[points.length];
        splitValue = new double[points.length];
    }

    public static KdTree of(PointCloud cloud, Context context) {
        KdTree tree = new KdTree(cloud);
        tree.split(0, cloud.size(), context, context.threads());
        return tree;
    }

    /** {@return all points, in an order in which each lies near the one before} */
    public int[] order() {
        return points.clone();
    }

    /** Passes on the index of each point in a ball, in a fixed order. */
    public void within(double[] center, double radius, IntConsumer found) {
        within(0, points.length, center, radius, found);
    }

    /** The indices of the nearest points, nearest first; fewer than asked for if the cloud is smaller. */
    public int[] nearest(double[] center, int count) {
        Nearest best = new Nearest(Math.min(count, points.length));
        if (best.points.length > 0) {
            nearest(0, points.length, center, best);
        }
        return best.points;
    }

    private void within(int from, int to, double[] center, double radius, IntConsumer found) {
        if (to - from <= LEAF_SIZE) {
            for (int k = from; k < to; k++) {
                if (distanceSquared(k, center) <= radius * radius) {
                    found.accept(points[k]);
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyond = center[splitAxis[middle]] - splitValue[middle];
        if (beyond <= radius) {
            within(from, middle, center, radius, found);
        }
        if (-beyond <= radius) {
            within(middle, to, center, radius, found);
        }
    }

    private void nearest(int from, int to, double[] center, Nearest best) {
        if (to - from <= LEAF_SIZE) {
            for (int k = from; k < to; k++) {
                best.offer(points[k], distanceSquared(k, center));
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyond = center[splitAxis[middle]] - splitValue[middle];
        nearest(beyond < 0 ? from : middle, beyond < 0 ? middle : to, center, best);
        if (beyond * beyond <= best.worst()) {
            nearest(beyond < 0 ? middle : from, beyond < 0 ? to : middle, center, best);
        }
    }

    private double distanceSquared(int k, double[] center) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double difference = coordinates[axis][k] - center[axis];
            sum += difference * difference;
        }
        return sum;
    }

    private void split(int from, int to, Context context, int threads) {
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int middle = (from + to) >>> 1;
        int axis = widestAxis(from, to);
        select(coordinates[axis], from, to - 1, middle);
        splitAxis[middle] = (byte) axis;
        splitValue[middle] = coordinates[axis][middle];
        if (threads > 1) {
            context.forEach(2, half -> split(half == 0 ? from : middle, half == 0 ? middle : to, context, threads / 2));
        } else {
            split(from, middle, context, 1);
            split(middle, to, context, 1);
        }
    }

    /** Estimates the extents from about 60 points of the range. */
    private int widestAxis(int from, int to) {
        int widest = 0;
        double width = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int k = from; k < to; k += 1 + (to - from) / 61) {
                min = Math.min(min, coordinates[axis][k]);
                max = Math.max(max, coordinates[axis][k]);
            }
            if (max - min > width) {
                widest = axis;
                width = max - min;
            }
        }
        return widest;
    }

    /** Hoare's selection: afterwards no key before {@code rank} is greater than one from there on. */
    private void select(double[] keys, int first, int last, int rank) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = keys[low + (int) (((0x9E3779B9L * (low + 31L * high)) >>> 8) % (high - low + 1))];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        int point = points[i];
        points[i] = points[j];
        points[j] = point;
        for (double[] x : coordinates) {
            double value = x[i];
            x[i] = x[j];
            x[j] = value;
        }
    }

    /** The best points so far, sorted by distance. */
    private static final class Nearest {
        final int[] points;
        final double[] distances;

        Nearest(int count) {
            points = new int[count];
            distances = new double[count];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
        }

        double worst() {
            return distances[distances.length - 1];
        }

        /** A tie goes to the lower index, so that the result does not depend on the shape of the tree. */
        private boolean beats(int point, double distance, int k) {
            return distance < distances[k] || (distance == distances[k] && point < points[k]);
        }

        void offer(int point, double distance) {
            int k = distances.length - 1;
            if (!beats(point, distance, k)) {
                return;
            }
            for (; k > 0 && beats(point, distance, k - 1); k--) {
                distances[k] = distances[k - 1];
                points[k] = points[k - 1];
            }
            distances[k] = distance;
            points[k] = point;
        }
    }
}
