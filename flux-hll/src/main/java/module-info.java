import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.NumericalFlux;

/** The HLL flux. */
@NullMarked
@SuppressWarnings("module") // The kernel compiler need not be present.
module org.pointflux.flux.hll {
    requires org.pointflux.api;

    opens org.pointflux.flux.hll to
            org.pointflux.kernel;

    provides NumericalFlux.Provider with
            org.pointflux.flux.hll.Hll.Provider;
}
