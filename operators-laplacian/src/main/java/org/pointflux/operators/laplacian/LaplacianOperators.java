package org.pointflux.operators.laplacian;

import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.pointflux.api.space.Share;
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

    @Override
    public double reach() {
        return adjacency.reach();
    }

    private static Stencil stencil(Domain domain, PointCloud given, Graph all, Context context) {
        Share share = given.share();
        Graph graph = share.isDivided() ? all.filter(context, (i, j) -> share.owns(i) || share.owns(j)) : all;
        share.requireAgreement(graph, edge -> 1);
        Parts parts = new Parts(share, graph);
        parts.requireNoMoreThan(domain.parts(), given);
        PointCloud cloud = parts.closeFaces(given);
        double[] scales = scales(cloud);
        return Stencil.ofDifferences(
                cloud, graph, potentials(cloud, Laplacian.of(share, graph, scales), parts, context), scales);
    }

    /**
     * A difference of psi grows like the spacing, but in space a face grows like its square. So there each edge weighs as
     * the geometric mean of its ends' spacings, if those vary.
     */
    private static double[] scales(PointCloud cloud) {
        double usual = cloud.share().fetch(0, i -> new double[] {cloud.spacing(i)})[0];
        boolean graded = cloud.dimension() == 3 && cloud.share().sum(i -> Math.abs(cloud.spacing(i) - usual)) > 0;
        return IntStream.range(0, graded ? cloud.size() : 0)
                .mapToDouble(i -> Math.sqrt(cloud.spacing(i)))
                .toArray();
    }

    /** Twice psi, since an edge's normal is twice S. */
    private static double[][] potentials(PointCloud cloud, Laplacian matrix, Parts parts, Context context) {
        ConjugateGradients solver = new ConjugateGradients(matrix, parts, context);
        double[][] potentials = new double[cloud.dimension()][];
        for (int axis = 0; axis < potentials.length; axis++) {
            double[] load = new double[cloud.size()];
            for (Face face : cloud.faces()) {
                load[face.point()] -= cloud.share().owns(face.point()) ? face.weight() * face.normal(axis) : 0;
            }
            potentials[axis] = solver.solve(load);
        }
        cloud.share().fill(potentials);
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
