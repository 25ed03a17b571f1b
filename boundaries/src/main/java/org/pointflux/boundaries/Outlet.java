package org.pointflux.boundaries;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.StateField;

/** Offers {@code outlet}: gas leaves into a {@link Reservoir} with a given pressure. */
public final class Outlet implements BoundaryCondition.Provider {
    private static final Option<Field> PRESSURE =
            Option.field("p", "The back pressure. Supersonic outflow ignores it, unless it can push a shock in.");
    private static final Option<Field> TEMPERATURE = Option.field(
                    "backflow-temperature",
                    "The total temperature of gas that flows back in; by default it has the entropy of that inside.")
            .optional();

    @Override
    public String name() {
        return "outlet";
    }

    @Override
    public String description() {
        return "An ideal gas leaves against a static pressure, by characteristics.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PRESSURE, TEMPERATURE);
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        IdealGas gas = IdealGas.verify(law, "An outlet");
        return new BackPressure(
                new Reservoir(gas),
                gas.gasConstant(),
                PositiveField.of(settings, PRESSURE),
                settings.find(TEMPERATURE).isPresent() ? PositiveField.of(settings, TEMPERATURE) : null);
    }

    /** Without a temperature, gas that flows back has the entropy of that inside. */
    private record BackPressure(
            Reservoir reservoir,
            double gasConstant,
            PositiveField pressure,
            @Nullable PositiveField temperature) implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            double back = pressure.at(position, time);
            double density = temperature == null
                    ? reservoir.densityAt(back, inside)
                    : back / (gasConstant * temperature.at(position, time));
            double[] inward = new double[normal.length];
            for (int axis = 0; axis < normal.length; axis++) {
                inward[axis] = -normal[axis];
            }
            reservoir.faceState(inside, normal, back, density, inward, ghost);
        }

        /** If backflow takes its entropy from the inside, a slope there would be carried in for ever, and the density would drift. */
        @Override
        public boolean isFlat() {
            return temperature == null;
        }

        @Override
        public Optional<String> fault(double[] position, double[] normal, double time) {
            return pressure.fault(position, time)
                    .or(() -> Optional.ofNullable(temperature).flatMap(given -> given.fault(position, time)));
        }

        @Override
        public boolean givesFaceState() {
            return true;
        }

        @Override
        public boolean isDuctEnd() {
            return true;
        }
    }
}
