package org.pointflux.boundaries;

import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** Offers {@code outflow}: the ghost is the inside state. */
public final class Outflow implements BoundaryCondition.Provider {
    @Override
    public String name() {
        return "outflow";
    }

    @Override
    public String description() {
        return "Lets the flow leave: the state outside equals the state inside.";
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return (inside, position, normal, time, ghost) -> {};
    }
}
