import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.flux.hllc.Hllc;

/** The HLLC flux. */
@NullMarked
@SuppressWarnings("module") // The kernel compiler need not be present.
module org.pointflux.flux.hllc {
    requires org.pointflux.api;

    opens org.pointflux.flux.hllc to
            org.pointflux.kernel;

    provides NumericalFlux.Provider with
            Hllc.Provider;
}
