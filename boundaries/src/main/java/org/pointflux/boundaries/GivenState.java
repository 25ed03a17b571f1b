package org.pointflux.boundaries;

import java.util.Optional;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.HeldState;
import org.pointflux.api.physics.StateField;

/** Offers {@code state}: the ghost state is the given state. With diffusion, the boundary's points are held at it. */
public final class GivenState implements BoundaryCondition.Provider {
    @Override
    public String name() {
        return "state";
    }

    @Override
    public String description() {
        return "The state outside is the given one. With diffusion, so is that on the boundary.";
    }

    @Override
    public boolean takesState() {
        return true;
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return new Given(outside);
    }

    private record Given(StateField outside) implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            outside.at(position, time, ghost);
        }

        @Override
        public Optional<HeldState> heldState() {
            return Optional.of((position, normal, time, state) -> outside.at(position, time, state));
        }
    }
}
