package org.pointflux.operators.laplacian;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.SimulationException;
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
import org.pointflux.linear.ConjugateGradients;
import org.pointflux.linear.Convergence;
import org.pointflux.linear.GraphLaplacian;
import org.pointflux.linear.Multigrid;

/**
 * Kwan and Chan's construction. For each axis it solves {@code L psi = -E 1 / 2} with the graph Laplacian L, and takes
 * {@code S_ij = psi_i - psi_j} on the edges. Then {@code Q = S + E / 2} has {@code Q 1 = 0} and {@code Q + Q^T = E}.
 */
public final class LaplacianOperators implements OperatorBuilder {
    /** Any residual makes a uniform flow drift, so the solve goes as far as double precision allows. */
    private static final double TOLERANCE = 1e-14;

    private static final int MAX_ITERATIONS = 2000;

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
        double[] scales = scales(given);
        try (GraphLaplacian laplacian = scales.length == 0
                ? GraphLaplacian.of(share, graph, context)
                : GraphLaplacian.of(share, graph, (i, j) -> scales[i] * scales[j], context)) {
            Optional<Graph> mended = WallLinks.added(domain, given, all, laplacian.components(), context);
            if (mended.isPresent()) {
                return stencil(domain, given, mended.get(), context);
            }
            Solvability solvability = new Solvability(laplacian.components(), given);
            solvability.requireAtMostComponents(domain.parts());
            PointCloud cloud = solvability.closeFaces();
            return Stencil.ofDifferences(cloud, graph, potentials(cloud, laplacian, context), scales);
        }
    }

    /**
     * A difference of psi grows like the spacing, but in three dimensions a face grows like its square. So if the spacing varies
     * there, an edge is weighted by the geometric mean of its ends' spacings. This returns their square roots, or else nothing.
     */
    private static double[] scales(PointCloud cloud) {
        double firstSpacing = cloud.share().fetch(0, i -> new double[] {cloud.spacing(i)})[0];
        boolean graded =
                cloud.dimension() == 3 && cloud.share().sum(i -> Math.abs(cloud.spacing(i) - firstSpacing)) > 0;
        return IntStream.range(0, graded ? cloud.size() : 0)
                .mapToDouble(i -> Math.sqrt(cloud.spacing(i)))
                .toArray();
    }

    /** Twice psi for each axis, since an edge's normal is twice S. */
    private static double[][] potentials(PointCloud cloud, GraphLaplacian laplacian, Context context) {
        double[][] potentials = new double[cloud.dimension()][];
        try (Multigrid multigrid = new Multigrid(laplacian, context)) {
            ConjugateGradients solver = new ConjugateGradients(laplacian, multigrid, context);
            Arrays.setAll(potentials, axis -> potential(cloud, axis, solver, context));
        }
        cloud.share().fill(potentials);
        return potentials;
    }

    private static double[] potential(PointCloud cloud, int axis, ConjugateGradients solver, Context context) {
        double[] rhs = new double[cloud.size()];
        for (Face face : cloud.faces()) {
            rhs[face.point()] -= face.weight() * face.normal(axis);
        }
        double[] potential = new double[cloud.size()];
        Convergence convergence = solver.solve(rhs, potential, TOLERANCE, MAX_ITERATIONS);
        if (!convergence.reached()) {
            throw new SimulationException("The Laplacian solve did not converge in " + convergence.iterations()
                    + " iterations. Give each point more neighbours, or choose another adjacency.");
        }
        context.count("laplacian_iterations", convergence.iterations());
        return potential;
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
