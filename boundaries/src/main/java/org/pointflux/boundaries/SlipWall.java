package org.pointflux.boundaries;

import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.Symmetry;

/** Offers {@code slip-wall}: the ghost state is the mirror image of the inside state, so the normal velocity is reversed. */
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
        if (law.vectorVariables().isEmpty()) {
            throw new InputException(
                    "A slip wall reverses the velocity, and this equation has none. Use \"state\" or \"outflow\".");
        }
        return new Reflection(Symmetry.of(law));
    }

    private record Reflection(Symmetry symmetry) implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            symmetry.reflect(ghost, normal);
        }

        @Override
        public boolean isWall() {
            return true;
        }

        @Override
        public Optional<String> caveat() {
            return symmetry.holdsInMirrors()
                    ? Optional.empty()
                    : Optional.of(
                            "the equation does not look the same in a mirror, so a slip wall may let mass or energy through. Its vectorVariables() must name all its vectors.");
        }
    }
}
