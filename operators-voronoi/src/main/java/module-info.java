import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.OperatorBuilder;

/** Operators from Voronoi cells. */
@NullMarked
module org.pointflux.operators.voronoi {
    requires org.pointflux.api;
    requires org.pointflux.geometry;
    requires org.locationtech.jts;

    provides OperatorBuilder.Provider with
            org.pointflux.operators.voronoi.Voronoi.Provider;
}
