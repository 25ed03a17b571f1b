package org.pointflux.equations;

import org.pointflux.api.physics.StiffSource;

/** What the bed takes from shallow water: momentum by Manning's friction, and water by infiltration. */
final class BedLosses implements StiffSource {
    private static final int DEPTH = ShallowWater.DEPTH;
    private static final int DISCHARGE = ShallowWater.DISCHARGE;

    /** From the first guess below, so many of Newton's steps reach 1e-11 for depths from 1e-4 to 1e4, and 1e-6 at a depth of 1e-10. */
    private static final int NEWTON_STEPS = 5;

    private final ShallowWater water;
    private final boolean hasFriction;

    /** The place of the infiltration rate in a state, or -1. */
    private final int infiltration;

    BedLosses(ShallowWater water, boolean hasFriction, int infiltration) {
        this.water = water;
        this.hasFriction = hasFriction;
        this.infiltration = infiltration;
    }

    @Override
    public int order() {
        return 2;
    }

    /** Backward Euler for the friction, solved exactly. It slows the water, and never turns it round. */
    @Override
    public void relax(double[] state, double step) {
        if (hasFriction) {
            brake(state, step * resistance(state));
        }
        infiltrate(state, step);
    }

    /**
     * The theta method. Its explicit part falls from 1 to 0 as the friction becomes stiff, so deep water has the integrator's order, and
     * a film is stable. A steady flow stays the same for any such part, and so for any step.
     */
    @Override
    public void relax(double[] earlier, double[] state, double step) {
        if (hasFriction) {
            double resistance = step * resistance(state);
            double earlierLoss = step * resistance(earlier) * discharge(earlier);
            double stiffness = 2 * Math.max(earlierLoss, resistance * discharge(state));
            double explicit = state[DEPTH] > water.dry ? 1 / (1 + stiffness * stiffness) : 0;
            // Water that has just run dry stops, or a blend with an earlier state would give its discharge to a film.
            double kept = state[DEPTH] <= water.dry && earlier[DEPTH] > water.dry ? 0 : 1;
            for (int axis = 0; axis < water.dimension(); axis++) {
                state[DISCHARGE + axis] =
                        kept * state[DISCHARGE + axis] - explicit * earlierLoss * earlier[DISCHARGE + axis];
            }
            brake(state, (1 - explicit) * resistance);
        }
        infiltrate(state, step);
    }

    /** Solves {@code q + drag |q| q = q0} for the discharge. */
    private void brake(double[] state, double drag) {
        double factor = 2 / (1 + Math.sqrt(1 + 4 * drag * discharge(state)));
        for (int axis = 0; axis < water.dimension(); axis++) {
            state[DISCHARGE + axis] *= factor;
        }
    }

    /** The friction over {@code |q| q}, which is {@code g n^2 / h^(7/3)}; 0 on dry land. */
    private double resistance(double[] state) {
        double root = inverseCubeRoot(Math.max(state[DEPTH], water.dry));
        double inverse = root * root * root;
        double roughness = water.roughness(state);
        return state[DEPTH] > water.dry ? water.gravity * roughness * roughness * inverse * inverse * root : 0;
    }

    private double discharge(double[] state) {
        double squared = 0;
        for (int axis = 0; axis < water.dimension(); axis++) {
            squared += state[DISCHARGE + axis] * state[DISCHARGE + axis];
        }
        return Math.sqrt(squared);
    }

    /** Newton's method from {@code x^(-5/16)}. Unlike {@link Math#cbrt}, it becomes vector code. */
    static double inverseCubeRoot(double x) {
        double fourthRoot = Math.sqrt(Math.sqrt(x));
        double root = 1 / (fourthRoot * Math.sqrt(Math.sqrt(fourthRoot)));
        double third = x * (1.0 / 3);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            root *= 4.0 / 3 - third * root * (root * root);
        }
        return root;
    }

    /**
     * Takes what the ground can, with its momentum. Half the dry depth stays: the blends of a Runge-Kutta method would otherwise shrink a
     * film by a factor in each step, down to subnormal numbers, on which processors are slow.
     */
    private void infiltrate(double[] state, double step) {
        double depth = state[DEPTH];
        if (infiltration >= 0 && depth > water.dry) {
            state[DEPTH] = Math.max(0.5 * water.dry, depth - step * state[infiltration]);
            for (int axis = 0; axis < water.dimension(); axis++) {
                state[DISCHARGE + axis] *= state[DEPTH] / depth;
            }
        }
    }
}
