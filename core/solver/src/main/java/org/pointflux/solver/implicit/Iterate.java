package org.pointflux.solver.implicit;

import org.pointflux.solver.layout.Layout;

/** A state on the way to the steady one, with its residual. */
final class Iterate {
    /** The stored entries by slot. */
    final double[][] state;

    /** For one own slot after another, each variable's residual. */
    final double[] residual;

    /** The spectral radii by slot, none of them 0. */
    final double[] radii;

    /** Takes over a state's arrays. */
    Iterate(Layout layout, int variables, double[][] state) {
        this.state = state;
        residual = new double[layout.points() * variables];
        radii = layout.allocate();
    }

    /** Another, with conserved variables of its own and the same fields. */
    Iterate sibling(Layout layout, int variables) {
        double[][] other = state.clone();
        System.arraycopy(layout.allocate(variables), 0, other, 0, variables);
        return new Iterate(layout, variables, other);
    }
}
