package org.pointflux.linear;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Share;

/**
 * The Laplacian of a graph: row i of {@code L x} is the sum over the neighbours j of {@code w_ij (x_i - x_j)}. It is symmetric
 * and positive semi-definite, and its null space holds the vectors that are constant on each connected component.
 */
public final class GraphLaplacian implements LinearOperator, AutoCloseable {
    /** The weights of a graph's edges. */
    @FunctionalInterface
    public interface EdgeWeights {
        /**
         * {@return the weight of an edge, which must be positive, and the same from both ends and on all ranks}
         *
         * @param i one end
         * @param j the other end
         */
        double weight(int i, int j);
    }

    final LaplacianMatrix matrix;
    private final ConnectedComponents components;
    private final Context context;

    private GraphLaplacian(Share share, Graph graph, @Nullable EdgeWeights weights, Context context) {
        this.components = new ConnectedComponents(share, graph);
        this.matrix = LaplacianMatrix.of(share, graph, weights, context);
        this.context = context;
    }

    /**
     * {@return the Laplacian of a graph whose edges all have the weight 1}
     *
     * @param share which of the graph's points this rank owns
     * @param graph the edges, among them all those at this rank's own points
     * @param context threads to use
     */
    public static GraphLaplacian of(Share share, Graph graph, Context context) {
        return new GraphLaplacian(share, graph, null, context);
    }

    /**
     * {@return the Laplacian of a weighted graph}
     *
     * @param share which of the graph's points this rank owns
     * @param graph the edges, among them all those at this rank's own points
     * @param weights their weights
     * @param context threads to use
     */
    public static GraphLaplacian of(Share share, Graph graph, EdgeWeights weights, Context context) {
        return new GraphLaplacian(share, graph, weights, context);
    }

    /** {@return the graph's connected components} */
    public ConnectedComponents components() {
        return components;
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public Share share() {
        return matrix.share;
    }

    @Override
    public void apply(double[] x, double[] product) {
        matrix.halo.fill(x);
        context.forRanges(product.length, (from, to) -> matrix.multiply(x, product, from, to));
    }

    /** Subtracts each component's mean. */
    @Override
    public void projectOntoRange(double[] vector) {
        components.subtractMeans(vector, context);
    }

    /** Frees the buffers of its halo exchange. */
    @Override
    public void close() {
        matrix.halo.close();
    }
}
