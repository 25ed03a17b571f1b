package org.pointflux.api.physics;

import org.pointflux.api.InputException;

/**
 * The capability of a law that describes an ideal gas. Its state is density, momentum and total energy, followed by
 * velocity, pressure and sound speed. The {@code Index} methods give their places, in a state and in {@link Columns}.
 *
 * <p>A gas that has fixed fields or further conserved variables puts them after the energy, and overrides those
 * methods. The further variables must move with the mass, as a dye or a species does.
 */
public interface IdealGas extends ConservationLaw {
    /**
     * Lets a component insist on a gas.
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

    /** {@return the ratio of specific heats} */
    double gamma();

    /** {@return the place of the density} */
    default int densityIndex() {
        return 0;
    }

    /**
     * {@return the place of a component of momentum}
     *
     * @param axis the axis, from 0
     */
    default int momentumIndex(int axis) {
        return 1 + axis;
    }

    /** {@return the place of the total energy for each volume} */
    default int energyIndex() {
        return 1 + dimension();
    }

    /**
     * {@return the place of a component of velocity}
     *
     * @param axis the axis, from 0
     */
    default int velocityIndex(int axis) {
        return 2 + dimension() + axis;
    }

    /** {@return the place of the pressure} */
    default int pressureIndex() {
        return 2 + 2 * dimension();
    }

    /** {@return the place of the sound speed} */
    default int soundSpeedIndex() {
        return 3 + 2 * dimension();
    }

    /**
     * {@return the density}
     *
     * @param state a complete state
     */
    default double density(double[] state) {
        return state[densityIndex()];
    }

    /**
     * {@return the total energy for each volume}
     *
     * @param state a complete state
     */
    default double energy(double[] state) {
        return state[energyIndex()];
    }

    /**
     * {@return a component of velocity}
     *
     * @param state a complete state
     * @param axis the axis, from 0
     */
    default double velocity(double[] state, int axis) {
        return state[velocityIndex(axis)];
    }

    /**
     * {@return the velocity along a normal}
     *
     * @param state a complete state
     * @param normal a unit normal
     */
    default double normalVelocity(double[] state, double[] normal) {
        double sum = velocity(state, 0) * normal[0];
        if (dimension() > 1) {
            sum += velocity(state, 1) * normal[1];
        }
        return dimension() > 2 ? sum + velocity(state, 2) * normal[2] : sum;
    }

    /**
     * {@return the pressure}
     *
     * @param state a complete state
     */
    default double pressure(double[] state) {
        return state[pressureIndex()];
    }

    /**
     * {@return the sound speed}
     *
     * @param state a complete state
     */
    default double soundSpeed(double[] state) {
        return state[soundSpeedIndex()];
    }
}
