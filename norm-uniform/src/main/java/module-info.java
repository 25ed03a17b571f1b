import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.norm.uniform.UniformNorm;

/** The same volume for every point. */
@NullMarked
module org.pointflux.norm.uniform {
    requires org.pointflux.api;

    provides NormOptimizer.Provider with
            UniformNorm.Provider;
}
