package org.pointflux.boundaries;

import org.pointflux.api.physics.IdealGas;

/**
 * The state on a face where a duct opens into a reservoir of ideal gas at rest. Gas that leaves has the reservoir's
 * pressure as its static pressure, and gas that enters has it as its total pressure. Inlets and outlets differ only in
 * where the temperature and the direction of that gas come from.
 *
 * <p>This is the solution of a one-sided Riemann problem. It is joined to the inside state by the one acoustic wave that
 * runs into the domain, and by a contact if gas enters. So the waves that leave are not disturbed, and a difference in
 * temperature alone moves nothing. The acoustic wave is isentropic, or for gas that leaves against a higher pressure, a shock.
 *
 * <p>The state jumps where the contact or the shock stands still on the face. Its flux does not jump there, so it is a
 * continuous function of the inside state, as an implicit solver needs.
 */
final class Reservoir {
    private final IdealGas gas;
    private final int variables;
    private final double gamma;

    /** (gamma - 1) / 2. */
    private final double half;

    /** The sound speed, as a fraction of the reservoir's, at which gas from the reservoir moves at Mach 1. */
    private final double critical;

    /** The gas on the face, with its speed along the direction in which it leaves or enters. */
    private record Stream(double density, double speed, double pressure) {}

    Reservoir(IdealGas gas) {
        this.gas = gas;
        variables = gas.conserved().size();
        gamma = gas.gamma();
        half = 0.5 * (gamma - 1);
        critical = 1 / Math.sqrt(1 + half);
    }

    /**
     * Writes the conserved variables on the face. Passive scalars keep their concentrations. If the pressure, the density
     * or the direction holds a NaN, so does the result, whichever way the gas flows.
     *
     * @param pressure that in the reservoir
     * @param density that in the reservoir
     * @param direction the unit vector along which gas enters, which must point into the domain
     */
    void faceState(
            double[] inside, double[] normal, double pressure, double density, double[] direction, double[] face) {
        double cosine = 0;
        for (int axis = 0; axis < normal.length; axis++) {
            cosine -= direction[axis] * normal[axis];
        }
        double sound = soundSpeedAt(pressure, inside);
        Stream leaving = leaving(inside, normal, pressure, sound);
        Stream entering = entering(inside, normal, sound, pressure, density, cosine);
        // The shock and the isentrope turn the flow round at slightly different pressures; the difference bridges them.
        double outward = leaving.speed - cosine * entering.speed;
        boolean leaves = outward >= 0;
        double rho = leaves ? leaving.density : entering.density;
        double energy = entering.pressure * (leaving.pressure / pressure) / (gamma - 1);
        double vn = gas.normalVelocity(inside, normal);
        for (int axis = 0; axis < normal.length; axis++) {
            double velocity = leaves
                    ? gas.velocity(inside, axis) + (outward - vn) * normal[axis]
                    : -outward / cosine * direction[axis];
            face[gas.momentumIndex(axis)] = rho * velocity;
            energy += 0.5 * rho * velocity * velocity;
        }
        face[gas.densityIndex()] = rho;
        face[gas.energyIndex()] = energy;
        for (int k = normal.length + 2; k < variables; k++) {
            face[k] = rho * inside[k] / gas.density(inside);
        }
    }

    /** The density of the inside gas, brought to another pressure at constant entropy. */
    double densityAt(double pressure, double[] inside) {
        double sound = soundSpeedAt(pressure, inside);
        return gamma * pressure / (sound * sound);
    }

    private double soundSpeedAt(double pressure, double[] inside) {
        return gas.soundSpeed(inside) * Math.pow(pressure / gas.pressure(inside), half / gamma);
    }

    /**
     * Follows the wave that runs inward to the reservoir's pressure, or as far as that wave gets into the domain. The speed
     * is 0 if no gas leaves.
     *
     * @param backSound the sound speed of the inside gas at the reservoir's pressure
     */
    private Stream leaving(double[] inside, double[] normal, double backPressure, double backSound) {
        double rho = gas.density(inside);
        double vn = gas.normalVelocity(inside, normal);
        double p = gas.pressure(inside);
        double c = gas.soundSpeed(inside);
        if (backPressure > p) {
            // These are the Rankine-Hugoniot conditions. A shock that the flow sweeps out has no effect.
            double compressed = (gamma + 1) * backPressure + (gamma - 1) * p;
            double shockMassFlux = Math.sqrt(0.5 * rho * compressed);
            return rho * vn >= shockMassFlux
                    ? new Stream(rho, vn, p)
                    : new Stream(
                            rho * compressed / ((gamma - 1) * backPressure + (gamma + 1) * p),
                            Math.max(0, vn - (backPressure - p) / shockMassFlux),
                            backPressure);
        }
        // A rarefaction gets in only as far as its sonic point, and not at all against a supersonic flow.
        double sonic = (c + half * vn) / (1 + half);
        double sound = Math.min(c, Math.max(backSound, sonic));
        double density = rho * Math.pow(sound / c, 1 / half);
        return new Stream(density, Math.max(0, vn + (c - sound) / half), density * sound * sound / gamma);
    }

    /**
     * Expands the reservoir's gas to the speed at which it enters, from 0 to Mach 1. On both sides of the contact, pressure
     * and normal velocity are the same. Inside they keep the outgoing Riemann invariant, and outside the reservoir's entropy
     * and total enthalpy. With m for the speed over the reservoir's sound speed, that makes
     * {@code slope m + 1 - sqrt(1 - half m^2) = suction}.
     *
     * @param backSound the sound speed of the inside gas at the reservoir's pressure
     * @param cosine that of the angle between the direction of the inflow and the inward normal
     */
    private Stream entering(
            double[] inside, double[] normal, double backSound, double pressure, double density, double cosine) {
        double totalSound = Math.sqrt(gamma * pressure / density);
        double slope = half * cosine * totalSound / backSound;
        double unlimited = (backSound - gas.soundSpeed(inside) - half * gas.normalVelocity(inside, normal)) / backSound;
        double suction = Math.max(0, Math.min(unlimited, slope * critical + 1 - critical));
        double root = Math.sqrt(slope * slope + half * suction * (2 - suction));
        double m = (root - (1 - suction) * slope) / (half + slope * slope);
        double cooling = 1 - half * m * m;
        double thinning = Math.pow(cooling, 0.5 / half);
        return new Stream(density * thinning, m * totalSound, pressure * thinning * cooling);
    }
}
