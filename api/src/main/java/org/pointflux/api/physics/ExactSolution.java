package org.pointflux.api.physics;

import org.pointflux.api.Component;
import org.pointflux.api.Field;
import org.pointflux.api.Settings;

/** A known solution that no expression can give. */
@FunctionalInterface
public interface ExactSolution {
    /** The service that offers a solution. */
    interface Provider extends Component {
        /**
         * Makes the solution.
         *
         * @param settings the values of this component's options
         * @param law the law that it is to solve
         * @return the solution
         * @throws org.pointflux.api.InputException if it does not fit the law
         */
        ExactSolution create(Settings settings, ConservationLaw law);
    }

    /**
     * {@return one primitive variable}
     *
     * @param variable its index in {@link ConservationLaw#primitives()}
     */
    Field primitive(int variable);
}
