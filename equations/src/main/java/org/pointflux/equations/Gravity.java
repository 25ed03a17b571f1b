package org.pointflux.equations;

import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;

/**
 * Gravity on an ideal gas, well balanced by hydrostatic reconstruction. The state at each end of an edge is extrapolated to the
 * potential halfway between them, along the profile of an atmosphere at rest. The pressure that this takes away or adds becomes
 * that end's source term. In such an atmosphere the flux then sees equal states, and nothing moves.
 *
 * <p>"Temperature" here is p / rho, which has the units of the potential.
 */
final class Gravity implements BodyForce {
    /** The longest extrapolation, in scale heights. In colder gas the rest of the height acts as the plain source rho g. */
    private static final double MAX_SCALE_HEIGHTS = 0.5;

    private final Euler gas;
    private final int potential;

    /** How fast the temperature of an adiabatic atmosphere falls as the potential rises. */
    private final double adiabaticLapse;

    Gravity(Euler gas, int potential) {
        this.gas = gas;
        this.potential = potential;
        adiabaticLapse = (gas.gamma() - 1) / gas.gamma();
    }

    @Override
    public void apply(int count, Columns left, Columns right, Columns normals, Columns leftTerms, Columns rightTerms) {
        for (int e = 0; e < count; e++) {
            double rise = 0.5 * (right.get(potential, e) - left.get(potential, e));
            if (rise != 0) {
                double cooling = cooling(temperature(left, e), temperature(right, e), rise);
                extrapolate(left, e, rise, cooling, normals, leftTerms);
                extrapolate(right, e, -rise, -cooling, normals, rightTerms);
            }
        }
    }

    /** Extrapolates the neighbour to the point's potential along the same profile, so that at rest the two states are equal. */
    @Override
    public void align(double[] point, double[] neighbour) {
        int density = gas.densityIndex();
        int pressure = gas.energyIndex();
        double rise = 0.5 * (neighbour[potential] - point[potential]);
        if (rise != 0) {
            double own = point[pressure] / point[density];
            double other = neighbour[pressure] / neighbour[density];
            double cooling = cooling(own, other, rise);
            neighbour[pressure] *=
                    Math.exp(limited(scaleHeights(own, rise, cooling)) - limited(scaleHeights(other, -rise, -cooling)));
            neighbour[density] = neighbour[pressure] / (other + 2 * cooling);
            neighbour[potential] = point[potential];
        }
    }

    /** Each end gets half the work on the mass flux, so the sum of energy and potential energy is conserved. */
    @Override
    public void addWork(int count, Columns left, Columns right, Columns fluxes, Columns leftTerms, Columns rightTerms) {
        int energy = gas.energyIndex();
        for (int e = 0; e < count; e++) {
            double work = 0.5 * fluxes.get(gas.densityIndex(), e) * (right.get(potential, e) - left.get(potential, e));
            leftTerms.set(energy, e, leftTerms.get(energy, e) + work);
            rightTerms.set(energy, e, rightTerms.get(energy, e) - work);
        }
    }

    private double temperature(Columns side, int e) {
        return side.get(gas.pressureIndex(), e) / side.get(gas.densityIndex(), e);
    }

    /**
     * The fall in temperature over half an edge: at the lapse rate of its ends, held between isothermal and adiabatic.
     */
    private double cooling(double from, double to, double rise) {
        return rise * Math.max(0, Math.min(adiabaticLapse, 0.5 * (from - to) / rise));
    }

    /**
     * The fall in log p: the integral of {@code dp = -rho d(potential)}, for a temperature that is linear in the
     * potential.
     */
    private static double scaleHeights(double temperature, double rise, double cooling) {
        double fraction = cooling / temperature;
        return rise / temperature * (fraction == 0 ? 1 : -Math.log1p(-fraction) / fraction);
    }

    private void extrapolate(Columns side, int e, double rise, double cooling, Columns normals, Columns terms) {
        double before = temperature(side, e);
        double after = before - cooling;
        double scaleHeights = scaleHeights(before, rise, cooling);
        double limited = limited(scaleHeights);
        double own = side.get(gas.pressureIndex(), e);
        double pressure = own * Math.exp(-limited);
        double density = pressure / after;
        double weight = own - pressure + side.get(gas.densityIndex(), e) * rise * (1 - limited / scaleHeights);
        double twiceKinetic = 0;
        for (int axis = 0; axis < gas.dimension(); axis++) {
            int momentum = gas.momentumIndex(axis);
            double velocity = side.get(gas.velocityIndex(axis), e);
            side.set(momentum, e, density * velocity);
            twiceKinetic += density * velocity * velocity;
            terms.set(momentum, e, terms.get(momentum, e) + weight * normals.get(axis, e));
        }
        side.set(gas.densityIndex(), e, density);
        side.set(gas.energyIndex(), e, pressure / (gas.gamma() - 1) + 0.5 * twiceKinetic);
        side.set(gas.pressureIndex(), e, pressure);
        side.set(gas.soundSpeedIndex(), e, Math.sqrt(gas.gamma() * after));
    }

    /** Limits the length of an extrapolation, in scale heights. It tends to zero where the cloud cannot resolve a scale height. */
    private static double limited(double scaleHeights) {
        return Math.abs(scaleHeights) <= MAX_SCALE_HEIGHTS
                ? scaleHeights
                : MAX_SCALE_HEIGHTS * MAX_SCALE_HEIGHTS / scaleHeights;
    }
}
