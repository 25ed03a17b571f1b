package org.pointflux.api.physics;

import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The capability of a law that describes shallow water over a bed. Its state begins with the depth and the discharge for each width, and
 * one of its fields is named {@code bed}. The boundaries for rivers and floods need it, and it lets the solver leave dry land out.
 *
 * <p>Between two {@linkplain #dryDepth dry} states, the flux and the terms of the {@link #balance()} must vanish, and the
 * {@link #stiffSource()} must leave a dry state alone. Any water that the stiff source removes is reported as infiltration.
 */
public interface Water extends ConservationLaw {
    /**
     * Lets a component insist on shallow water.
     *
     * @param law the law of the case
     * @param who the component, as the message should call it
     * @return the law, as shallow water
     * @throws InputException if it is not that
     */
    static Water require(ConservationLaw law, String who) {
        if (law instanceof Water water) {
            return water;
        }
        throw new InputException(who + " works only for shallow water, and this equation (in "
                + String.join(", ", law.conserved()) + ") is not that. Choose another type.");
    }

    /** {@return the acceleration of gravity} */
    double gravity();

    /** {@return the depth at or below which water does not move} */
    double dryDepth();

    /**
     * {@return the height of the bed}
     *
     * @param state a state with its fields
     */
    double bed(double[] state);

    /**
     * {@return Manning's roughness coefficient, which is 0 without friction}
     *
     * @param state a state with its fields
     */
    double roughness(double[] state);

    /** {@return the depth that rain adds in each unit of time, if any falls} */
    default Optional<Field> rain() {
        return Optional.empty();
    }

    @Override
    default boolean mayRunDry() {
        return true;
    }

    @Override
    default OptionalInt momentum() {
        return OptionalInt.of(1);
    }
}
