import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ExactSolution;
import org.pointflux.equations.Advection;
import org.pointflux.equations.Burgers;
import org.pointflux.equations.Euler;
import org.pointflux.equations.Mhd;
import org.pointflux.equations.NavierStokes;

/** Conservation laws. */
@NullMarked
@SuppressWarnings("module") // The kernel compiler need not be present.
module org.pointflux.equations {
    requires org.pointflux.api;
    requires org.pointflux.riemann;

    opens org.pointflux.equations to
            org.pointflux.kernel;

    provides ConservationLaw.Provider with
            Advection.Provider,
            Burgers.Provider,
            Euler.Provider,
            Mhd.Provider,
            NavierStokes,
            org.pointflux.equations.ShallowWater.Provider;
    provides ExactSolution.Provider with
            org.pointflux.equations.Becker.Provider,
            org.pointflux.equations.Riemann.Provider;
}
