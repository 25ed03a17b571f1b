import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.NumericalFlux;

/** The HLL flux. */
@NullMarked
module org.pointflux.flux.hll {
    requires org.pointflux.api;
    requires jdk.incubator.vector;

    provides NumericalFlux.Provider with
            org.pointflux.flux.hll.Hll.Provider;
}
