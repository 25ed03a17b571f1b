import org.jspecify.annotations.NullMarked;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.boundaries.Discharge;
import org.pointflux.boundaries.Farfield;
import org.pointflux.boundaries.FreeOutflow;
import org.pointflux.boundaries.Level;
import org.pointflux.boundaries.GivenState;
import org.pointflux.boundaries.Inlet;
import org.pointflux.boundaries.Mirror;
import org.pointflux.boundaries.NoSlipWall;
import org.pointflux.boundaries.Outflow;
import org.pointflux.boundaries.Outlet;
import org.pointflux.boundaries.Periodic;
import org.pointflux.boundaries.SlipWall;

/** Boundary conditions. */
@NullMarked
@SuppressWarnings("module") // The kernel compiler need not be present.
module org.pointflux.boundaries {
    requires org.pointflux.api;

    opens org.pointflux.boundaries to
            org.pointflux.kernel;

    provides BoundaryCondition.Provider with
            SlipWall,
            Outflow,
            GivenState,
            Mirror,
            Farfield,
            Periodic,
            Inlet,
            Outlet,
            NoSlipWall,
            Discharge,
            Level,
            FreeOutflow;
}
