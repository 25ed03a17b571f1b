package org.pointflux.boundaries;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.physics.HeldState;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.Symmetry;

/**
 * Offers {@code no-slip-wall}: the fluid at the wall's points has the wall's velocity, and its temperature if it has one.
 * The ghost state is that of a slip wall, so nothing is carried through.
 */
public final class NoSlipWall implements BoundaryCondition.Provider {
    private static final Option<Field> TEMPERATURE = Option.field(
                    "temperature", "The wall's temperature, p / (rho R). Without it, the wall is adiabatic.")
            .optional();
    private static final List<Option<Field>> VELOCITY = Stream.of("x", "y", "z")
            .map(axis -> Option.field("v" + axis, "The velocity along " + axis + " of a wall that slides along itself.")
                    .orElse(Field.constant(0)))
            .toList();

    @Override
    public String name() {
        return "no-slip-wall";
    }

    @Override
    public String description() {
        return "A solid wall to which a viscous fluid sticks: adiabatic or at a temperature, at rest or sliding.";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<Option<?>>concat(Stream.of(TEMPERATURE), VELOCITY.stream())
                .toList();
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        if (law.momentum().isEmpty()) {
            throw new InputException(
                    "A no-slip wall stops the velocity, and this equation has none. Use \"state\" to hold a value, or \"outflow\" to insulate.");
        }
        if (law.diffusion().isEmpty()) {
            throw new InputException(
                    "A no-slip wall needs viscosity, and this equation has none. Use equation.type = \"navier-stokes\" with a viscosity above 0, or \"slip-wall\" here.");
        }
        for (Option<Field> component : VELOCITY.subList(law.dimension(), VELOCITY.size())) {
            if (settings.get(component).constantValue().orElse(1) != 0) {
                throw InputException.at(
                        component.name(),
                        "the flow has no " + component.name() + ", so the wall cannot slide that way.");
            }
        }
        PositiveField temperature =
                settings.find(TEMPERATURE).isPresent() ? PositiveField.of(settings, TEMPERATURE) : null;
        IdealGas gas = temperature == null ? null : IdealGas.verify(law, "A wall's temperature");
        return new Wall(
                Symmetry.of(law),
                VELOCITY.stream().limit(law.dimension()).map(settings::get).toArray(Field[]::new),
                temperature,
                gas == null ? 0 : gas.gasConstant() / (gas.gamma() - 1),
                law);
    }

    private static final class Wall implements BoundaryCondition, HeldState {
        private final Symmetry symmetry;
        private final Field[] velocity;
        private final @Nullable PositiveField temperature;

        /** At constant volume. Only a wall with a temperature needs it. */
        private final double heatCapacity;

        private final int momentum;
        private final boolean hasMass;

        /** The place of the total energy, or -1 if the law has none. */
        private final int energy;

        Wall(
                Symmetry symmetry,
                Field[] velocity,
                @Nullable PositiveField temperature,
                double heatCapacity,
                ConservationLaw law) {
            this.symmetry = symmetry;
            this.velocity = velocity;
            this.temperature = temperature;
            this.heatCapacity = heatCapacity;
            momentum = law.momentum().orElseThrow();
            hasMass = law.isFirstVariableMass();
            energy =
                    law instanceof Gas gas ? gas.energyIndex() : law.conserved().indexOf("energy");
        }

        /** A value that is not allowed spoils the ghost state, so that the solver asks for the {@link #fault}. */
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            symmetry.reflect(ghost, normal);
            double sum = temperature == null ? 0 : temperature.at(position, time);
            for (Field component : velocity) {
                sum += component.at(position, time);
            }
            ghost[0] = Math.abs(sum) < Double.POSITIVE_INFINITY ? ghost[0] : Double.NaN;
        }

        /** The wall's force does work at the wall's own velocity, so what the fluid loses relative to it becomes heat. */
        @Override
        public void hold(double[] position, double[] normal, double time, double[] state) {
            double across = 0;
            for (int axis = 0; axis < normal.length; axis++) {
                across += velocity[axis].at(position, time) * normal[axis];
            }
            double mass = hasMass ? state[0] : 1;
            double work = 0;
            double kinetic = 0;
            for (int axis = 0; axis < normal.length; axis++) {
                double along = velocity[axis].at(position, time) - across * normal[axis];
                work += along * (mass * along - state[momentum + axis]);
                kinetic += 0.5 * along * along;
                state[momentum + axis] = mass * along;
            }
            if (temperature != null) {
                state[energy] = mass * (heatCapacity * temperature.at(position, time) + kinetic);
            } else if (energy >= 0) {
                state[energy] += work;
            }
        }

        @Override
        public Optional<HeldState> heldState() {
            return Optional.of(this);
        }

        @Override
        public Optional<String> fault(double[] position, double[] normal, double time) {
            return IntStream.range(0, velocity.length)
                    .filter(axis -> !Double.isFinite(velocity[axis].at(position, time)))
                    .mapToObj(axis ->
                            VELOCITY.get(axis).name() + " must be finite; it is " + velocity[axis].at(position, time))
                    .findFirst()
                    .or(() -> Optional.ofNullable(temperature).flatMap(given -> given.fault(position, time)));
        }

        @Override
        public boolean isWall() {
            return true;
        }
    }
}
