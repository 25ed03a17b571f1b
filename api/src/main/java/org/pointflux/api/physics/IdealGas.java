package org.pointflux.api.physics;

import java.util.Arrays;
import org.pointflux.api.InputException;

/** The capability of a {@link Gas} whose pressure is {@code gamma - 1} times its internal energy for each volume. */
public interface IdealGas extends Gas {
    /**
     * Lets a component insist on a law that declares itself an ideal gas.
     *
     * @param law the law of the case
     * @param who the component, as the message should call it
     * @return the law, as a gas
     * @throws InputException if it is no ideal gas
     */
    static IdealGas require(ConservationLaw law, String who) {
        if (law instanceof IdealGas gas) {
            return gas;
        }
        throw new InputException(who + " works only for an ideal gas, and this equation (in "
                + String.join(", ", law.conserved()) + ") is not one. Choose another type.");
    }

    /**
     * Like {@link #require}, and also tries the equation of state on a few states. A component whose formulas hold
     * {@link #gamma()} calls this, since they are wrong for a law that only declares itself ideal.
     *
     * @param law the law of the case
     * @param who the component, as the message should call it
     * @return the law, as a gas
     * @throws InputException if it is no ideal gas, or its pressure or sound speed is not that of one
     */
    static IdealGas verify(ConservationLaw law, String who) {
        IdealGas gas = require(law, who);
        for (double density : new double[] {0.01, 2}) {
            for (double energy : new double[] {0.5, 3e5}) {
                double[] state = new double[gas.stateSize()];
                Arrays.fill(state, gas.dimension() + 2, gas.conserved().size(), 0.25 * density);
                state[gas.densityIndex()] = density;
                state[gas.energyIndex()] = energy;
                gas.derive(state);
                double pressure = (gas.gamma() - 1) * energy;
                double sound = Math.sqrt(gas.gamma() * pressure / density);
                if (!(Math.abs(gas.pressure(state) / pressure - 1) + Math.abs(gas.soundSpeed(state) / sound - 1)
                        < 1e-10)) {
                    throw new InputException(who + " works only for an ideal gas. This equation declares itself one,"
                            + " but at rest with density " + density + " and energy " + energy
                            + " its pressure and sound speed are " + (float) gas.pressure(state) + " and "
                            + (float) gas.soundSpeed(state) + ", where gamma = " + gas.gamma() + " gives "
                            + (float) pressure + " and " + (float) sound + ". Choose another type.");
                }
            }
        }
        return gas;
    }

    /** {@return the ratio of specific heats} */
    double gamma();

    /** {@return the specific gas constant R in {@code p = rho R T}, which sets the unit of temperature} */
    default double gasConstant() {
        return 1;
    }
}
