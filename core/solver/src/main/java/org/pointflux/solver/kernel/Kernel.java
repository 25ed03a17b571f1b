package org.pointflux.solver.kernel;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.problem.Problem;

/**
 * One thread's loops over columns: the solver's own, and the law's block methods. Where the law has none, or vectors
 * are not usable, its plain methods stand in.
 */
public final class Kernel {
    public final Lanes lanes;

    private final ConservationLaw law;
    private final @Nullable BlockLaw blockLaw;
    private final int variables;
    private final int stored;
    private final double[] state;

    public Kernel(Problem problem) {
        law = problem.law();
        variables = problem.variables();
        stored = problem.stored();
        state = new double[law.stateSize()];
        lanes = problem.vectors() ? new VectorLanes() : new ScalarLanes();
        blockLaw = problem.vectors() ? law.blocks().orElse(null) : null;
    }

    /** Completes states from their stored entries, and says whether all are admissible. */
    public boolean derive(int count, Columns states) {
        if (blockLaw != null) {
            return blockLaw.derive(count, states);
        }
        boolean admissible = true;
        for (int row = 0; row < count; row++) {
            ColumnTables.read(states, row, state);
            law.derive(state);
            ColumnTables.write(state, states, row);
            admissible &= isAdmissible(state);
        }
        return admissible;
    }

    /** Finds the variables that are reconstructed; see {@link ConservationLaw#toSloped}. */
    public void toSloped(int count, Columns states, Columns sloped) {
        if (blockLaw == null || !blockLaw.toSloped(count, states, sloped)) {
            for (int row = 0; row < count; row++) {
                ColumnTables.read(states, row, state);
                law.toSloped(state);
                for (int k = 0; k < stored; k++) {
                    sloped.set(k, row, state[k]);
                }
            }
        }
    }

    /** Turns sloped variables into complete states, and says whether all are admissible. */
    public boolean fromSloped(int count, Columns states) {
        if (blockLaw == null || !blockLaw.fromSloped(count, states)) {
            for (int row = 0; row < count; row++) {
                ColumnTables.read(states, row, state);
                law.fromSloped(state);
                ColumnTables.write(state, states, row);
            }
        }
        return derive(count, states);
    }

    /** Reads one point's complete state from arrays by slot. */
    public void read(double[][] bySlot, int slot, double[] complete) {
        ColumnTables.read(bySlot, slot, complete);
        law.derive(complete);
    }

    /** Whether a complete state is finite, and the law admits it. */
    public boolean isAdmissible(double[] complete) {
        for (int k = 0; k < variables; k++) {
            if (!Double.isFinite(complete[k])) {
                return false;
            }
        }
        return law.violation(complete) == ConservationLaw.ADMISSIBLE;
    }
}
