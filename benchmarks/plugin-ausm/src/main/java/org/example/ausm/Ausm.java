package org.example.ausm;

import java.util.List;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.NumericalFlux;

/**
 * The AUSM+-up flux of Liou (2006), doi:10.1016/j.jcp.2005.09.020. It is written as a third party might write it, with a
 * lambda, helper methods, branches and a loop over the axes, and must not be tuned for speed.
 */
public final class Ausm implements NumericalFlux.Provider {
    private static final Option<Double> MACH = Option.number(
                    "mach", "The reference Mach number. Values below 1 need a shorter time step.")
            .above(0)
            .orElse(1.0);

    private static final double PRESSURE_DIFFUSION = 0.25;
    private static final double VELOCITY_DIFFUSION = 0.75;
    private static final double BETA = 1.0 / 8;

    @Override
    public String name() {
        return "ausm";
    }

    @Override
    public String description() {
        return "Liou's AUSM+-up flux, for an ideal gas.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MACH);
    }

    @Override
    public NumericalFlux create(Settings settings, ConservationLaw law) {
        IdealGas gas = IdealGas.require(law, "The flux \"ausm\"");
        double reference = settings.get(MACH);
        return (left, right, normal, flux) -> {
            double vnLeft = gas.normalVelocity(left, normal);
            double vnRight = gas.normalVelocity(right, normal);
            double c = 0.5 * (gas.soundSpeed(left) + gas.soundSpeed(right));
            double machLeft = vnLeft / c;
            double machRight = vnRight / c;
            double meanSquare = 0.5 * (machLeft * machLeft + machRight * machRight);
            double cutOff = Math.sqrt(Math.min(1, Math.max(meanSquare, reference * reference)));
            double scale = cutOff * (2 - cutOff);
            double alpha = 3.0 / 16 * (5 * scale * scale - 4);
            double densitySum = gas.density(left) + gas.density(right);

            double jump = (gas.pressure(right) - gas.pressure(left)) / (0.5 * densitySum * c * c);
            double mach = splitMach(machLeft, 1)
                    + splitMach(machRight, -1)
                    - PRESSURE_DIFFUSION / scale * Math.max(1 - meanSquare, 0) * jump;
            double weightLeft = splitPressure(machLeft, 1, alpha);
            double weightRight = splitPressure(machRight, -1, alpha);
            double pressure = weightLeft * gas.pressure(left)
                    + weightRight * gas.pressure(right)
                    - VELOCITY_DIFFUSION * weightLeft * weightRight * densitySum * scale * c * (vnRight - vnLeft);

            double[] upwind = mach > 0 ? left : right;
            double mass = c * mach * gas.density(upwind);
            flux[gas.densityIndex()] = mass;
            for (int axis = 0; axis < gas.dimension(); axis++) {
                flux[gas.momentumIndex(axis)] = mass * gas.velocity(upwind, axis) + pressure * normal[axis];
            }
            flux[gas.energyIndex()] = c * mach * (gas.energy(upwind) + gas.pressure(upwind));
            return Math.max(Math.abs(vnLeft) + gas.soundSpeed(left), Math.abs(vnRight) + gas.soundSpeed(right));
        };
    }

    /** The split Mach number of degree 4. The sign is 1 for the part that moves along the normal, and -1 for the other. */
    private static double splitMach(double mach, double sign) {
        if (Math.abs(mach) >= 1) {
            return 0.5 * (mach + sign * Math.abs(mach));
        }
        return quadratic(mach, sign) * (1 - sign * 16 * BETA * quadratic(mach, -sign));
    }

    /** The split pressure of degree 5, as a fraction of one side's pressure. */
    private static double splitPressure(double mach, double sign, double alpha) {
        if (Math.abs(mach) >= 1) {
            return sign * mach > 0 ? 1 : 0;
        }
        return quadratic(mach, sign) * (2 * sign - mach - sign * 16 * alpha * mach * quadratic(mach, -sign));
    }

    private static double quadratic(double mach, double sign) {
        return 0.25 * sign * (mach + sign) * (mach + sign);
    }
}
