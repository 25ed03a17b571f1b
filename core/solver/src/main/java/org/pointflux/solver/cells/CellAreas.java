package org.pointflux.solver.cells;

import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Stencil;

/** The areas round each cell, which with its volume set its time step. Under MPI they are right for a rank's own points. */
public final class CellAreas {
    /**
     * A cell lies in a thin gap if its boundary faces are more than this many times as large as its edges. In the corner of a
     * lattice they are equal, and in a wedge of 28 degrees they reach this ratio.
     */
    static final double THIN = 4;

    final double[] edges;
    final double[] boundary;

    private CellAreas(Stencil stencil, boolean everywhere) {
        Graph graph = stencil.graph();
        edges = new double[graph.points()];
        boundary = new double[graph.points()];
        for (Face face : stencil.cloud().faces()) {
            boundary[face.point()] += face.weight();
        }
        for (int i = 0; i < edges.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                if (everywhere || boundary[i] > 0 || boundary[graph.target(e)] > 0) {
                    double area = stencil.edgeArea(e, i);
                    edges[i] += area;
                    edges[graph.target(e)] += area;
                }
            }
        }
    }

    static CellAreas of(Stencil stencil) {
        return new CellAreas(stencil, /* everywhere= */ true);
    }

    /** The areas of the cells that have boundary faces. */
    public static CellAreas atBoundary(Stencil stencil) {
        return new CellAreas(stencil, /* everywhere= */ false);
    }

    /**
     * How much of the jump to their ghost states a cell's boundary faces see: 1, except in a thin gap. There, waves would cross
     * between the walls many times in a step. Damping them more gently lets the cell take the step that its edges allow.
     */
    public double stiffness(int point) {
        return boundary[point] > THIN * edges[point] ? THIN * edges[point] / boundary[point] : 1;
    }

    /** A cell's volume over the area that limits its step, in spacings. Inside a square lattice it is 1/4 at order 2. */
    static double thickness(double volume, double edges, double boundary, double spacing) {
        return volume / (spacing * (edges + Math.min(boundary, THIN * edges)));
    }
}
