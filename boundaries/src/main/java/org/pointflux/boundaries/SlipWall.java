package org.pointflux.boundaries;

import org.pointflux.api.InputException;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** Offers {@code slip-wall}: the ghost state is the inside state with its normal velocity reversed. */
public final class SlipWall implements BoundaryCondition.Provider {
    @Override
    public String name() {
        return "slip-wall";
    }

    @Override
    public String description() {
        return "A solid wall without friction.";
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return new Reflection(
                law.momentum()
                        .orElseThrow(
                                () -> new InputException(
                                        "A slip wall reverses the velocity, and this equation has none. Use \"state\" or \"outflow\".")));
    }

    private record Reflection(int momentum) implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            double outward = 0;
            for (int axis = 0; axis < normal.length; axis++) {
                outward += inside[momentum + axis] * normal[axis];
            }
            for (int axis = 0; axis < normal.length; axis++) {
                ghost[momentum + axis] -= 2 * outward * normal[axis];
            }
        }

        @Override
        public boolean isWall() {
            return true;
        }
    }
}
