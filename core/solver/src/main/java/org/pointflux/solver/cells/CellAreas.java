package org.pointflux.solver.cells;

import java.util.stream.IntStream;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Stencil;

/** The areas round each cell, which with its volume set its time step. Under MPI they are right for a rank's own points. */
public final class CellAreas {
    /**
     * A cell lies in a thin gap if its boundary faces are more than this many times as large as its edges. In the corner of a
     * lattice they are equal, and in a wedge of 28 degrees they reach this ratio.
     */
    static final double THIN = 4;

    /** A cell spans a gap if one of its walls lies farther from its point than this fraction of its volume over its walls' area. */
    private static final double ACROSS = 0.5;

    private final Operators operators;

    /** For each cell, how far its farthest wall lies from its point, along that wall's normal. */
    private final double[] reaches;

    final double[] edges;
    final double[] boundary;

    private CellAreas(Operators operators, boolean everywhere) {
        this.operators = operators;
        Stencil stencil = operators.stencil();
        Graph graph = stencil.graph();
        edges = new double[graph.points()];
        boundary = new double[graph.points()];
        reaches = new double[graph.points()];
        for (Face face : stencil.cloud().faces()) {
            double reach = IntStream.range(0, stencil.cloud().dimension())
                    .mapToDouble(axis -> face.offset(axis) * face.normal(axis))
                    .sum();
            reaches[face.point()] = Math.max(reaches[face.point()], Math.abs(reach));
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

    static CellAreas of(Operators operators) {
        return new CellAreas(operators, /* everywhere= */ true);
    }

    /** The areas of the cells that have boundary faces. */
    public static CellAreas atBoundary(Operators operators) {
        return new CellAreas(operators, /* everywhere= */ false);
    }

    /**
     * How much of the jump to their ghost states a cell's boundary faces see: 1, except in a thin gap. There, waves would cross
     * between the walls many times in a step. Damping them more gently lets the cell take the step that its edges allow.
     */
    public double stiffness(int point) {
        double spacing = operators.cloud().spacing(point);
        return Math.min(1, mostBoundary(operators.volume(point), edges[point], spacing) / boundary[point]);
    }

    /** Whether a boundary cell spans a gap or a crevice. Its neighbours lie along it, so slopes toward its walls would be unstable. */
    public boolean spansAGap(int point) {
        return stiffness(point) < 1 || reaches[point] > ACROSS * operators.volume(point) / boundary[point];
    }

    /** A cell's volume over the area that limits its step, in spacings. Inside a square lattice it is 1/4 at order 2. */
    static double thickness(double volume, double edges, double boundary, double spacing) {
        return volume / (spacing * (edges + Math.min(boundary, mostBoundary(volume, edges, spacing))));
    }

    /** The boundary area that acts in full. A cell with few edges, or none, may have as much as a square's four sides. */
    private static double mostBoundary(double volume, double edges, double spacing) {
        return THIN * Math.max(edges, volume / spacing);
    }
}
