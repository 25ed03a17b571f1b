import org.jspecify.annotations.NullMarked;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.time.ssprk.Steady;
import org.pointflux.time.ssprk.Tableau;

/** Strong-stability-preserving Runge-Kutta methods. */
@NullMarked
module org.pointflux.time.ssprk {
    requires org.pointflux.api;

    provides TimeIntegrator.Provider with
            Tableau.Ssprk104,
            Tableau.Ssprk62,
            Tableau.Ssprk43,
            Tableau.Ssprk33,
            Tableau.Ssprk22,
            Tableau.ForwardEuler,
            Steady;
}
