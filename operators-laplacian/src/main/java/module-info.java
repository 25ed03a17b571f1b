import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.operators.laplacian.LaplacianOperators;

/** Kwan and Chan's operators, from the graph Laplacian. */
@NullMarked
module org.pointflux.operators.laplacian {
    requires org.pointflux.api;
    requires org.pointflux.geometry;
    requires org.pointflux.linear;

    provides OperatorBuilder.Provider with
            LaplacianOperators.Provider;
}
