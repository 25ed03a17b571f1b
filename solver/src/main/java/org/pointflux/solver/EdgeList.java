package org.pointflux.solver;

import org.pointflux.api.space.Stencil;

/** A tile's edges while it is being built, sorted by their left rows and then by their right rows. */
final class EdgeList {
    final Stencil stencil;
    /** The point in each row. */
    final int[] points;

    final int[] left;
    final int[] right;
    /** The number of each in the stencil. */
    final int[] edges;

    EdgeList(Stencil stencil, int[] points, int[] left, int[] right, int[] edges) {
        this.stencil = stencil;
        this.points = points;
        this.left = left;
        this.right = right;
        this.edges = edges;
    }

    int dimension() {
        return stencil.cloud().dimension();
    }

    /** The way to an edge's face from its left end, or else from its right. */
    double offset(int e, boolean fromLeft, int axis) {
        return stencil.offset(
                edges[e], points[fromLeft ? left[e] : right[e]], points[fromLeft ? right[e] : left[e]], axis);
    }
}
