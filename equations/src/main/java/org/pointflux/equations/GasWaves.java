package org.pointflux.equations;

import org.pointflux.api.physics.IdealGas;

/** The wave structure of an ideal gas: a bound on the speeds in a Riemann problem, and the characteristic boundary state. */
final class GasWaves {
    private GasWaves() {}

    /** Guermond and Popov's bound: the speeds of the outer waves at an upper bound of the star pressure. */
    static double boundingSpeed(IdealGas gas, double[] left, double[] right, double[] normal) {
        double vLeft = gas.normalVelocity(left, normal);
        double vRight = gas.normalVelocity(right, normal);
        double pressure = twoShockPressure(gas, left, right, vRight - vLeft);
        // Two rarefactions overestimate the pressure only up to this gamma.
        if (gas.gamma() < 5.0 / 3 + 1e-12) {
            pressure = Math.min(pressure, twoRarefactionPressure(gas, left, right, vRight - vLeft));
        }
        return Math.max(
                relativeWaveSpeed(gas, left, pressure) - vLeft, relativeWaveSpeed(gas, right, pressure) + vRight);
    }

    private static double relativeWaveSpeed(IdealGas gas, double[] state, double pressure) {
        double compression = Math.max(0, pressure / gas.pressure(state) - 1);
        return gas.soundSpeed(state) * Math.sqrt(1 + (gas.gamma() + 1) / (2 * gas.gamma()) * compression);
    }

    private static double twoRarefactionPressure(IdealGas gas, double[] left, double[] right, double velocityJump) {
        double power = (gas.gamma() - 1) / (2 * gas.gamma());
        double numerator =
                Math.max(0, gas.soundSpeed(left) + gas.soundSpeed(right) - 0.5 * (gas.gamma() - 1) * velocityJump);
        double ratio = Math.pow(gas.pressure(left) / gas.pressure(right), power);
        return gas.pressure(left)
                * Math.pow(numerator / (gas.soundSpeed(left) + gas.soundSpeed(right) * ratio), 1 / power);
    }

    /**
     * Above both pressures both waves are shocks, and each changes the velocity by at least
     * {@code coefficient (p - p_side) / sqrt(p)}. That makes a quadratic in sqrt(p), whose root bounds the star pressure.
     */
    private static double twoShockPressure(IdealGas gas, double[] left, double[] right, double velocityJump) {
        double higher = Math.max(gas.pressure(left), gas.pressure(right));
        double leftCoefficient = shockCoefficient(gas, left, higher);
        double rightCoefficient = shockCoefficient(gas, right, higher);
        double sum = leftCoefficient + rightCoefficient;
        double root = (Math.sqrt(velocityJump * velocityJump
                                + 4
                                        * sum
                                        * (leftCoefficient * gas.pressure(left)
                                                + rightCoefficient * gas.pressure(right)))
                        - velocityJump)
                / (2 * sum);
        return Math.max(higher, root * root);
    }

    private static double shockCoefficient(IdealGas gas, double[] state, double higher) {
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
        double incoming = CharacteristicBlend.blend(
                vnOutside - gas.soundSpeed(outside) / half,
                vnInside - gas.soundSpeed(inside) / half,
                CharacteristicBlend.acousticWeight(vnInside / gas.soundSpeed(inside)));
        if (outgoing > incoming) {
            double vn = 0.5 * (outgoing + incoming);
            double sound = 0.5 * half * (outgoing - incoming);
            double weight = CharacteristicBlend.advectedWeight(vn / sound);
            double density = CharacteristicBlend.blend(
                    gas.density(outside) * Math.pow(sound / gas.soundSpeed(outside), 1 / half),
                    gas.density(inside) * Math.pow(sound / gas.soundSpeed(inside), 1 / half),
                    weight);
            double change = vn - CharacteristicBlend.blend(vnOutside, vnInside, weight);
            for (int axis = 0; axis < normal.length; axis++) {
                outside[gas.momentumIndex(axis)] =
                        CharacteristicBlend.blend(gas.velocity(outside, axis), gas.velocity(inside, axis), weight)
                                + change * normal[axis];
            }
            outside[gas.densityIndex()] = density;
            outside[gas.energyIndex()] = density * sound * sound / gas.gamma();
            gas.toConserved(outside);
        }
    }
}
