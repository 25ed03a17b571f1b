package org.pointflux.solver.problem;

import java.util.Arrays;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.physics.NumericalFlux;

/**
 * Scales the dissipation of an upwind flux for slow flow. Such a flux turns a jump in the normal velocity into a
 * pressure of {@code rho c} times that jump, which swamps the flow's own {@code rho v^2} as the Mach number falls. So the
 * jump is first multiplied by the local Mach number, as in Rieper's fix (doi:10.1016/j.jcp.2011.03.025).
 *
 * <p>The pressure is then hardly coupled to its neighbours', and linear solvers slow down as 1 over the Mach number. For
 * an implicit marcher the mass flux therefore gains a diffusion of pressure that grows by the same factor, as in Weiss
 * and Smith's preconditioned flux (doi:10.2514/3.12946). An explicit step would have to shrink by that factor.
 */
public final class LowMachFlux implements NumericalFlux {
    /** That diffusion, as a fraction of Weiss and Smith's. More costs lift, and less costs iterations. */
    private static final double PRESSURE_DIFFUSION = 0.5;

    /** Keeps the scaling finite in a gas at rest. */
    private static final double LEAST_MACH = 1e-4;

    /** The fraction for {@link #follow}. From 0.15 to 1, a cylinder's drag changes by under 0.1%, and its steps fall from 13 to 10. */
    private static final double CUTOFF = 0.5;

    private final Gas gas;
    private final NumericalFlux upwind;
    private final boolean diffusesPressure;

    /** Whether the least Mach number follows the flow; see {@link #follow}. */
    private final boolean follows;

    private double leastMach = LEAST_MACH;

    /** Scales a flux that has passed {@link #require}. */
    public LowMachFlux(ConservationLaw law, NumericalFlux upwind, boolean implicit) {
        gas = (Gas) law;
        this.upwind = upwind;
        diffusesPressure = implicit;
        follows = implicit && law.diffusion().isPresent();
    }

    public boolean followsTheFlow() {
        return follows;
    }

    /**
     * Raises the least Mach number to a fraction of the flow's greatest. Along a no-slip wall the gas is at rest, so the pressure
     * diffusion would go as the root of the jump, on which Newton's method swings to and fro for ever.
     */
    public void follow(double greatestMach) {
        leastMach = Math.max(LEAST_MACH, CUTOFF * greatestMach);
    }

    public double leastMach() {
        return leastMach;
    }

    /** Refuses a law or a flux that the scaling would not help. */
    public static void require(ConservationLaw law, NumericalFlux flux) {
        if (!(law instanceof Gas gas)) {
            throw InputException.at("low-mach", "low-mach works only for a gas, and this equation is not one.");
        }
        if (smearsContacts(gas, flux)) {
            throw InputException.at(
                    "low-mach",
                    "low-mach needs a flux that keeps a contact at rest, such as \"hllc\" or \"roe\"."
                            + " This one smears it at the speed of sound, which would spoil a slow flow all the same.");
        }
    }

    @Override
    public double compute(double[] left, double[] right, double[] normal, double[] flux) {
        return compute(left, right, normal, flux, leastMach);
    }

    /** The same for a compiled loop, which must be given the {@link #leastMach()} since it cannot read a field that changes. */
    public double compute(double[] left, double[] right, double[] normal, double[] flux, double least) {
        double density = 0.5 * (gas.density(left) + gas.density(right));
        double sound = 0.5 * (gas.soundSpeed(left) + gas.soundSpeed(right));
        double pressureJump = gas.pressure(right) - gas.pressure(left);
        // The speed that the jump in pressure could drive counts too, so a shock in still gas keeps its dissipation.
        // A cutoff that follows the flow does that as well, and is smooth.
        double squaredSpeed =
                0.5 * (squaredSpeed(left) + squaredSpeed(right)) + (follows ? 0 : Math.abs(pressureJump) / density);
        double mach = Math.sqrt(Math.min(1, squaredSpeed / (sound * sound) + least * least));
        double shift = 0.5 * (1 - mach) * (gas.normalVelocity(right, normal) - gas.normalVelocity(left, normal));
        double speed = upwind.compute(pushed(left, normal, shift), pushed(right, normal, -shift), normal, flux);
        if (diffusesPressure) {
            double drift = PRESSURE_DIFFUSION * 0.5 * (mach - 1) * pressureJump / (mach * density * sound);
            for (int k = 0; k < flux.length; k++) {
                flux[k] += drift * 0.5 * (left[k] + right[k]);
            }
            flux[gas.energyIndex()] += drift * 0.5 * (gas.pressure(left) + gas.pressure(right));
        }
        return speed;
    }

    private double squaredSpeed(double[] state) {
        double sum = 0;
        for (int axis = 0; axis < gas.dimension(); axis++) {
            sum += gas.velocity(state, axis) * gas.velocity(state, axis);
        }
        return sum;
    }

    /** A copy of a state with the same density and pressure, and a greater normal velocity. */
    private double[] pushed(double[] state, double[] normal, double shift) {
        double[] moved = state.clone();
        double impulse = gas.density(state) * shift;
        moved[gas.energyIndex()] += impulse * (gas.normalVelocity(state, normal) + 0.5 * shift);
        for (int axis = 0; axis < gas.dimension(); axis++) {
            moved[gas.momentumIndex(axis)] += impulse * normal[axis];
        }
        gas.derive(moved);
        return moved;
    }

    /** Whether mass crosses a face between two states at rest that differ in density alone. */
    private static boolean smearsContacts(Gas gas, NumericalFlux flux) {
        double[] normal = new double[gas.dimension()];
        normal[0] = 1;
        double[] through = new double[gas.conserved().size()];
        double speed = flux.compute(atRest(gas, 1), atRest(gas, 2), normal, through);
        return Math.abs(through[gas.densityIndex()]) > 1e-3 * speed;
    }

    private static double[] atRest(Gas gas, double density) {
        double[] state = new double[gas.stateSize()];
        Arrays.fill(state, 0.5);
        state[gas.densityIndex()] = density;
        for (int axis = 0; axis < gas.dimension(); axis++) {
            state[gas.momentumIndex(axis)] = 0;
        }
        gas.toConserved(state);
        gas.derive(state);
        return state;
    }
}
