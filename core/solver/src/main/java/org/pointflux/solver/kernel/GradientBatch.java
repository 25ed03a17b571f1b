package org.pointflux.solver.kernel;

import org.pointflux.api.physics.Limiter;

/** One variable's gradients at {@value #SIZE} points, with what a limiter needs to know. A <em>lane</em> is one of the points. */
public final class GradientBatch {
    public static final int SIZE = 32;

    // Where each part of the numbers begins, after the gradients along up to three axes.
    static final int ABOVE = 3 * SIZE;
    static final int BELOW = 4 * SIZE;
    static final int RISE = 5 * SIZE;
    static final int FALL = 6 * SIZE;
    static final int TOLERANCE = 7 * SIZE;
    static final int FACTOR = 8 * SIZE;

    /** The variable at each point, and then, link after link, at each point's neighbour. */
    public final double[] values;

    /** The gradients, axis after axis, and then the other parts. One array spares the loops some bounds checks. */
    final double[] numbers = new double[FACTOR + SIZE];

    /** Takes the most neighbours that a point has. */
    public GradientBatch(int mostLinks) {
        values = new double[(1 + mostLinks) * SIZE];
    }

    public double gradient(int axis, int lane) {
        return numbers[axis * SIZE + lane];
    }

    public void setGradient(int axis, int lane, double value) {
        numbers[axis * SIZE + lane] = value;
    }

    /** Copies the gradients of the first points along one axis. */
    public void copyGradients(int axis, int count, double[] target, int at) {
        System.arraycopy(numbers, axis * SIZE, target, at, count);
    }

    /** How far the highest neighbour lies above a point; never negative. */
    public double above(int lane) {
        return numbers[ABOVE + lane];
    }

    /** How far the lowest neighbour lies below a point; never negative. */
    public double below(int lane) {
        return -numbers[BELOW + lane];
    }

    /** Asks a limiter for each point's factor, which {@link Lanes#scaleGradients} then applies. */
    public void findFactors(Limiter limiter) {
        double[] n = numbers;
        for (int lane = 0; lane < SIZE; lane++) {
            // A plain minus would make -0.0 of a zero, and a limiter that divides by it would get the wrong infinity.
            double below = 0.0 - n[BELOW + lane];
            n[FACTOR + lane] =
                    limiter.factor(n[RISE + lane], -n[FALL + lane], n[ABOVE + lane], below, n[TOLERANCE + lane]);
        }
    }
}
