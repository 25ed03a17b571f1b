import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.norm.nnls.LeastSquaresNorm;

/** Volumes by non-negative least squares. */
@NullMarked
module org.pointflux.norm.nnls {
    requires org.pointflux.api;

    provides NormOptimizer.Provider with
            LeastSquaresNorm.Provider;
}
