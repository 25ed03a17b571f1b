package org.pointflux.api.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A bounding volume hierarchy, which finds the few boxes near a position among many. */
final class BoxTree {
    private final Bounds box;

    /** The index of a leaf's box. */
    private final int leaf;

    /** The two halves, or none for a leaf. */
    private final BoxTree[] halves;

    /** Takes at least one box. */
    BoxTree(Bounds[] boxes) {
        this(boxes, IntStream.range(0, boxes.length).boxed().toList());
    }

    private BoxTree(Bounds[] boxes, List<Integer> own) {
        double[] min = new double[boxes[0].dimension()];
        double[] max = new double[min.length];
        Arrays.setAll(
                min,
                axis -> own.stream().mapToDouble(k -> boxes[k].min(axis)).min().orElseThrow());
        Arrays.setAll(
                max,
                axis -> own.stream().mapToDouble(k -> boxes[k].max(axis)).max().orElseThrow());
        box = new Bounds(min, max);
        leaf = own.get(0);
        int longest = IntStream.range(0, min.length)
                .boxed()
                .max(Comparator.comparingDouble(box::length))
                .orElseThrow();
        List<Integer> sorted = own.stream()
                .sorted(Comparator.comparingDouble(k -> boxes[k].min(longest) + boxes[k].max(longest)))
                .toList();
        int half = own.size() / 2;
        halves = half == 0
                ? new BoxTree[0]
                : new BoxTree[] {
                    new BoxTree(boxes, sorted.subList(0, half)), new BoxTree(boxes, sorted.subList(half, own.size()))
                };
    }

    /**
     * Visits the boxes within a margin of a position, by their indices, until the visitor returns true.
     *
     * @return whether it did
     */
    boolean any(double[] position, double margin, IntPredicate visitor) {
        if (!box.contains(position, margin)) {
            return false;
        }
        return halves.length == 0
                ? visitor.test(leaf)
                : halves[0].any(position, margin, visitor) || halves[1].any(position, margin, visitor);
    }

    /** The distance from a position to the nearest boundary of the shapes that the boxes hold, or the limit if that is less. */
    double distance(double[] position, double limit, List<Shape> shapes) {
        if (!box.contains(position, limit)) {
            return limit;
        }
        if (halves.length == 0) {
            return shapes.get(leaf).distance(position, limit);
        }
        int nearer = halves[0].gap(position) <= halves[1].gap(position) ? 0 : 1;
        return halves[1 - nearer].distance(position, halves[nearer].distance(position, limit, shapes), shapes);
    }

    private double gap(double[] position) {
        double gap = 0;
        for (int axis = 0; axis < position.length; axis++) {
            gap = Math.max(gap, Math.max(box.min(axis) - position[axis], position[axis] - box.max(axis)));
        }
        return gap;
    }
}
