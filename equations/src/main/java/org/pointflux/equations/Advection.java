package org.pointflux.equations;

import java.util.List;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;

/** Linear transport: {@code f(u) = a u}. */
public final class Advection extends ScalarLaw {
    private Advection(double[] velocity) {
        super(velocity);
    }

    @Override
    double wave(double[] state, double[] normal) {
        return along(normal);
    }

    @Override
    public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
        flux[0] += weight * (along(normal) * state[0]);
    }

    /** Offers {@code advection}. */
    public static final class Provider implements ConservationLaw.Provider {
        private static final Option<double[]> VELOCITY =
                Option.numbers("velocity", "The velocity, constant in place and time.");

        @Override
        public String name() {
            return "advection";
        }

        @Override
        public String description() {
            return "Linear transport of u.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(VELOCITY);
        }

        @Override
        public ConservationLaw create(Settings settings, int dimension) {
            return new Advection(settings.vector(VELOCITY, dimension));
        }
    }
}
