package org.pointflux.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.Axisymmetry;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Diffusion;
import org.pointflux.api.physics.IdealGas;

/** The equations of an ideal gas: Euler's, or with {@link Viscosity} those of Navier and Stokes. */
public final class Euler implements IdealGas {
    private final int dimension;
    private final double gamma;
    private final double gasConstant;
    private final List<String> conserved;
    private final List<String> primitives;

    /** The potential of gravity, if there is any. It lies between the conserved variables and the derived ones. */
    private final Map<String, Field> fixed;

    private final int velocity;
    private final boolean axisymmetric;

    private final Optional<Diffusion> diffusion;

    private Euler(
            int dimension,
            double gamma,
            double gasConstant,
            double[] gravity,
            boolean axisymmetric,
            Function<IdealGas, Optional<Diffusion>> viscosity) {
        this.axisymmetric = axisymmetric;
        this.fixed = Arrays.stream(gravity).allMatch(component -> component == 0)
                ? Map.of()
                : Map.of("potential", potential(gravity));
        this.velocity = dimension + 2 + fixed.size();
        this.dimension = dimension;
        this.gamma = gamma;
        this.gasConstant = gasConstant;
        this.conserved = VariableNames.of("rho", "m", dimension, "energy");
        this.primitives = VariableNames.of("rho", "v", dimension, "p");
        this.diffusion = viscosity.apply(this);
    }

    private static Field potential(double[] gravity) {
        return (position, time) -> {
            double potential = 0;
            for (int axis = 0; axis < gravity.length; axis++) {
                potential -= gravity[axis] * position[axis];
            }
            return potential;
        };
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double gamma() {
        return gamma;
    }

    @Override
    public double gasConstant() {
        return gasConstant;
    }

    @Override
    public List<String> conserved() {
        return conserved;
    }

    @Override
    public List<String> primitives() {
        return primitives;
    }

    @Override
    public Map<String, Field> fixedFields() {
        return fixed;
    }

    @Override
    public Optional<Balance> balance() {
        return fixed.isEmpty() ? Optional.empty() : Optional.of(new Gravity(this, conserved.size()));
    }

    @Override
    public Optional<Axisymmetry> axisymmetry() {
        return axisymmetric ? Optional.of(new HoopPressure(this)) : Optional.empty();
    }

    @Override
    public Optional<Diffusion> diffusion() {
        return diffusion;
    }

    @Override
    public int velocityIndex(int axis) {
        return velocity + axis;
    }

    @Override
    public int pressureIndex() {
        return velocity + dimension;
    }

    @Override
    public int soundSpeedIndex() {
        return velocity + dimension + 1;
    }

    @Override
    public int stateSize() {
        return soundSpeedIndex() + 1;
    }

    @Override
    public OptionalInt momentum() {
        return OptionalInt.of(momentumIndex(0));
    }

    @Override
    public void derive(double[] state) {
        double specificVolume = 1 / density(state);
        double twiceKinetic = 0;
        for (int axis = 0; axis < dimension; axis++) {
            state[velocityIndex(axis)] = state[momentumIndex(axis)] * specificVolume;
            twiceKinetic += state[momentumIndex(axis)] * velocity(state, axis);
        }
        double pressure = (energy(state) - 0.5 * twiceKinetic) * (gamma - 1);
        state[pressureIndex()] = pressure;
        state[soundSpeedIndex()] = Math.sqrt(pressure * specificVolume * gamma);
    }

    @Override
    public int violation(double[] state) {
        if (!(density(state) > 0)) {
            return densityIndex();
        }
        return pressure(state) > 0 && soundSpeed(state) < Double.POSITIVE_INFINITY ? ADMISSIBLE : energyIndex();
    }

    @Override
    public void toConserved(double[] state) {
        double twiceKinetic = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double velocity = state[momentumIndex(axis)];
            state[momentumIndex(axis)] = density(state) * velocity;
            twiceKinetic += state[momentumIndex(axis)] * velocity;
        }
        state[energyIndex()] = state[energyIndex()] * (1 / (gamma - 1)) + 0.5 * twiceKinetic;
    }

    @Override
    public void toPrimitive(double[] state) {
        for (int axis = 0; axis < dimension; axis++) {
            state[momentumIndex(axis)] = velocity(state, axis);
        }
        state[energyIndex()] = pressure(state);
    }

    @Override
    public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
        double weightedVelocity = weight * normalVelocity(state, normal);
        double weightedPressure = weight * pressure(state);
        flux[densityIndex()] += density(state) * weightedVelocity;
        // Written out for the fluxes that cannot be compiled, in which a loop this short costs more than its
        // arithmetic.
        flux[momentumIndex(0)] += state[momentumIndex(0)] * weightedVelocity + weightedPressure * normal[0];
        if (dimension > 1) {
            flux[momentumIndex(1)] += state[momentumIndex(1)] * weightedVelocity + weightedPressure * normal[1];
        }
        if (dimension > 2) {
            flux[momentumIndex(2)] += state[momentumIndex(2)] * weightedVelocity + weightedPressure * normal[2];
        }
        flux[energyIndex()] += (energy(state) + pressure(state)) * weightedVelocity;
    }

    @Override
    public double waveSpeed(double[] state, double[] normal) {
        return Math.abs(normalVelocity(state, normal)) + soundSpeed(state);
    }

    @Override
    public double slowestWave(double[] state, double[] normal) {
        return normalVelocity(state, normal) - soundSpeed(state);
    }

    @Override
    public double fastestWave(double[] state, double[] normal) {
        return normalVelocity(state, normal) + soundSpeed(state);
    }

    @Override
    public double boundingSpeed(double[] left, double[] right, double[] normal) {
        return GasWaves.boundingSpeed(this, left, right, normal);
    }

    @Override
    public void keepOutgoingWaves(double[] inside, double[] normal, double[] outside) {
        GasWaves.keepOutgoing(this, inside, normal, outside);
    }

    /** Offers {@code euler}. */
    public static final class Provider implements ConservationLaw.Provider {
        private static final Option<Double> GAMMA =
                Option.number("gamma", "The ratio of specific heats.").above(1).orElse(1.4);
        private static final Option<Double> GAS_CONSTANT = Option.number(
                        "gas-constant", "R in the temperature T = p / (rho R); 287.05 for air in SI units.")
                .above(0)
                .orElse(1.0);
        private static final Option<double[]> GRAVITY = Option.numbers(
                        "gravity", "The acceleration of gravity, as a vector.")
                .optional();
        private static final Option<Boolean> AXISYMMETRIC = Option.flag(
                        "axisymmetric", "Whether a plane domain is revolved about the x axis, so that y is the radius.")
                .orElse(false);

        @Override
        public String name() {
            return "euler";
        }

        @Override
        public String description() {
            return "Gas dynamics of an ideal gas, in rho, vx, vy, vz and p.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(GAMMA, GAS_CONSTANT, GRAVITY, AXISYMMETRIC);
        }

        @Override
        public ConservationLaw create(Settings settings, int dimension) {
            return gas(settings, dimension, gas -> Optional.empty());
        }

        /** The gas of this provider's options, with the viscosity that is made for it, if any. */
        static ConservationLaw gas(
                Settings settings, int dimension, Function<IdealGas, Optional<Diffusion>> viscosity) {
            double[] gravity =
                    settings.find(GRAVITY).isPresent() ? settings.vector(GRAVITY, dimension) : new double[dimension];
            if (settings.get(AXISYMMETRIC)) {
                requireAxialSymmetry(gravity);
            }
            return new Euler(
                    dimension,
                    settings.get(GAMMA),
                    settings.get(GAS_CONSTANT),
                    gravity,
                    settings.get(AXISYMMETRIC),
                    viscosity);
        }

        private static void requireAxialSymmetry(double[] gravity) {
            if (gravity.length != 2) {
                throw InputException.at(
                        AXISYMMETRIC.name(),
                        "axisymmetric needs a domain in 2 dimensions, with x along the axis and y as the radius; this one has "
                                + gravity.length + ".");
            }
            if (gravity[1] != 0) {
                throw InputException.at(
                        GRAVITY.name(),
                        "gravity across the axis is not axisymmetric. The axis is x, so give gravity = [g, 0].");
            }
        }
    }
}
