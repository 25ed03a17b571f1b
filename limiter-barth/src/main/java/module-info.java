import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.Limiter;
import org.pointflux.limiter.barth.Barth;

/** Barth and Jespersen's slope limiter. */
@NullMarked
module org.pointflux.limiter.barth {
    requires org.pointflux.api;

    provides Limiter.Provider with
            Barth.Provider;
}
