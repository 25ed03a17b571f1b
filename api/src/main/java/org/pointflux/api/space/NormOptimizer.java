package org.pointflux.api.space;

import org.pointflux.api.Component;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;

/** Gives each point a volume: the diagonal norm H of the summation-by-parts operators. */
@FunctionalInterface
public interface NormOptimizer {
    /** The service that offers a norm. */
    interface Provider extends Component {
        /**
         * Makes the optimizer.
         *
         * @param settings the values of this component's options
         * @return the optimizer
         */
        NormOptimizer create(Settings settings);
    }

    /**
     * Finds the volumes. Under MPI only those of the points that the cloud's {@link Share} owns are used.
     *
     * @param domain the region that the points fill
     * @param stencil the matrices Q
     * @param context threads and warnings
     * @return a positive volume for each point; together they should make up the domain's
     */
    double[] volumes(Domain domain, Stencil stencil, Context context);
}
