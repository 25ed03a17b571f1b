package org.pointflux.equations;

import org.pointflux.api.physics.IdealGas;

/** What the waves of an ideal gas say about the state between two others. */
final class GasWaves {
    private GasWaves() {}

    /** Guermond and Popov's bound: the speeds of the outer waves, at a pressure no lower than the one between them. */
    static double boundingSpeed(IdealGas gas, double[] left, double[] right, double[] normal) {
        double vLeft = gas.normalVelocity(left, normal);
        double vRight = gas.normalVelocity(right, normal);
        double pressure = twoShocks(gas, left, right, vRight - vLeft);
        // Two rarefactions overestimate the pressure only up to this gamma.
        if (gas.gamma() < 5.0 / 3 + 1e-12) {
            pressure = Math.min(pressure, twoRarefactions(gas, left, right, vRight - vLeft));
        }
        return Math.max(outerWave(gas, left, pressure) - vLeft, outerWave(gas, right, pressure) + vRight);
    }

    private static double outerWave(IdealGas gas, double[] state, double pressure) {
        double compression = Math.max(0, pressure / gas.pressure(state) - 1);
        return gas.soundSpeed(state) * Math.sqrt(1 + (gas.gamma() + 1) / (2 * gas.gamma()) * compression);
    }

    private static double twoRarefactions(IdealGas gas, double[] left, double[] right, double parting) {
        double power = (gas.gamma() - 1) / (2 * gas.gamma());
        double room = Math.max(0, gas.soundSpeed(left) + gas.soundSpeed(right) - 0.5 * (gas.gamma() - 1) * parting);
        double ratio = Math.pow(gas.pressure(left) / gas.pressure(right), power);
        return gas.pressure(left) * Math.pow(room / (gas.soundSpeed(left) + gas.soundSpeed(right) * ratio), 1 / power);
    }

    /**
     * Above both pressures both waves are shocks, and each changes the velocity by at least
     * {@code yield (p - p_side) / sqrt(p)}. That makes a quadratic in the root of p.
     */
    private static double twoShocks(IdealGas gas, double[] left, double[] right, double parting) {
        double higher = Math.max(gas.pressure(left), gas.pressure(right));
        double yieldLeft = shockYield(gas, left, higher);
        double yieldRight = shockYield(gas, right, higher);
        double sum = yieldLeft + yieldRight;
        double root = (Math.sqrt(parting * parting
                                + 4 * sum * (yieldLeft * gas.pressure(left) + yieldRight * gas.pressure(right)))
                        - parting)
                / (2 * sum);
        return Math.max(higher, root * root);
    }

    private static double shockYield(IdealGas gas, double[] state, double higher) {
        return Math.sqrt(
                2 / (gas.density(state) * (gas.gamma() + 1 + (gas.gamma() - 1) * gas.pressure(state) / higher)));
    }

    /** Takes each Riemann invariant, the entropy and the tangential velocity from the side that it comes from. */
    static void keepOutgoing(IdealGas gas, double[] inside, double[] normal, double[] outside) {
        if (gas.fastestWave(outside, normal) <= 0) {
            return;
        }
        double half = 0.5 * (gas.gamma() - 1);
        double vnInside = gas.normalVelocity(inside, normal);
        double vnOutside = gas.normalVelocity(outside, normal);
        double outgoing = vnInside + gas.soundSpeed(inside) / half;
        double incoming = Ramps.mix(
                vnOutside - gas.soundSpeed(outside) / half,
                vnInside - gas.soundSpeed(inside) / half,
                Ramps.incoming(vnInside / gas.soundSpeed(inside)));
        if (outgoing > incoming) {
            double vn = 0.5 * (outgoing + incoming);
            double sound = 0.5 * half * (outgoing - incoming);
            double share = Ramps.carried(vn / sound);
            double density = Ramps.mix(
                    gas.density(outside) * Math.pow(sound / gas.soundSpeed(outside), 1 / half),
                    gas.density(inside) * Math.pow(sound / gas.soundSpeed(inside), 1 / half),
                    share);
            double change = vn - Ramps.mix(vnOutside, vnInside, share);
            for (int axis = 0; axis < normal.length; axis++) {
                outside[gas.momentumIndex(axis)] =
                        Ramps.mix(gas.velocity(outside, axis), gas.velocity(inside, axis), share)
                                + change * normal[axis];
            }
            outside[gas.densityIndex()] = density;
            outside[gas.energyIndex()] = density * sound * sound / gas.gamma();
            gas.toConserved(outside);
        }
    }
}
