package org.pointflux.equations;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Diffusion;

/** Burgers' equation: {@code f(u) = a u^2 / 2}, with or without viscosity. */
public final class Burgers extends ScalarLaw {
    private final double[] direction;

    private final double viscosity;

    private Burgers(double[] direction, double viscosity) {
        super(direction.length);
        this.direction = direction;
        this.viscosity = viscosity;
    }

    @Override
    public Optional<Diffusion> diffusion() {
        return ScalarDiffusion.of(viscosity);
    }

    @Override
    double wave(double[] state, double[] normal) {
        return along(direction, 0, normal) * state[0];
    }

    @Override
    public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
        flux[0] += weight * (wave(state, normal) * state[0] * 0.5);
    }

    /** Offers {@code burgers}. */
    public static final class Provider implements ConservationLaw.Provider {
        private static final Option<double[]> DIRECTION = Option.numbers(
                        "direction", "The vector a in the flux a u^2 / 2; by default 1 along every axis.")
                .optional();
        private static final Option<Double> VISCOSITY = Option.number(
                        "viscosity", "The coefficient of the Laplacian of u.")
                .atLeast(0)
                .orElse(0.0);

        @Override
        public String name() {
            return "burgers";
        }

        @Override
        public String description() {
            return "Burgers' equation for u.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(DIRECTION, VISCOSITY);
        }

        @Override
        public ConservationLaw create(Settings settings, int dimension) {
            return new Burgers(
                    settings.find(DIRECTION).isPresent()
                            ? settings.vector(DIRECTION, dimension)
                            : DoubleStream.generate(() -> 1).limit(dimension).toArray(),
                    settings.get(VISCOSITY));
        }
    }
}
