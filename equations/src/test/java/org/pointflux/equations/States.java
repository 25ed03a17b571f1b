package org.pointflux.equations;

import java.util.Arrays;
import org.pointflux.api.physics.ConservationLaw;

/** Makes states and physical fluxes from primitive variables. */
final class States {
    private States() {}

    /** The primitive variables may be followed by the law's fixed fields. */
    static double[] of(ConservationLaw law, double... primitives) {
        double[] state = Arrays.copyOf(primitives, law.stateSize());
        law.toConserved(state);
        law.derive(state);
        return state;
    }

    static double[] flux(ConservationLaw law, double[] state, double... normal) {
        double[] flux = new double[law.conserved().size()];
        law.addFlux(state, normal, 1, flux);
        return flux;
    }
}
