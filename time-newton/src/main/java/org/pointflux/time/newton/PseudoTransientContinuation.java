package org.pointflux.time.newton;

import static org.pointflux.time.newton.Memory.Entry.BEST;
import static org.pointflux.time.newton.Memory.Entry.BLEND;
import static org.pointflux.time.newton.Memory.Entry.CFL;
import static org.pointflux.time.newton.Memory.Entry.IDLE;

import java.util.Map;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.run.ImplicitMethod;
import org.pointflux.api.run.ImplicitSystem;
import org.pointflux.time.newton.Memory.Phase;

/**
 * Backward Euler steps whose CFL number grows until they are Newton's (Kelley and Keyes, doi:10.1137/S0036142996304796).
 * Each step is judged by its <em>defect</em>: what it leaves of the backward Euler equations, as a fraction of the
 * residual that it began with. That stays small while a shock travels, though the residual does not fall.
 *
 * <p>The constants were found on airfoils from Mach 0.01 to 0.8, and on blunt bodies at Mach 3.
 */
final class PseudoTransientContinuation implements ImplicitMethod {
    private static final double FIRST_CFL = 10;
    private static final double LEAST_CFL = 0.1;
    private static final double MOST_CFL = 1e8;

    /** The CFL number with which the slopes come in, or a run starts that is already near its end. */
    private static final double WARM_CFL = 1000;

    /** A run whose first residual is below this has started from another's result, and skips the first-order phase. */
    private static final double WARM = 0.5;

    /** The residual at which the slopes come in, and that at which any damping of them is undone for one more try. */
    private static final double ROUGHLY_STEADY = 3e-3;

    private static final double NEARLY_STEADY = 1e-4;

    /** An exact solve would be wasted on a linearisation of a limiter. */
    private static final double LINEAR_REDUCTION = 0.1;

    /** The greatest share of the first-order Jacobian. Its dissipation keeps a step short where a limiter switches. */
    private static final double MOST_BLEND = 0.25;

    /** The defect that is borne while there is progress. A strict bound would hold a shock to a fraction of a cell a step. */
    private static final double LOOSE_BOUND = 1.5;

    private static final int MOST_HALVINGS = 3;

    /** A step is idle unless it brings the residual below this fraction of the best so far. */
    private static final double PROGRESS = 0.8;

    /** After so many idle steps the defect must fall below 1. At first order, shocks may have far to travel. */
    private static final int PATIENCE = 3;

    private static final int FIRST_ORDER_PATIENCE = 15;

    /** After so many idle steps the slopes are damped, and from then on after every few. */
    private static final int STALLED = 6;

    private static final int BETWEEN_DAMPINGS = 2;

    @Override
    public void step(ImplicitSystem system, Map<String, Double> numbers) {
        Memory memory = new Memory(numbers);
        if (numbers.isEmpty()) {
            start(system, memory);
        }
        double residual = system.residual();
        if (residual < PROGRESS * memory.get(BEST)) {
            memory.set(BEST, residual);
            memory.set(IDLE, 0);
        } else {
            memory.set(IDLE, memory.get(IDLE) + 1);
        }
        double defect = advance(system, memory);
        changePhase(system, memory, residual, defect);
    }

    private static void start(ImplicitSystem system, Memory memory) {
        boolean warm = system.residual() < WARM;
        system.keepSlopes(warm ? 1 : 0);
        begin(warm ? Phase.SECOND_ORDER : Phase.FIRST_ORDER, memory);
        memory.set(CFL, warm ? WARM_CFL : FIRST_CFL);
    }

    private static void begin(Phase phase, Memory memory) {
        memory.setPhase(phase);
        memory.set(BLEND, phase == Phase.FIRST_ORDER ? 0 : MOST_BLEND);
        memory.set(BEST, Double.MAX_VALUE);
        memory.set(IDLE, 0);
    }

    /** Solves, searches along the correction, and adapts the CFL number and the blend. Returns the defect of the full step. */
    private static double advance(ImplicitSystem system, Memory memory) {
        double cfl = memory.get(CFL);
        double blend = memory.get(BLEND) < 1e-3 ? 0 : memory.get(BLEND);
        double reached = system.solve(cfl, 1 - blend, LINEAR_REDUCTION, ImplicitSystem.MOST_ITERATIONS);
        if (Double.isNaN(reached)) {
            // A difference has left the admissible states, as it can beside dry land. The first-order Jacobian needs
            // none.
            reached = system.solve(cfl, 0, LINEAR_REDUCTION, ImplicitSystem.MOST_ITERATIONS);
        }
        int patience = memory.phase() == Phase.FIRST_ORDER ? FIRST_ORDER_PATIENCE : PATIENCE;
        double bound = memory.get(IDLE) < patience ? LOOSE_BOUND : 1;
        // The blended matrix lacks some of the scheme's stiffness, so its step would overshoot.
        double length = 1 - blend / 2;
        double full = system.attempt(length);
        double defect = full;
        int halvings = 0;
        while (!(defect < bound) && halvings < MOST_HALVINGS) {
            halvings++;
            defect = system.attempt(Math.scalb(length, -halvings));
        }
        if (defect < bound) {
            system.accept();
        } else if (cfl == LEAST_CFL && memory.get(IDLE) > FIRST_ORDER_PATIENCE) {
            throw new SimulationException(
                    "Newton's method is stuck at a residual of " + Messages.number(system.residual(), 2)
                            + ": even its shortest step does not help. The flux may jump between states, or the water run dry."
                            + " Use time.type = \"steady\", which takes no derivatives.");
        }
        double growth = defect < bound ? growth(reached, halvings, full) : 0.2;
        memory.set(CFL, Math.max(LEAST_CFL, Math.min(MOST_CFL, growth * cfl)));
        if (memory.phase() != Phase.FIRST_ORDER) {
            memory.set(BLEND, nextBlend(blend, full));
        }
        return full;
    }

    /** The factor on the CFL number after a step that was kept. */
    private static double growth(double linearReduction, int halvings, double fullDefect) {
        if (!(linearReduction < 0.5) || halvings > 1) {
            return 0.5;
        }
        return fullDefect < 0.5 ? 4 : fullDefect < 1 ? 2 : 0.7;
    }

    private static double nextBlend(double blend, double fullDefect) {
        if (fullDefect < 1) {
            return blend * (fullDefect < 0.7 ? 0.4 : 0.8);
        }
        return Math.min(MOST_BLEND, Math.max(MOST_BLEND / 5, 3 * blend));
    }

    private static void changePhase(ImplicitSystem system, Memory memory, double residual, double defect) {
        Phase phase = memory.phase();
        if (phase == Phase.FIRST_ORDER) {
            if (residual * defect < ROUGHLY_STEADY || memory.get(IDLE) > 3 * FIRST_ORDER_PATIENCE) {
                restoreSlopes(Phase.SECOND_ORDER, system, memory);
            }
        } else if (phase == Phase.DAMPED && residual < NEARLY_STEADY && memory.get(IDLE) == 0) {
            restoreSlopes(Phase.LAST_TRY, system, memory);
        } else if (memory.get(IDLE) >= STALLED && !(defect < 0.7)) {
            system.dampSlopes();
            memory.set(IDLE, STALLED - BETWEEN_DAMPINGS);
            memory.setPhase(phase == Phase.LAST_TRY ? phase : Phase.DAMPED);
        }
    }

    private static void restoreSlopes(Phase next, ImplicitSystem system, Memory memory) {
        system.keepSlopes(1);
        begin(next, memory);
        memory.set(CFL, Math.min(WARM_CFL, memory.get(CFL)));
    }
}
