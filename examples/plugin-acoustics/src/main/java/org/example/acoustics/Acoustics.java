package org.example.acoustics;

import java.util.List;
import java.util.OptionalInt;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;

/** Sound in a medium of unit density at rest: {@code p_t + c^2 div v = 0} and {@code v_t + grad p = 0}. */
public final class Acoustics implements ConservationLaw.Provider {
    private static final Option<Double> SPEED =
            Option.number("speed", "The speed of sound.").above(0).orElse(1.0);

    @Override
    public String name() {
        return "acoustics";
    }

    @Override
    public String description() {
        return "Linear sound waves, in p, vx, vy and vz.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SPEED);
    }

    @Override
    public ConservationLaw create(Settings settings, int dimension) {
        return new Law(dimension, List.of("p", "vx", "vy", "vz").subList(0, 1 + dimension), settings.get(SPEED));
    }

    private record Law(int dimension, List<String> conserved, double speed) implements ConservationLaw {
        @Override
        public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
            for (int axis = 0; axis < dimension; axis++) {
                flux[0] += weight * speed * speed * state[1 + axis] * normal[axis];
                flux[1 + axis] += weight * state[0] * normal[axis];
            }
        }

        @Override
        public double waveSpeed(double[] state, double[] normal) {
            return speed;
        }

        /** With this, slip walls work. */
        @Override
        public OptionalInt momentum() {
            return OptionalInt.of(1);
        }
    }
}
