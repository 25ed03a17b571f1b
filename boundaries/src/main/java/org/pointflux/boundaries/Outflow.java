package org.pointflux.boundaries;

import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** Offers {@code outflow}: the ghost state is the inside state. */
public final class Outflow implements BoundaryCondition.Provider {
    @Override
    public String name() {
        return "outflow";
    }

    @Override
    public String description() {
        return "The state outside equals the state inside. Nothing holds a subsonic flow's level here; farfield does.";
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        Field bed = law.fixedFields().get("bed");
        boolean uneven = bed != null && bed.constantValue().isEmpty();
        return new BoundaryCondition() {
            @Override
            public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {}

            @Override
            public boolean isFlat() {
                return true;
            }

            @Override
            public Optional<String> caveat() {
                return Optional.of(
                                "\"outflow\" does not hold the level, so where the bed slopes, slow water can drift without bound. Use \"free-outflow\", \"level\" or \"farfield\" unless the flow leaves faster than its waves.")
                        .filter(text -> uneven);
            }
        };
    }
}
