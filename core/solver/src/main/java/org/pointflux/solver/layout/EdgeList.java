package org.pointflux.solver.layout;

import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Stencil;
import org.pointflux.solver.cells.LayerCells;

/** A tile's edges while it is being built. Each leads from its left row up to its right one. */
public final class EdgeList {
    public final Stencil stencil;

    /** The point in each row. */
    public final int[] points;

    /** The rows of the tile's own points, in the order of their slots. */
    public final int[] ownRows;

    /** Each edge's place among the {@link TileEdges}, which set it. */
    public final int[] places;

    public final int[] left;
    public final int[] right;
    /** The number of each in the stencil. */
    final int[] edges;

    public int size;

    private final Operators operators;
    private final LayerCells layers;

    EdgeList(Operators operators, LayerCells layers, int[] points, int[] ownRows, int capacity) {
        this.operators = operators;
        this.layers = layers;
        this.ownRows = ownRows;
        this.places = new int[capacity];
        this.stencil = operators.stencil();
        this.points = points;
        this.left = new int[capacity];
        this.right = new int[capacity];
        this.edges = new int[capacity];
    }

    void add(int leftRow, int rightRow, int edge) {
        left[size] = leftRow;
        right[size] = rightRow;
        edges[size++] = edge;
    }

    /** The same edges in the order of their left rows. */
    EdgeList sorted() {
        EdgeList sorted = new EdgeList(operators, layers, points, ownRows, size);
        for (int e : order(left)) {
            sorted.add(left[e], right[e], edges[e]);
        }
        return sorted;
    }

    /** The edges in the order of how many rows lie between their ends, and else as they are. */
    int[] byOffset() {
        int[] offsets = new int[size];
        for (int e = 0; e < size; e++) {
            offsets[e] = right[e] - left[e];
        }
        return order(offsets);
    }

    private int[] order(int[] keys) {
        int[] starts = new int[points.length + 1];
        for (int e = 0; e < size; e++) {
            starts[keys[e] + 1]++;
        }
        for (int key = 0; key < points.length; key++) {
            starts[key + 1] += starts[key];
        }
        int[] order = new int[size];
        for (int e = 0; e < size; e++) {
            order[starts[keys[e]]++] = e;
        }
        return order;
    }

    /** A component of an edge's normal, which points to its right end. In a body of revolution it is the plane cell's. */
    public double normal(int e, int axis) {
        return normal(operators.section().stencil(), e, axis);
    }

    private double normal(Stencil of, int e, int axis) {
        double upward = of.edgeNormal(edges[e], axis);
        return points[left[e]] < points[right[e]] ? upward : -upward;
    }

    /** Reads an edge's whole normal as the flux takes it, and returns its length. */
    double normal(int e, double[] normal) {
        double sum = 0;
        for (int axis = 0; axis < normal.length; axis++) {
            normal[axis] = normal(stencil, e, axis);
            sum += normal[axis] * normal[axis];
        }
        return Math.sqrt(sum);
    }

    /** The area of an edge's face, as the flux takes it. */
    public double area(int e) {
        return stencil.edgeArea(edges[e]);
    }

    /** The vector from an edge's left end to its right. */
    public double[] vector(int e) {
        double[] vector = stencil.cloud().position(points[right[e]]);
        for (int axis = 0; axis < vector.length; axis++) {
            vector[axis] -= stencil.cloud().coordinate(points[left[e]], axis);
        }
        return vector;
    }

    public int dimension() {
        return stencil.cloud().dimension();
    }

    /** The vector to an edge's face from its left end, or else from its right. */
    public double offset(int e, boolean fromLeft, int axis) {
        return layers.offset(
                edges[e], points[fromLeft ? left[e] : right[e]], points[fromLeft ? right[e] : left[e]], axis);
    }

    /** Whether the two ends of an edge reach its face at one place, as they do except in a curved boundary layer. */
    public boolean meetsAtCentroid(int e) {
        return !layers.isMoved(edges[e], points[left[e]], points[right[e]])
                && !layers.isMoved(edges[e], points[right[e]], points[left[e]]);
    }

    /** The vector from the point in one row to that in another, as a gradient is to take it. */
    public double span(int fromRow, int toRow, int axis) {
        return layers.span(points[fromRow], points[toRow], axis);
    }
}
