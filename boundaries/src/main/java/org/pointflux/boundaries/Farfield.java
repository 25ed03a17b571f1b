package org.pointflux.boundaries;

import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** Offers {@code farfield}: a characteristic boundary. Incoming waves carry the given state, and outgoing ones the inside state. */
public final class Farfield implements BoundaryCondition.Provider {
    @Override
    public String name() {
        return "farfield";
    }

    @Override
    public String description() {
        return "An open boundary, by characteristics: only the waves that enter carry the given state.";
    }

    @Override
    public boolean takesState() {
        return true;
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return (inside, position, normal, time, ghost) -> {
            outside.at(position, time, ghost);
            law.derive(ghost);
            // A given state that is not admissible goes on unchanged, so that the solver reports it.
            if (law.violation(ghost) == ConservationLaw.ADMISSIBLE) {
                law.keepOutgoingWaves(inside, normal, ghost);
            }
        };
    }
}
