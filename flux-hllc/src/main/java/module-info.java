import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.flux.hllc.Hllc;

/** The HLLC flux. */
@NullMarked
module org.pointflux.flux.hllc {
    requires org.pointflux.api;
    requires jdk.incubator.vector;

    provides NumericalFlux.Provider with
            Hllc.Provider;
}
