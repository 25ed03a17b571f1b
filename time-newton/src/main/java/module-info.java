import org.jspecify.annotations.NullMarked;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.time.newton.Newton;

/** The pseudo-transient Newton-Krylov method, for steady states. */
@NullMarked
module org.pointflux.time.newton {
    requires org.pointflux.api;

    provides TimeIntegrator.Provider with
            Newton;
}
