import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.AdjacencyBuilder;

/** Edges to each point's nearest neighbours. */
@NullMarked
module org.pointflux.adjacency.nearest {
    requires org.pointflux.api;
    requires org.pointflux.geometry;

    provides AdjacencyBuilder.Provider with
            org.pointflux.adjacency.nearest.Nearest.Provider;
}
