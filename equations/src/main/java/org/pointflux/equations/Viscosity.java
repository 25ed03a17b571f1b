package org.pointflux.equations;

import org.pointflux.api.ScalarFunction;
import org.pointflux.api.physics.Diffusion;
import org.pointflux.api.physics.IdealGas;

/**
 * The stress of a Newtonian gas with no bulk viscosity, and Fourier's heat conduction at a constant Prandtl number:
 *
 * <pre>tau = mu (grad v + grad v^T - 2/3 div v I),  q = -mu cp / Pr grad T</pre>
 *
 * @param viscosity the dynamic viscosity mu, as a function of the temperature
 */
record Viscosity(IdealGas gas, ScalarFunction viscosity, double prandtl) implements Diffusion {
    private static final int RADIAL = 1;

    /** The place of the azimuthal entry in a gradient, in a body of revolution. */
    private static final int AZIMUTHAL = 2;

    @Override
    public double addFlux(double[] state, double[][] gradients, double[] normal, double[] flux) {
        double mu = viscosity.applyAsDouble(temperature(state));
        double dilatation = dilatation(gradients);
        double work = 0;
        double warming = 0;
        for (int i = 0; i < normal.length; i++) {
            double strain = -dilatation * normal[i];
            for (int j = 0; j < normal.length; j++) {
                strain += (ofVelocity(gradients, i)[j] + ofVelocity(gradients, j)[i]) * normal[j];
            }
            flux[gas.momentumIndex(i)] -= mu * strain;
            work += strain * gas.velocity(state, i);
            warming += gradients[gas.energyIndex()][i] * normal[i];
        }
        double heatCapacity = gas.gamma() * gas.gasConstant() / (gas.gamma() - 1);
        flux[gas.energyIndex()] -= mu * (work + heatCapacity / prandtl * warming);
        return Math.max(4.0 / 3, gas.gamma() / prandtl) * mu * (1 / gas.density(state));
    }

    @Override
    public void toGradientVariables(double[] state, double[] variables) {
        variables[gas.energyIndex()] = temperature(state);
    }

    @Override
    public boolean needsGradient(int variable) {
        return variable != gas.densityIndex();
    }

    @Override
    public boolean isIsotropic(int variable) {
        return variable == gas.energyIndex();
    }

    @Override
    public void addHoopTerms(double[] state, double[][] gradients, double[] terms) {
        terms[gas.momentumIndex(RADIAL)] -= viscosity.applyAsDouble(temperature(state))
                * (2 * ofVelocity(gradients, RADIAL)[AZIMUTHAL] - dilatation(gradients));
    }

    /** Two thirds of the velocity's divergence. */
    private double dilatation(double[][] gradients) {
        double divergence = gradients[0].length > gas.dimension() ? ofVelocity(gradients, RADIAL)[AZIMUTHAL] : 0;
        for (int axis = 0; axis < gas.dimension(); axis++) {
            divergence += ofVelocity(gradients, axis)[axis];
        }
        return 2.0 / 3 * divergence;
    }

    private double[] ofVelocity(double[][] gradients, int component) {
        return gradients[gas.momentumIndex(component)];
    }

    private double temperature(double[] state) {
        return gas.pressure(state) * (1 / gas.density(state)) * (1 / gas.gasConstant());
    }
}
