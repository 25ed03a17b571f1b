package org.pointflux.solver.implicit;

import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.kernel.States;

/**
 * Adds a correction to a state, and halves it at each point until a multiple of it would still be admissible. Where the
 * admissible states are convex, as those of gases and water are, a density, pressure or depth then keeps a fixed share
 * of its value. One instance serves one thread.
 */
final class DampedUpdate {
    /** That multiple. At 2, a positive variable can halve in a step. */
    private static final double MARGIN = 2;

    /** After so many halvings, the point stays as it is. */
    private static final int MOST_HALVINGS = 10;

    private final ConservationLaw law;
    private final States states;
    private final int variables;
    private final double[] point;

    DampedUpdate(ConservationLaw law) {
        this.law = law;
        states = new States(law);
        variables = law.conserved().size();
        point = new double[law.stateSize()];
    }

    /** Updates one slot by a fraction of the correction. */
    void apply(double[][] from, int slot, double[] correction, double fraction, double[][] to) {
        double taken = fraction;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            if (admits(from, slot, correction, MARGIN * taken) && admits(from, slot, correction, taken)) {
                for (int k = 0; k < variables; k++) {
                    to[k][slot] = from[k][slot] + taken * correction[slot * variables + k];
                }
                return;
            }
            taken /= 2;
        }
        for (int k = 0; k < variables; k++) {
            to[k][slot] = from[k][slot];
        }
    }

    private boolean admits(double[][] from, int slot, double[] correction, double multiple) {
        for (int k = 0; k < from.length; k++) {
            point[k] = k < variables ? from[k][slot] + multiple * correction[slot * variables + k] : from[k][slot];
        }
        law.derive(point);
        return states.isAdmissible(point);
    }
}
