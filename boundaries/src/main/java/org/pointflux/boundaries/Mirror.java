package org.pointflux.boundaries;

import java.util.Optional;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.HeldState;
import org.pointflux.api.physics.StateField;

/** Offers {@code mirror}: the ghost state is {@code 2 g - u} in conserved variables, with g the given state. */
public final class Mirror implements BoundaryCondition.Provider {
    @Override
    public String name() {
        return "mirror";
    }

    @Override
    public String description() {
        return "The given state is the mean of those inside and outside. For smooth solutions only.";
    }

    @Override
    public boolean takesState() {
        return true;
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return new Mirrored(outside, law.conserved().size());
    }

    private record Mirrored(StateField outside, int variables) implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            outside.at(position, time, ghost);
            for (int k = 0; k < variables; k++) {
                ghost[k] = 2 * ghost[k] - inside[k];
            }
        }

        @Override
        public Optional<HeldState> heldState() {
            return Optional.of((position, normal, time, state) -> outside.at(position, time, state));
        }
    }
}
