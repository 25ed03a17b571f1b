package org.pointflux.equations;

import java.util.List;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ExactSolution;

/**
 * Becker's viscous shock, along x. With a constant viscosity and a Prandtl number of 3/4, the total enthalpy in the shock's frame
 * is uniform, and the velocity u in that frame falls from u1 to u2 by
 *
 * <pre>4/3 mu u du/dx = m (gamma + 1) / (2 gamma) (u - u1) (u - u2)</pre>
 *
 * where m is the mass flux. Its integral gives x as a function of u, which Newton's method inverts.
 */
public final class Becker implements ExactSolution {
    private static final double PRANDTL = 0.75;

    /** Ten turns reach round-off even at Mach 100 with a gamma of 1.01. A bound lets the kernel compile the loop. */
    private static final int MOST_TURNS = 12;

    private static final Option<Double> MACH = Option.number(
                    "mach", "The Mach number of the upstream gas, which comes from lower x, relative to the shock.")
            .above(1);
    private static final Option<Double> DENSITY =
            Option.number("rho", "The upstream density.").above(0).orElse(1.0);
    private static final Option<Double> PRESSURE =
            Option.number("p", "The upstream pressure.").above(0).orElse(1.0);
    private static final Option<Double> POSITION = Option.number(
                    "position", "The x at time 0 where the velocity is the mean of those on the two sides.")
            .orElse(0.0);
    private static final Option<Double> SPEED =
            Option.number("speed", "The shock's velocity along x.").orElse(0.0);

    private final int dimension;
    private final double gamma;
    private final double position;
    private final double speed;
    private final double upstream;
    private final double downstream;
    private final double massFlux;
    private final double totalEnthalpy;

    /** The length {@code 8 gamma mu / (3 (gamma + 1) m)}, which sets the shock's thickness. */
    private final double length;

    private Becker(int dimension, double gamma, double viscosity, Settings settings) {
        this.dimension = dimension;
        this.gamma = gamma;
        position = settings.get(POSITION);
        speed = settings.get(SPEED);
        double mach = settings.get(MACH);
        double squaredSound = gamma * settings.get(PRESSURE) / settings.get(DENSITY);
        upstream = mach * Math.sqrt(squaredSound);
        downstream = upstream * (gamma - 1 + 2 / (mach * mach)) / (gamma + 1);
        massFlux = settings.get(DENSITY) * upstream;
        totalEnthalpy = squaredSound / (gamma - 1) + 0.5 * upstream * upstream;
        length = 8 * gamma * viscosity / (3 * (gamma + 1) * massFlux);
    }

    @Override
    public Field primitive(int variable) {
        if (variable == 0) {
            return (place, time) -> massFlux / relativeVelocity(place, time);
        }
        if (variable == 1) {
            return (place, time) -> speed + relativeVelocity(place, time);
        }
        return variable > dimension ? (place, time) -> pressure(relativeVelocity(place, time)) : Field.constant(0);
    }

    private double pressure(double velocity) {
        return massFlux / velocity * (gamma - 1) / gamma * (totalEnthalpy - 0.5 * velocity * velocity);
    }

    /**
     * The unknown is {@code s = ln((u1 - u) / (u - u2))}, which takes all real values. In it the integral is concave and has the
     * slope u, so Newton's method converges from any start.
     */
    private double relativeVelocity(double[] place, double time) {
        double jump = upstream - downstream;
        double target = jump * ((place[0] - position - speed * time) / length - Math.log(2));
        double s = 0;
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            double tail = Math.log1p(Math.exp(-Math.abs(s)));
            double integral = (s < 0 ? upstream : downstream) * s - jump * tail;
            double step = (target - integral) / velocityAt(s);
            s += step;
            if (Math.abs(step) <= 1e-9 * (1 + Math.abs(s))) {
                break;
            }
        }
        return velocityAt(s);
    }

    private double velocityAt(double s) {
        return downstream + (upstream - downstream) / (1 + Math.exp(s));
    }

    /** Offers {@code becker}. */
    public static final class Provider implements ExactSolution.Provider {
        @Override
        public String name() {
            return "becker";
        }

        @Override
        public String description() {
            return "Becker's viscous shock along x, for navier-stokes with a constant viscosity and prandtl = 0.75.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(MACH, DENSITY, PRESSURE, POSITION, SPEED);
        }

        @Override
        public ExactSolution create(Settings settings, ConservationLaw law) {
            if (!(law.diffusion().orElse(null) instanceof Viscosity viscous)) {
                throw refusal("needs equation.type = \"navier-stokes\", with a viscosity above 0.");
            }
            double viscosity = viscous.viscosity()
                    .constantValue()
                    .orElseThrow(() -> refusal("needs a constant viscosity, and this one depends on T."));
            if (viscous.prandtl() != PRANDTL) {
                throw refusal("needs equation.prandtl = 0.75; it is " + Messages.number(viscous.prandtl(), 12) + ".");
            }
            if (!law.fixedFields().isEmpty()) {
                throw refusal("does not hold under gravity. Remove equation.gravity.");
            }
            return new Becker(law.dimension(), viscous.gas().gamma(), viscosity, settings);
        }

        private static InputException refusal(String cause) {
            return new InputException("The exact solution \"becker\" " + cause);
        }
    }
}
