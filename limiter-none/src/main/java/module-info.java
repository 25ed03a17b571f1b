import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.Limiter;
import org.pointflux.limiter.none.NoLimiter;

/** Unlimited gradients. */
@NullMarked
module org.pointflux.limiter.none {
    requires org.pointflux.api;

    provides Limiter.Provider with
            NoLimiter.Provider;
}
