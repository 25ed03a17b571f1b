package org.pointflux.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.PointCloud;

/** A bounding volume hierarchy of triangles in space. It may be searched from several threads. */
public final class TriangleIndex {
    private static final int LEAF_SIZE = 4;

    /** A ray that hits a triangle this near a side, in barycentric coordinates, cannot be counted reliably. */
    private static final double GRAZING = 1e-9;

    private static final int MAX_RAYS = 16;

    private final List<double[]> triangles;
    private final int[] order;

    /** Six numbers for each node: its least and its greatest corner. The children of node k are 2k and 2k + 1. */
    private final double[] boxes;

    /**
     * Indexes triangles.
     *
     * @param triangles the nine coordinates of each, as {@link org.pointflux.api.space.Shape#facets()} gives them
     */
    public TriangleIndex(List<double[]> triangles) {
        this.triangles = List.copyOf(triangles);
        PointCloud.Builder centres = PointCloud.builder(3);
        triangles.forEach(t -> centres.add(
                Vector.of(t, 0).plus(Vector.of(t, 3)).plus(Vector.of(t, 6)).toArray(), 1));
        order = PointIndex.of(centres.build(), Context.of(1, warning -> {})).order();
        boxes = new double[6 * 4 * Integer.highestOneBit(1 + order.length / LEAF_SIZE)];
        enclose(1, 0, order.length);
    }

    /**
     * Finds the triangles that may come within a distance of a place, and perhaps some more.
     *
     * @param place the place
     * @param radius the distance
     * @param found takes the index of each, in a fixed order
     */
    public void near(Vector place, double radius, IntConsumer found) {
        visit(1, 0, order.length, node -> boxDistance(node, place) <= radius, found);
    }

    /**
     * Finds the triangles that may come within a distance of another triangle, and perhaps some more.
     *
     * @param corners the three corners of that triangle
     * @param radius the distance
     * @param found takes the index of each, in a fixed order
     */
    public void near(List<Vector> corners, double radius, IntConsumer found) {
        Vector a = corners.get(0);
        Vector b = corners.get(1);
        Vector c = corners.get(2);
        Vector normal = b.minus(a).cross(c.minus(a)).unit();
        // A box is apart from the triangle if it lies beyond it along an axis, along its normal, or across one of its
        // sides.
        List<Vector> directions = List.of(
                new Vector(1, 0, 0),
                new Vector(0, 1, 0),
                new Vector(0, 0, 1),
                normal,
                b.minus(a).cross(normal).unit(),
                c.minus(b).cross(normal).unit(),
                a.minus(c).cross(normal).unit());
        double[] highs = new double[directions.size()];
        double[] lows = new double[highs.length];
        for (int k = 0; k < highs.length; k++) {
            Vector direction = directions.get(k);
            highs[k] = Math.max(direction.dot(a), Math.max(direction.dot(b), direction.dot(c)));
            lows[k] = Math.min(direction.dot(a), Math.min(direction.dot(b), direction.dot(c)));
        }
        IntPredicate mayReach = node -> {
            for (int k = 0; k < highs.length; k++) {
                if (boxReach(node, directions.get(k), 1) < lows[k] - radius
                        || -boxReach(node, directions.get(k), -1) > highs[k] + radius) {
                    return false;
                }
            }
            return true;
        };
        visit(1, 0, order.length, mayReach, found);
    }

    /**
     * {@return the distance from a place to the nearest triangle, or the limit if that is less}
     *
     * @param place the place
     * @param limit how far to look
     */
    public double distance(Vector place, double limit) {
        return boxDistance(1, place) < limit ? distance(1, 0, order.length, place, limit) : limit;
    }

    /**
     * {@return the distance from a place to one triangle}
     *
     * @param triangle its index
     * @param place the place
     */
    public double distance(int triangle, Vector place) {
        Vector a = Vector.of(triangles.get(triangle), 0).minus(place);
        Vector b = Vector.of(triangles.get(triangle), 3).minus(place);
        Vector c = Vector.of(triangles.get(triangle), 6).minus(place);
        Vector normal = b.minus(a).cross(c.minus(a));
        if (a.cross(b).dot(normal) > 0
                && b.cross(c).dot(normal) > 0
                && c.cross(a).dot(normal) > 0) {
            return Math.abs(a.dot(normal)) / normal.length();
        }
        return Math.min(segmentDistance(a, b), Math.min(segmentDistance(b, c), segmentDistance(c, a)));
    }

    /**
     * {@return whether the triangles, which must be closed, surround a place an odd number of times} A ray that grazes a
     * side or a corner is replaced by another.
     *
     * @param place the place
     */
    public boolean encloses(Vector place) {
        int crossings = -1;
        for (int ray = 1; crossings < 0 && ray <= MAX_RAYS; ray++) {
            crossings = crossings(
                    place, new Vector(1, ray * 0.7548776662466927 % 1 - 0.5, ray * 0.5698402909980532 % 1 - 0.5));
        }
        return crossings % 2 == 1;
    }

    /** The number of triangles that a ray crosses, or a negative number if it grazes one. */
    private int crossings(Vector start, Vector direction) {
        int[] count = {0};
        visit(1, 0, order.length, node -> isHit(node, start, direction), t -> {
            Vector a = Vector.of(triangles.get(t), 0).minus(start);
            Vector b = Vector.of(triangles.get(t), 3).minus(start);
            Vector c = Vector.of(triangles.get(t), 6).minus(start);
            Vector normal = b.minus(a).cross(c.minus(a));
            double facing = normal.dot(direction);
            if (facing * normal.dot(a) > 0) {
                double least = Math.min(
                        a.cross(b.minus(a)).dot(direction) / facing,
                        Math.min(
                                b.cross(c.minus(b)).dot(direction) / facing,
                                c.cross(a.minus(c)).dot(direction) / facing));
                count[0] += least > GRAZING ? 1 : 0;
                count[0] = Math.abs(least) <= GRAZING ? Integer.MIN_VALUE : count[0];
            }
        });
        return count[0];
    }

    private boolean isHit(int node, Vector start, Vector direction) {
        double enters = 0;
        double leaves = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double first = (boxes[6 * node + axis] - start.get(axis)) / direction.get(axis);
            double second = (boxes[6 * node + 3 + axis] - start.get(axis)) / direction.get(axis);
            enters = Math.max(enters, first < second ? first : second);
            leaves = Math.min(leaves, first < second ? second : first);
        }
        return enters <= leaves * (1 + GRAZING);
    }

    private void visit(int node, int from, int to, IntPredicate wanted, IntConsumer found) {
        if (!wanted.test(node)) {
            return;
        }
        if (to - from <= LEAF_SIZE) {
            for (int k = from; k < to; k++) {
                found.accept(order[k]);
            }
        } else {
            visit(2 * node, from, (from + to) >>> 1, wanted, found);
            visit(2 * node + 1, (from + to) >>> 1, to, wanted, found);
        }
    }

    private double distance(int node, int from, int to, Vector place, double limit) {
        double least = limit;
        if (to - from <= LEAF_SIZE) {
            for (int k = from; k < to; k++) {
                least = Math.min(least, distance(order[k], place));
            }
            return least;
        }
        int middle = (from + to) >>> 1;
        double[] distances = {boxDistance(2 * node, place), boxDistance(2 * node + 1, place)};
        for (int turn = 0; turn < 2; turn++) {
            int child = distances[0] <= distances[1] ? turn : 1 - turn;
            if (distances[child] < least) {
                least = distance(2 * node + child, child == 0 ? from : middle, child == 0 ? middle : to, place, least);
            }
        }
        return least;
    }

    /** The greatest product of a corner of a node's box with a direction, or with its opposite if the sign is -1. */
    private double boxReach(int node, Vector direction, int sign) {
        double reach = 0;
        for (int axis = 0; axis < 3; axis++) {
            double component = sign * direction.get(axis);
            reach += component * boxes[6 * node + (component > 0 ? 3 : 0) + axis];
        }
        return reach;
    }

    /** The distance from a place to a node's box. */
    private double boxDistance(int node, Vector place) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double below = boxes[6 * node + axis] - place.get(axis);
            double above = place.get(axis) - boxes[6 * node + 3 + axis];
            sum += below > 0 ? below * below : above > 0 ? above * above : 0;
        }
        return Math.sqrt(sum);
    }

    /** The distance from the origin to a segment. */
    static double segmentDistance(Vector from, Vector to) {
        Vector side = to.minus(from);
        double fraction = side.dot(side) > 0 ? Math.max(0, Math.min(1, -from.dot(side) / side.dot(side))) : 0;
        return from.plus(side.times(fraction)).length();
    }

    private void enclose(int node, int from, int to) {
        Arrays.fill(boxes, 6 * node, 6 * node + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Double.NEGATIVE_INFINITY);
        if (to - from <= LEAF_SIZE) {
            IntStream.range(from, to).forEach(k -> widen(node, triangles.get(order[k])));
        } else {
            enclose(2 * node, from, (from + to) >>> 1);
            enclose(2 * node + 1, (from + to) >>> 1, to);
            widen(node, Arrays.copyOfRange(boxes, 12 * node, 12 * node + 12));
        }
    }

    private void widen(int node, double[] corners) {
        for (int k = 0; k < corners.length; k++) {
            boxes[6 * node + k % 3] = Math.min(boxes[6 * node + k % 3], corners[k]);
            boxes[6 * node + 3 + k % 3] = Math.max(boxes[6 * node + 3 + k % 3], corners[k]);
        }
    }
}
