package org.pointflux.solver.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Share;
import org.pointflux.linear.ConjugateGradients;
import org.pointflux.linear.GraphLaplacian;
import org.pointflux.linear.Multigrid;

/**
 * Positive amounts on the edges of a bipartite graph, which sum to a given total at each node. Every edge leads from a node
 * of the first kind, which have the lower numbers, to one of the second. The amounts are a first guess scaled by a factor
 * for each node, as in Sinkhorn's method; Newton's method finds the factors in far fewer steps.
 */
final class TransportPlan {
    /** One thread, so that the sums have the same order in every run. */
    static final Context SERIAL = Context.of(1, warning -> {});

    private static final int MOST_NEWTON_STEPS = 40;
    private static final int MOST_ITERATIONS = 500;
    private static final double ROUND_OFF = 1e-12;

    /** The two ends of each edge, and its amount. */
    final int[] from;

    final int[] to;
    final double[] amounts;

    private final Graph graph;
    private final int[] component;
    private final double[] totals;

    /** On each connected component, the totals of the two kinds must have the same sum. */
    TransportPlan(Graph graph, double[] guess, double[] totals) {
        this.graph = graph;
        this.totals = totals;
        amounts = guess;
        component = graph.parts();
        from = IntStream.range(0, graph.edges()).map(graph::source).toArray();
        to = IntStream.range(0, graph.edges()).map(graph::target).toArray();
    }

    /** Scales the amounts to the totals, and says whether the edges allow that. */
    boolean balance() {
        double all = Arrays.stream(totals).sum();
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            scaleToTotals(from);
            scaleToTotals(to);
            double[] sums = sums(e -> 1);
            if (IntStream.range(0, sums.length)
                            .mapToDouble(i -> Math.abs(sums[i] - totals[i]))
                            .sum()
                    < ROUND_OFF * all) {
                return true;
            }
            double[] changes = corrections(i -> totals[i] - sums[i])[0];
            double damping =
                    Math.max(1, Arrays.stream(changes).map(Math::abs).max().orElse(0) / 2);
            Arrays.setAll(amounts, e -> amounts[e] * Math.exp(changes[e] / damping));
        }
        return false;
    }

    /** For each node, the sum over its edges of the amount times a value. */
    double[] sums(IntToDoubleFunction value) {
        double[] sums = new double[totals.length];
        for (int e = 0; e < amounts.length; e++) {
            sums[from[e]] += amounts[e] * value.applyAsDouble(e);
            sums[to[e]] += amounts[e] * value.applyAsDouble(e);
        }
        return sums;
    }

    /**
     * For each of some quantities, the least values on the edges whose {@link #sums} are the wanted ones. They are the
     * differences of a potential that solves a Laplace equation on the graph. If the two kinds of node want different sums in
     * all, the excess is spread evenly.
     */
    double[][] corrections(IntToDoubleFunction... wanted) {
        try (GraphLaplacian laplacian = GraphLaplacian.of(
                        Share.whole(totals.length), graph, (i, j) -> amounts[graph.edge(i, j)], SERIAL);
                Multigrid multigrid = new Multigrid(laplacian, SERIAL)) {
            ConjugateGradients solver = new ConjugateGradients(laplacian, multigrid, SERIAL);
            double[][] values = new double[wanted.length][amounts.length];
            for (int k = 0; k < wanted.length; k++) {
                double[] potential = new double[totals.length];
                // The callers judge the result by the sums that it gives.
                solver.solve(sources(wanted[k]), potential, ROUND_OFF, MOST_ITERATIONS);
                Arrays.setAll(values[k], e -> potential[from[e]] - potential[to[e]]);
            }
            return values;
        }
    }

    private double[] sources(IntToDoubleFunction wanted) {
        double[] sources = new double[totals.length];
        double[] excess = new double[totals.length];
        double[] sizes = new double[totals.length];
        for (int i = 0; i < sources.length; i++) {
            boolean firstKind = graph.endEdge(i) > graph.firstEdge(i);
            sources[i] = (firstKind ? 1 : -1) * wanted.applyAsDouble(i);
            excess[component[i]] += sources[i];
            sizes[component[i]] += totals[i];
        }
        Arrays.setAll(sources, i -> sources[i] - excess[component[i]] * totals[i] / sizes[component[i]]);
        return sources;
    }

    private void scaleToTotals(int[] ends) {
        double[] sums = sums(e -> 1);
        Arrays.setAll(amounts, e -> amounts[e] * totals[ends[e]] / sums[ends[e]]);
    }
}
