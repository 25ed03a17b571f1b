package org.example.roe;

import java.util.List;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.NumericalFlux;

/** Roe's flux with Harten's entropy fix, in any dimension. */
public final class Roe implements NumericalFlux.Provider {
    private static final Option<Double> FIX = Option.number(
                    "entropy-fix", "Sound waves slower than this share of the sound speed get extra dissipation.")
            .atLeast(0)
            .orElse(0.2);

    @Override
    public String name() {
        return "roe";
    }

    @Override
    public String description() {
        return "Roe's linearised Riemann solver, for an ideal gas.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FIX);
    }

    @Override
    public NumericalFlux create(Settings settings, ConservationLaw law) {
        IdealGas gas = IdealGas.require(law, "The flux \"roe\"");
        if (gas.conserved().size() > gas.dimension() + 2) {
            throw new InputException("The flux \"roe\" carries no further variables with a gas. Use \"hllc\".");
        }
        return new Flux(gas, settings.get(FIX));
    }

    private record Flux(IdealGas gas, double fix) implements NumericalFlux {
        @Override
        public double compute(double[] left, double[] right, double[] normal, double[] flux) {
            // Roe's average: each side weighs as the root of its density.
            double density = Math.sqrt(gas.density(left) * gas.density(right));
            double w = gas.density(left) / (gas.density(left) + density);
            double vnLeft = gas.normalVelocity(left, normal);
            double vnRight = gas.normalVelocity(right, normal);
            double vn = w * vnLeft + (1 - w) * vnRight;
            // The axes are written out: a loop this short would cost more than its arithmetic.
            double dx = along(right, 0) - along(left, 0);
            double dy = along(right, 1) - along(left, 1);
            double dz = along(right, 2) - along(left, 2);
            double vx = along(right, 0) - w * dx;
            double vy = along(right, 1) - w * dy;
            double vz = along(right, 2) - w * dz;
            double cLeft = gas.soundSpeed(left);
            double cRight = gas.soundSpeed(right);
            double c2 = w * cLeft * cLeft
                    + (1 - w) * (cRight * cRight + 0.5 * (gas.gamma() - 1) * w * (dx * dx + dy * dy + dz * dz));
            double c = Math.sqrt(c2);

            // Each wave's strength times its speed: two sound waves, the entropy wave and shear.
            double dvn = vnRight - vnLeft;
            double inverse = 1 / c2;
            double dp = (gas.pressure(right) - gas.pressure(left)) * inverse;
            double dm = density * dvn * inverse * c;
            double back = 0.5 * smoothed(vn - c, fix * c) * (dp - dm);
            double forth = 0.5 * smoothed(vn + c, fix * c) * (dp + dm);
            double mass = back + forth + Math.abs(vn) * (gas.density(right) - gas.density(left) - dp);
            double shear = Math.abs(vn) * density;
            double push = c * (forth - back) - shear * dvn;

            flux[gas.densityIndex()] = -0.5 * mass;
            put(flux, 0, mass * vx + shear * dx, push, normal);
            put(flux, 1, mass * vy + shear * dy, push, normal);
            put(flux, 2, mass * vz + shear * dz, push, normal);
            double work = vx * (0.5 * mass * vx + shear * dx)
                    + vy * (0.5 * mass * vy + shear * dy)
                    + vz * (0.5 * mass * vz + shear * dz);
            flux[gas.energyIndex()] = -0.5 * (work + (back + forth) * c2 / (gas.gamma() - 1) + push * vn);
            gas.addFlux(left, normal, 0.5, flux);
            gas.addFlux(right, normal, 0.5, flux);
            return Math.abs(vn) + c;
        }

        private double along(double[] state, int axis) {
            return axis < gas.dimension() ? gas.velocity(state, axis) : 0;
        }

        private void put(double[] flux, int axis, double carried, double push, double[] normal) {
            if (axis < gas.dimension()) {
                flux[gas.momentumIndex(axis)] = -0.5 * (carried + push * normal[axis]);
            }
        }

        private static double smoothed(double speed, double width) {
            return Math.abs(speed) < width ? (speed * speed + width * width) / (2 * width) : Math.abs(speed);
        }
    }
}
