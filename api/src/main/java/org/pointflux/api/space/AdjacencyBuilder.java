package org.pointflux.api.space;

import org.pointflux.api.Component;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;

/** Chooses which points are joined by edges. */
@FunctionalInterface
public interface AdjacencyBuilder {
    /** The service that offers an adjacency. */
    interface Provider extends Component {
        /**
         * Makes the builder.
         *
         * @param settings the values of this component's options
         * @return the builder
         */
        AdjacencyBuilder create(Settings settings);
    }

    /**
     * Joins the points. No edge may pass through a wall; {@link Domain#visibleEdges} removes those that do.
     *
     * @param domain the region that the points fill
     * @param cloud the points
     * @param context threads and warnings
     * @return the edges, the same for any thread count
     */
    Graph connect(Domain domain, PointCloud cloud, Context context);

    /**
     * {@return how many spacings of the cloud around a point decide its edges} Under MPI a rank sees no farther.
     * Infinity says that the whole cloud is needed, and such a run is refused.
     */
    default double reach() {
        return 6;
    }
}
