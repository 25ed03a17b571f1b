package org.pointflux.solver.cells;

import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Stencil;

/**
 * The centroids of plane cells. Each cell is taken as a fan of triangles, from its point to its faces. That is exact if
 * the faces are straight and the point sees them all from inside, as in a Voronoi cell. For any other cell the result
 * still lies among its faces.
 */
public final class CellCentroids {
    /** For each axis and point, the sum of the triangles' areas times their centroids' offsets. */
    private final double[][] moments;

    private final double[] areas;

    /** Takes operators that know their faces' centroids. Under MPI the result is right for a rank's own points. */
    public CellCentroids(Operators plane) {
        Stencil stencil = plane.stencil();
        Graph graph = plane.graph();
        moments = new double[2][graph.points()];
        areas = new double[graph.points()];
        for (int i = 0; i < areas.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                int j = graph.target(e);
                double nx = stencil.edgeNormal(e, 0);
                double ny = stencil.edgeNormal(e, 1);
                addTriangle(i, nx, ny, stencil.offset(e, i, j, 0), stencil.offset(e, i, j, 1));
                addTriangle(j, -nx, -ny, stencil.offset(e, j, i, 0), stencil.offset(e, j, i, 1));
            }
        }
        for (Face face : Revolution.facesInFixedOrder(plane.cloud())) {
            double length = face.weight();
            addTriangle(face.point(), length * face.normal(0), length * face.normal(1), face.offset(0), face.offset(1));
        }
    }

    /** A component of the vector from a point to its cell's centroid. */
    public double offset(int point, int axis) {
        return areas[point] > 0 ? moments[axis][point] / areas[point] : 0;
    }

    /** Takes a face's length times its outward normal, and the vector to its middle. */
    private void addTriangle(int point, double nx, double ny, double dx, double dy) {
        double area = Math.max(0, 0.5 * (nx * dx + ny * dy));
        areas[point] += area;
        moments[0][point] += area * dx * 2 / 3;
        moments[1][point] += area * dy * 2 / 3;
    }
}
