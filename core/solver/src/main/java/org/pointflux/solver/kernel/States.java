package org.pointflux.solver.kernel;

import org.pointflux.api.physics.ConservationLaw;

/** What the solver asks of a law about one state. */
public final class States {
    private final ConservationLaw law;
    private final int variables;

    public States(ConservationLaw law) {
        this.law = law;
        variables = law.conserved().size();
    }

    /** Reads one point's complete state from arrays by slot. */
    public void read(double[][] bySlot, int slot, double[] complete) {
        ColumnTables.read(bySlot, slot, complete);
        law.derive(complete);
    }

    /** Whether a complete state is finite, and the law admits it. */
    public boolean isAdmissible(double[] complete) {
        // This is NaN if any variable is not finite, and else zero.
        double probe = 0;
        for (int k = 0; k < variables; k++) {
            probe *= complete[k];
        }
        return probe == 0 && law.violation(complete) == ConservationLaw.ADMISSIBLE;
    }
}
