import org.jspecify.annotations.NullMarked;
import org.pointflux.adjacency.euclidean.Euclidean;
import org.pointflux.api.space.AdjacencyBuilder;

/** Edges between points within a radius. */
@NullMarked
module org.pointflux.adjacency.euclidean {
    requires org.pointflux.api;
    requires org.pointflux.geometry;

    provides AdjacencyBuilder.Provider with
            Euclidean.Provider;
}
