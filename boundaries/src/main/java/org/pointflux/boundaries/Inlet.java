package org.pointflux.boundaries;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.StateField;

/** Offers {@code inlet}: gas enters from a {@link Reservoir} with a given total pressure and total temperature. */
public final class Inlet implements BoundaryCondition.Provider {
    private static final Option<Field> PRESSURE =
            Option.field("total-pressure", "The pressure of the gas at rest, before it enters.");
    private static final Option<Field> TEMPERATURE =
            Option.field("total-temperature", "Its temperature at rest, p / (rho R) with the equation's gas constant.");
    private static final Option<List<Field>> DIRECTION = Option.fields(
                    "direction", "A vector of any length along which it enters; by default the inward normal.")
            .optional();

    @Override
    public String name() {
        return "inlet";
    }

    @Override
    public String description() {
        return "An ideal gas enters from a reservoir, at up to Mach 1, by characteristics.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PRESSURE, TEMPERATURE, DIRECTION);
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        IdealGas gas = IdealGas.verify(law, "An inlet");
        List<String> scalars =
                gas.conserved().subList(gas.dimension() + 2, gas.conserved().size());
        if (!scalars.isEmpty()) {
            throw new InputException("An inlet has no value for this gas's " + String.join(", ", scalars)
                    + ". Use \"farfield\" or \"state\", which take every variable.");
        }
        List<Field> direction = settings.find(DIRECTION).orElse(List.of());
        if (settings.find(DIRECTION).isPresent() && direction.size() != gas.dimension()) {
            throw InputException.at(
                    DIRECTION.name(),
                    "direction needs one entry for each dimension, which makes " + gas.dimension() + "; it has "
                            + direction.size() + ".");
        }
        return new TotalConditions(
                new Reservoir(gas),
                gas.gasConstant(),
                PositiveField.of(settings, PRESSURE),
                PositiveField.of(settings, TEMPERATURE),
                List.copyOf(direction));
    }

    /** The direction is empty if it is the inward normal. */
    private record TotalConditions(
            Reservoir reservoir,
            double gasConstant,
            PositiveField pressure,
            PositiveField temperature,
            List<Field> direction)
            implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            double total = pressure.at(position, time);
            double density = total / (gasConstant * temperature.at(position, time));
            double[] unit = new double[normal.length];
            boolean inward = findDirection(position, normal, time, unit);
            reservoir.faceState(inside, normal, inward ? total : Double.NaN, density, unit, ghost);
        }

        /** Writes the unit vector of the inflow, and says whether it points into the domain. */
        private boolean findDirection(double[] position, double[] normal, double time, double[] unit) {
            double squaredLength = 0;
            for (int axis = 0; axis < unit.length; axis++) {
                unit[axis] = direction.isEmpty()
                        ? -normal[axis]
                        : direction.get(axis).at(position, time);
                squaredLength += unit[axis] * unit[axis];
            }
            double cosine = 0;
            for (int axis = 0; axis < unit.length; axis++) {
                unit[axis] /= Math.sqrt(squaredLength);
                cosine -= unit[axis] * normal[axis];
            }
            return cosine > 0;
        }

        @Override
        public Optional<String> fault(double[] position, double[] normal, double time) {
            if (findDirection(position, normal, time, new double[normal.length])) {
                return pressure.fault(position, time).or(() -> temperature.fault(position, time));
            }
            double[] given = direction.stream()
                    .mapToDouble(component -> component.at(position, time))
                    .toArray();
            return Optional.of("direction must point into the domain; it is " + Messages.place(given)
                    + ", and the outward normal is " + Messages.place(normal));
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
