package org.pointflux.boundaries;

import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** Offers {@code state}: the ghost state is the given state. */
public final class GivenState implements BoundaryCondition.Provider {
    @Override
    public String name() {
        return "state";
    }

    @Override
    public String description() {
        return "The state outside is the given one.";
    }

    @Override
    public boolean takesState() {
        return true;
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return (inside, position, normal, time, ghost) -> outside.at(position, time, ghost);
    }
}
