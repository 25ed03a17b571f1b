package org.pointflux.boundaries;

import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import java.util.stream.IntStream;
import java.util.List;
import org.pointflux.api.Option;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.physics.SectionCondition;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.Water;

/** Offers {@code discharge}: a given flow of shallow water enters, and a {@link RiverSection} spreads it over the boundary. */
public final class Discharge implements BoundaryCondition.Provider {
    private static final Option<Field> RATE =
            Option.field("rate", "The volume that enters through the whole boundary in each unit of time; in 1D, for each width.");

    /** The times at which a rate is checked for a dependence on place. */
    private static final double[] TRIAL_TIMES = {0, 1.37, 1370};

    @Override
    public String name() {
        return "discharge";
    }

    @Override
    public String description() {
        return "A given flow of shallow water enters, spread over the section by its conveyance, onto dry land too.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RATE);
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return new Inflow(new OpenWater(Water.require(law, "A discharge boundary")), settings.get(RATE));
    }

    private record Inflow(OpenWater open, Field rate) implements SectionCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            open.admit(inside, normal, rate.at(position, time), ghost);
        }

        @Override
        public Section couple(PointCloud faces) {
            double[] place = faces.position(0);
            for (double time : TRIAL_TIMES) {
                double first = rate.at(place, time);
                if (IntStream.range(1, faces.size()).anyMatch(i -> Math.abs(rate.at(faces.position(i), time) - first) > 0)) {
                    throw new InputException(
                            "rate is the flow through the whole boundary, and cannot depend on place. Give each part a boundary of its own.");
                }
            }
            return new RiverSection(open, faces, time -> rate.at(place, time));
        }

        @Override
        public boolean givesFaceState() {
            return true;
        }

        @Override
        public boolean imposesFlux() {
            return true;
        }
    }
}
