package org.pointflux.solver.march;

import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.Layout;

/** The arrays that hold what a step's stages make and blend, and the residual of the first. */
final class Registers {
    /** The residual of the present state, by slot. It is known before the step's length is, and serves each attempt. */
    final Columns presentResidual;

    /** The plan of the step under way. */
    StagePlan plan;

    /** For each register, its own conserved variables and then the fixed fields, which all share. */
    private final double[][][] states;

    Registers(StagePlan plan, int count, Layout layout, int variables, double[][] present) {
        this.plan = plan;
        presentResidual = Columns.allocate(variables, present[0].length);
        states = new double[count][][];
        states[0] = present;
        for (int register = 1; register < states.length; register++) {
            states[register] = present.clone();
            System.arraycopy(layout.allocate(variables), 0, states[register], 0, variables);
        }
    }

    /** A {@linkplain StagePlan term}, by slot. Term 0 is the present state, and stage {@code k} makes term {@code k + 1}. */
    double[][] of(int term) {
        return states[plan.registers[term]];
    }

    /** Makes the result of the last stage the present state. */
    void acceptStep() {
        int last = plan.registers[plan.stages.length];
        double[][] old = states[0];
        states[0] = states[last];
        states[last] = old;
    }
}
