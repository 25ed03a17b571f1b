import org.jspecify.annotations.NullMarked;
import org.pointflux.adjacency.delaunay.Delaunay;
import org.pointflux.api.space.AdjacencyBuilder;

/** Edges of the Delaunay triangulation. */
@NullMarked
module org.pointflux.adjacency.delaunay {
    requires org.pointflux.api;
    requires org.pointflux.geometry;

    provides AdjacencyBuilder.Provider with
            Delaunay.Provider;
}
