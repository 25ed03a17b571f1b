package org.pointflux.geometry.layer;

import static org.pointflux.geometry.layer.Surroundings.CROWDED;
import static org.pointflux.geometry.layer.Surroundings.SHORT_OF_BOUNDARY;
import static org.pointflux.geometry.layer.Surroundings.TIE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/**
 * Decides how far each column reaches. It stops at the cloud's spacing, short of any boundary, and at the medial axis, where
 * another layered wall is nearer than its own. All columns then advance together, and two that crowd each other end in one point.
 */
final class ColumnGrowth {
    /** A point of a layer. */
    record Node(Column column, int row, Vector place) {
        double height() {
            return column.ray().rows().height(row);
        }

        double thickness() {
            return column.thickness(row);
        }
    }

    /**
     * The grown columns.
     *
     * @param nodes their points, column after column
     * @param tops the highest row that each has reached, whether it has that point or another column has
     */
    record Result(List<Node> nodes, List<Node> tops) {}

    private final Surroundings around;
    private final Walls walls;
    private final double roundOff;

    /** All points that the columns could have, column after column, from the wall up. */
    private final List<Node> nodes = new ArrayList<>();

    private ColumnGrowth(Surroundings around, Walls walls) {
        this.around = around;
        this.walls = walls;
        roundOff = around.domain.bounds().tolerance(0);
    }

    static Result of(Surroundings around, Walls walls) {
        ColumnGrowth growth = new ColumnGrowth(around, walls);
        List<Column> columns = walls.columns();
        int[] tops = new int[columns.size()];
        around.context.forEach(tops.length, k -> tops[k] = growth.top(columns.get(k)));
        for (int k = 0; k < tops.length; k++) {
            Column column = columns.get(k);
            for (int row = column.ray().firstRow(); row <= tops[k]; row++) {
                growth.nodes.add(new Node(column, row, column.at(row)));
            }
        }
        return growth.nodes.isEmpty() ? new Result(List.of(), List.of()) : growth.uncrowded();
    }

    /** The last row that a column could have if it stood alone. */
    private int top(Column column) {
        int row = column.ray().firstRow();
        while (row <= column.ray().rows().last() && fits(column, row)) {
            row++;
        }
        return row - 1;
    }

    private boolean fits(Column column, int row) {
        Vector place = column.at(row);
        double step = column.ray().rows().step(row);
        double own = (1 - TIE) * column.upright() * column.ray().rows().height(row) - roundOff;
        if (!around.isFiner(step, place, column.spacing()) || walls.layered().from(place, own) < own) {
            return false;
        }
        double[] position = around.coordinates(place);
        double room = around.distance(place, step);
        return room >= SHORT_OF_BOUNDARY * column.thickness(row)
                && around.domain.contains(position)
                && (room >= step
                        || around.domain.isVisible(around.coordinates(column.at(row - 1)), position, column.spacing()));
    }

    private Result uncrowded() {
        PointIndex index = around.index(nodes.stream().map(Node::place).toList());
        boolean[] laid = new boolean[nodes.size()];
        boolean[] reached = new boolean[nodes.size()];
        boolean[] merged = new boolean[nodes.size()];
        int[] lowestFirst = IntStream.range(0, laid.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> nodes.get(k).height()))
                .mapToInt(k -> k)
                .toArray();
        for (int k : lowestFirst) {
            if (continuesColumn(k) && (!laid[k - 1] || merged[k - 1])) {
                continue;
            }
            reached[k] = true;
            int rival = rival(k, index, laid);
            if (rival < 0) {
                laid[k] = true;
            } else if (!merged[rival] && !(continuesColumn(rival + 1) && laid[rival + 1])) {
                Node top = nodes.get(rival);
                Vector middle = top.place().plus(nodes.get(k).place()).times(0.5);
                nodes.set(rival, new Node(top.column(), top.row(), middle));
                merged[rival] = true;
            }
        }
        return new Result(select(k -> laid[k]), select(k -> reached[k] && !(continuesColumn(k + 1) && reached[k + 1])));
    }

    private List<Node> select(IntPredicate wanted) {
        return IntStream.range(0, nodes.size())
                .filter(wanted)
                .mapToObj(nodes::get)
                .toList();
    }

    /** Whether a node exists, and stands on the one before it. */
    private boolean continuesColumn(int k) {
        return k < nodes.size()
                && nodes.get(k).row() > nodes.get(k).column().ray().firstRow();
    }

    /** The first node from another foot that is already laid and crowds this one, or -1. */
    private int rival(int k, PointIndex index, boolean[] laid) {
        Node node = nodes.get(k);
        IntStream.Builder near = IntStream.builder();
        index.within(around.coordinates(node.place()), CROWDED * node.thickness(), near::add);
        return near.build()
                .sorted()
                .filter(other -> laid[other] && crowds(node, nodes.get(other)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean crowds(Node a, Node b) {
        return a.column().point() != b.column().point()
                && a.place().minus(b.place()).length() < (1 - TIE) * CROWDED * Math.min(a.thickness(), b.thickness());
    }
}
