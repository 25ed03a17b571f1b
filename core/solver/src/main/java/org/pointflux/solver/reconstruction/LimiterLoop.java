package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.Limiter;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;

/**
 * Multiplies one variable's gradients by the limiter's factors. A limiter that can be compiled becomes part of the
 * {@link GradientLoop}. Any other runs here, so that it does not slow that loop down too.
 */
final class LimiterLoop extends Loop {
    private final Limiter limiter;
    private final Operand arguments;
    private final Operand gradient;

    LimiterLoop(Limiter limiter, int dimension, int stride) {
        this.limiter = limiter;
        arguments = input(Gradients.ARGUMENTS, stride);
        gradient = updated(dimension, ANY_STRIDE);
    }

    /** Where the factor is negative, or it or the gradient is NaN, the slope is 0. */
    static void limit(Limiter limiter, double[] of, double[] gradient) {
        double factor = limiter.factor(
                of[Gradients.RISE],
                of[Gradients.FALL],
                of[Gradients.ABOVE],
                of[Gradients.BELOW],
                of[Gradients.TOLERANCE]);
        double kept = factor > 0 ? factor : 0;
        for (int axis = 0; axis < gradient.length; axis++) {
            double slope = gradient[axis] * kept;
            gradient[axis] = Double.isNaN(slope) ? 0 : slope;
        }
    }

    void apply(int from, int to, int variable, Columns table, double[][] slopes, int first) {
        arguments.at(table, variable * Gradients.BATCH + from);
        gradient.at(slopes, variable * gradient.values.length, first + from);
        run(to - from);
    }

    @Override
    protected void body() {
        limit(limiter, arguments.values, gradient.values);
    }
}
