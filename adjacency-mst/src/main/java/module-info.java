import org.jspecify.annotations.NullMarked;
import org.pointflux.adjacency.mst.SpanningTree;
import org.pointflux.api.space.AdjacencyBuilder;

/** Edges of the minimum spanning tree. */
@NullMarked
module org.pointflux.adjacency.mst {
    requires org.pointflux.api;
    requires org.pointflux.geometry;

    provides AdjacencyBuilder.Provider with
            SpanningTree.Provider;
}
