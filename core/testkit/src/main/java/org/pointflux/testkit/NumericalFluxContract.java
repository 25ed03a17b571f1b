package org.pointflux.testkit;

import java.util.List;
import org.pointflux.api.Catalog;
import org.pointflux.api.physics.NumericalFlux;

/** The contract of a {@link NumericalFlux}: the checks of {@link FluxChecks}. */
public abstract class NumericalFluxContract extends Contract<NumericalFlux.Provider> {
    /** For subclasses. */
    protected NumericalFluxContract() {}

    @Override
    final List<Check> claims() {
        return FluxChecks.of(provider(), options(), Catalog.load());
    }
}
