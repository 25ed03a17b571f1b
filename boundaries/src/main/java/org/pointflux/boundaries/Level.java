package org.pointflux.boundaries;

import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.Field;
import java.util.List;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import java.util.Optional;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.Water;

/** Offers {@code level}: the height of the water's surface is given, and the flow follows from the water inside. */
public final class Level implements BoundaryCondition.Provider {
    private static final Option<Field> LEVEL = Option.field("level", "The height of the surface. Where the bed is higher, water falls freely out.");

    @Override
    public String name() {
        return "level";
    }

    @Override
    public String description() {
        return "Shallow water stands at a given level, as at a tide or a lake. Waves are reflected; farfield lets them out.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LEVEL);
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return new HeldLevel(new OpenWater(Water.require(law, "A level boundary")), settings.get(LEVEL));
    }

    private record HeldLevel(OpenWater open, Field level) implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            double depth = level.at(position, time) - open.water().bed(inside);
            if (Double.isFinite(depth)) {
                open.holdDepth(inside, normal, Math.max(0, depth), ghost);
            } else {
                ghost[0] = Double.NaN;
            }
        }

        @Override
        public Optional<String> fault(double[] position, double[] normal, double time) {
            double value = level.at(position, time);
            return Double.isFinite(value) ? Optional.empty() : Optional.of("level is " + Messages.number(value));
        }

        @Override
        public boolean givesFaceState() {
            return true;
        }
    }
}
