package org.pointflux.api.space;

import java.util.function.Supplier;
import org.pointflux.api.Component;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;

/** Makes summation-by-parts operators on a cloud. */
@FunctionalInterface
public interface OperatorBuilder {
    /** The service that offers a way to make operators. */
    interface Provider extends Component {
        /**
         * Makes the builder. It asks now for the parts that it needs, and for no others.
         *
         * @param settings the values of this component's options
         * @param adjacency supplies the chosen adjacency
         * @param norm supplies the chosen norm
         * @return the builder
         */
        OperatorBuilder create(Settings settings, Supplier<AdjacencyBuilder> adjacency, Supplier<NormOptimizer> norm);
    }

    /**
     * Makes the operators. They satisfy {@code Q 1 = 0} to round-off. Their cloud is the final one: a builder may
     * drop points or replace faces.
     *
     * @param domain the region that the points fill
     * @param cloud the points
     * @param context threads and warnings
     * @return the operators, the same for any thread count
     */
    Operators build(Domain domain, PointCloud cloud, Context context);

    /**
     * {@return a builder like this one that drops no point of a cloud} It is used for a cloud that brings its own boundary, such
     * as a mesh's nodes, since a user who put points near a wall meant it.
     */
    default OperatorBuilder keepingAllPoints() {
        return this;
    }

    /**
     * {@return how many spacings of the cloud around its own points a rank must hold} Under MPI, {@link #build} gets a
     * cloud with a {@link Share}. The default, infinity, says that this builder cannot work on one.
     */
    default double reach() {
        return Double.POSITIVE_INFINITY;
    }
}
