import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.flux.llf.Llf;

/** The local Lax-Friedrichs flux. */
@NullMarked
module org.pointflux.flux.llf {
    requires org.pointflux.api;
    requires jdk.incubator.vector;

    provides NumericalFlux.Provider with
            Llf.Provider;
}
