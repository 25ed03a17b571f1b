import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.flux.llf.Llf;

/** The local Lax-Friedrichs flux. */
@NullMarked
@SuppressWarnings("module") // The kernel compiler need not be present.
module org.pointflux.flux.llf {
    requires org.pointflux.api;

    opens org.pointflux.flux.llf to
            org.pointflux.kernel;

    provides NumericalFlux.Provider with
            Llf.Provider;
}
