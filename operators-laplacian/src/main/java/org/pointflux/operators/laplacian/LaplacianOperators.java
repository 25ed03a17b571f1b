package org.pointflux.operators.laplacian;

import java.util.function.Supplier;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

/**
 * Kwan and Chan's construction. For each axis it solves {@code L psi = -E 1 / 2} with the graph Laplacian L, and takes
 * {@code S_ij = psi_i - psi_j} on the edges. Then {@code Q = S + E / 2} has {@code Q 1 = 0} and {@code Q + Q^T = E}.
 */
public final class LaplacianOperators implements OperatorBuilder {
    private final AdjacencyBuilder adjacency;
    private final NormOptimizer norm;

    private LaplacianOperators(AdjacencyBuilder adjacency, NormOptimizer norm) {
        this.adjacency = adjacency;
        this.norm = norm;
    }

    @Override
    public Operators build(Domain domain, PointCloud given, Context context) {
        Graph graph = context.timed("adjacency", () -> adjacency.connect(domain, given, context));
        Stencil stencil = context.timed("laplacian", () -> stencil(domain, given, graph, context));
        return context.timed("norm", () -> {
            Operators operators = Operators.of(stencil, norm.volumes(domain, stencil, context));
            operators.warnOfThinFeatures(context);
            return operators;
        });
    }

    private static Stencil stencil(Domain domain, PointCloud given, Graph graph, Context context) {
        Parts parts = new Parts(graph);
        parts.requireNoMoreThan(domain.parts(), given);
        PointCloud cloud = parts.closeFaces(given);
        double[][] potentials = potentials(cloud, graph, parts, context);
        double[][] normals = new double[cloud.dimension()][graph.edges()];
        context.forRanges(cloud.size(), (from, to) -> {
            for (int axis = 0; axis < normals.length; axis++) {
                double[] psi = potentials[axis];
                for (int i = from; i < to; i++) {
                    for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                        normals[axis][e] = 2 * (psi[i] - psi[graph.target(e)]);
                    }
                }
            }
        });
        return Stencil.of(cloud, graph, normals);
    }

    private static double[][] potentials(PointCloud cloud, Graph graph, Parts parts, Context context) {
        ConjugateGradients solver = new ConjugateGradients(Laplacian.of(graph), parts, context);
        double[][] potentials = new double[cloud.dimension()][];
        for (int axis = 0; axis < potentials.length; axis++) {
            double[] load = new double[cloud.size()];
            for (Face face : cloud.faces()) {
                load[face.point()] -= 0.5 * face.weight() * face.normal(axis);
            }
            potentials[axis] = solver.solve(load);
        }
        return potentials;
    }

    /** Offers {@code laplacian}. */
    public static final class Provider implements OperatorBuilder.Provider {
        @Override
        public String name() {
            return "laplacian";
        }

        @Override
        public String description() {
            return "Kwan and Chan's operators, from the graph of [adjacency] and the volumes of [norm].";
        }

        @Override
        public OperatorBuilder create(
                Settings settings, Supplier<AdjacencyBuilder> adjacency, Supplier<NormOptimizer> norm) {
            return new LaplacianOperators(adjacency.get(), norm.get());
        }
    }
}
