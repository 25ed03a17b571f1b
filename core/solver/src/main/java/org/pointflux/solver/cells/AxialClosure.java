package org.pointflux.solver.cells;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.SimulationException;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.api.space.Stencil;
import org.pointflux.linear.ConjugateGradients;
import org.pointflux.linear.GraphLaplacian;
import org.pointflux.linear.Multigrid;

/**
 * Makes each ring show as much area upstream as downstream, without which a uniform axial stream would not stay uniform.
 *
 * <p>Rings with straight faces do so by themselves. A face that is bent, or is the sum of several, has no one radius, and
 * leaves a small defect. The least change to the edges' normals that removes all defects, weighted by their areas, is the
 * gradient of a potential: one solve with the graph Laplacian. Both ends of an edge see the same change, so the scheme
 * stays conservative.
 */
final class AxialClosure {
    /** A defect below this fraction of a ring's area is round-off. The coordinates' own round-off comes on top. */
    private static final double ROUND_OFF = 1e-13;

    /** The defects are small to begin with, so this fraction of them is round-off. */
    private static final double TOLERANCE = 1e-13;

    private static final int MAX_ITERATIONS = 2000;

    private AxialClosure() {}

    /** Changes the axial components of the edges' normals, if any ring needs it. Under MPI every rank must call it. */
    static void restore(PointCloud rings, Graph graph, double[][] normals, Context context) {
        Share share = rings.share();
        Stencil stencil = Stencil.of(rings, graph, normals);
        double[] defects = Revolution.netAreas(stencil, 0);
        double[] areas = new double[graph.edges()];
        double[] largest = new double[graph.points()];
        for (int i = 0; i < largest.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                areas[e] = stencil.edgeArea(e, i);
                largest[i] = Math.max(largest[i], areas[e]);
                largest[graph.target(e)] = Math.max(largest[graph.target(e)], areas[e]);
            }
        }
        if (share.sum(i -> Math.abs(defects[i]) > roundOff(rings, i) * largest[i] ? 1 : 0) == 0) {
            return;
        }
        double[] potential = potential(share, graph, areas, defects, context);
        for (int i = 0; i < largest.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                normals[0][e] -= areas[e] * (potential[i] - potential[graph.target(e)]);
            }
        }
    }

    private static double roundOff(PointCloud cloud, int point) {
        return ROUND_OFF
                + 8
                        * Math.ulp(Math.hypot(cloud.coordinate(point, 0), cloud.coordinate(point, 1)))
                        / cloud.spacing(point);
    }

    private static double[] potential(Share share, Graph graph, double[] areas, double[] defects, Context context) {
        Graph used = graph.filter(context, (i, j) -> (share.owns(i) || share.owns(j)) && areas[graph.edge(i, j)] > 0);
        double[] potential = new double[defects.length];
        try (GraphLaplacian laplacian = GraphLaplacian.of(share, used, (i, j) -> areas[graph.edge(i, j)], context);
                Multigrid multigrid = new Multigrid(laplacian, context)) {
            double[] rhs = new double[defects.length];
            Arrays.setAll(rhs, i -> share.owns(i) ? defects[i] : 0);
            laplacian.projectOntoRange(rhs);
            if (!new ConjugateGradients(laplacian, multigrid, context)
                    .solve(rhs, potential, TOLERANCE, MAX_ITERATIONS)
                    .reached()) {
                throw new SimulationException("The revolved cells could not be closed. Use a more even cloud.");
            }
        }
        share.fill(potential);
        return potential;
    }
}
