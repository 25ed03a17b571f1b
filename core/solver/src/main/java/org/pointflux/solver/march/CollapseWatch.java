package org.pointflux.solver.march;

import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.solver.residual.Residual;

/** Warns when the waves hold the step far below what it has been, and names the point that limits it. */
final class CollapseWatch {
    private static final double COLLAPSE = 20;

    /** A shock that focuses shortens the step for a moment only, so the fall must last this many steps. */
    private static final int PATIENCE = 20;

    private final Residual residual;
    private final RungeKutta rungeKutta;
    private final Context context;

    /** The longest step so far; after a fall, the step that it led to, so that each warning needs a new low. */
    private double longest;

    private boolean hasFallen;

    /** The total of the first conserved variable at the start, or at the latest fall. */
    private double mass;

    private int shortSteps;

    CollapseWatch(Residual residual, RungeKutta rungeKutta, Context context) {
        this.residual = residual;
        this.rungeKutta = rungeKutta;
        this.context = context;
        mass = mass();
    }

    /** Takes note of the step that has just ended, and of the one that the waves allow next. */
    void observe(double time, double taken, double allowed) {
        longest = hasFallen ? longest : Math.max(longest, taken);
        shortSteps = COLLAPSE * allowed < longest ? shortSteps + 1 : 0;
        if (shortSteps < PATIENCE) {
            return;
        }
        // A domain that fills, as dry land does in a flood, has every reason for shorter steps.
        double now = mass();
        if (now <= 2 * mass) {
            context.warn(
                    "By t = " + Messages.number(time, 4) + " the time step has collapsed from "
                            + Messages.number(longest, 2) + " to " + Messages.number(allowed, 2)
                            + ", limited by the waves at " + Messages.place(rungeKutta.limitingPosition())
                            + ". Unless you expect such speeds there, look for a fault in a source, a boundary value or the flux.");
        }
        longest = allowed;
        hasFallen = true;
        mass = now;
        shortSteps = 0;
    }

    private double mass() {
        double[] amounts = rungeKutta.present()[0];
        double sum = 0;
        for (int slot = 0; slot < residual.layout.points(); slot++) {
            sum += residual.layout.volumes[slot] * amounts[slot];
        }
        return Math.abs(residual.problem.ranks().total(sum));
    }
}
