package org.pointflux.boundaries;

import org.pointflux.api.physics.IdealGas;

/**
 * The flow far from a lifting body in a plane subsonic stream: a point vortex under the Prandtl-Glauert transformation,
 * with the stream's total enthalpy and entropy (Thomas and Salas, 1986, doi:10.2514/3.9394).
 *
 * @param centerX where the vortex lies, along x
 * @param centerY and along y
 */
record PointVortex(IdealGas gas, double centerX, double centerY) {
    /**
     * The vortex's speed is cut off at this fraction of the stream's. A sudden start gives a lift far above the steady
     * one, whose vortex could take more enthalpy than the gas has. A lift coefficient of 1 reaches the limit only within a
     * chord of the center, up to Mach 0.98.
     */
    private static final double STRONGEST = 0.5;

    /**
     * Adds the vortex to a stream.
     *
     * @param state the stream's complete state, whose conserved variables are changed
     * @param forceX the force on the body for each unit of span, along x
     * @param forceY and along y
     */
    void addTo(double[] state, double[] position, double forceX, double forceY) {
        double density = gas.density(state);
        double u = gas.velocity(state, 0);
        double v = gas.velocity(state, 1);
        double speedSquared = u * u + v * v;
        double soundSquared = gas.soundSpeed(state) * gas.soundSpeed(state);
        double x = position[0] - centerX;
        double y = position[1] - centerY;
        double radiusSquared = x * x + y * y;

        // By Kutta and Joukowski's theorem, the clockwise circulation is the lift over density times speed.
        double circulation = (forceY * u - forceX * v) / (density * speedSquared);
        double beta = Math.sqrt(1 - speedSquared / soundSquared);
        double across = y * u - x * v;
        double angularSpeed = circulation * beta / (2 * Math.PI * (radiusSquared - across * across / soundSquared));
        double limit = STRONGEST * Math.sqrt(speedSquared / radiusSquared);
        angularSpeed = Math.max(-limit, Math.min(limit, angularSpeed));
        double farU = u + angularSpeed * y;
        double farV = v - angularSpeed * x;
        double farSpeedSquared = farU * farU + farV * farV;

        double gammaLessOne = gas.gamma() - 1;
        double temperatureRatio = 1 + 0.5 * gammaLessOne * (speedSquared - farSpeedSquared) / soundSquared;
        double densityRatio = Math.pow(temperatureRatio, 1 / gammaLessOne);
        double farDensity = density * densityRatio;
        double farPressure = gas.pressure(state) * densityRatio * temperatureRatio;
        state[gas.densityIndex()] = farDensity;
        state[gas.momentumIndex(0)] = farDensity * farU;
        state[gas.momentumIndex(1)] = farDensity * farV;
        state[gas.energyIndex()] = farPressure / gammaLessOne + 0.5 * farDensity * farSpeedSquared;
        // Passive scalars keep their concentrations.
        for (int k = gas.dimension() + 2; k < gas.conserved().size(); k++) {
            state[k] *= densityRatio;
        }
    }
}
