package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.Limiter;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;

/** Finds one variable's gradients at a batch of points and all that a limiter needs to know of them, and may limit them too. */
final class GradientLoop extends Loop {
    private final int links;
    private final int dimension;
    private final @Nullable Limiter limiter;

    /** The variable at the point, and then at the neighbour of each link. */
    private final Operand values;

    private final Operand weights;
    private final Operand offsets;

    /** The variable's floor and range, and the fraction; see {@link LimiterTolerance#of}. */
    private final Operand scales = uniform(3);

    /** The limiter's arguments. If it is applied here, only those that later rules read are kept. */
    private final Operand kept;

    private final double[] arguments = new double[Gradients.ARGUMENTS];
    private final Operand gradient;

    /** Positive if the variable's {@link Gradients#contrast} passes {@link Flattening#LEAST_CONTRAST}. */
    private final Operand contrast = tally(1);

    /** If the variable is to stay within its range: its greatest and least value anywhere, and {@link GradientStencil#stretches}. */
    private final Operand extremes;

    private final Operand stretch;

    GradientLoop(int links, int dimension, @Nullable Limiter limiter, boolean keepsRange, int stride) {
        extremes = uniform(keepsRange ? 2 : 0);
        stretch = input(keepsRange ? 1 : 0, ANY_STRIDE);
        this.limiter = limiter;
        this.links = links;
        this.dimension = dimension;
        values = input(1 + links, Gradients.BATCH);
        weights = input(dimension * links, Gradients.BATCH);
        offsets = input(dimension * links, Gradients.BATCH);
        kept = output(limiter == null ? Gradients.ARGUMENTS : Gradients.RISE, stride);
        gradient = output(dimension, ANY_STRIDE);
    }

    void calibrate(int variable, LimiterTolerance tolerance) {
        set(scales, 0, tolerance.floor(variable));
        set(scales, 1, tolerance.range(variable));
        set(scales, 2, tolerance.fraction);
        if (extremes.values.length > 0) {
            set(extremes, 0, tolerance.greatest(variable));
            set(extremes, 1, tolerance.least(variable));
        }
    }

    /** Returns whether the contrast is high enough at any point that it might be flattened. */
    boolean find(
            GradientStencil stencil,
            int from,
            int to,
            int variable,
            Columns gathered,
            Columns table,
            double[][] slopes,
            int first) {
        values.at(0, gathered.array(), gathered.start(variable) + from);
        weights.at(0, stencil.weights, from);
        offsets.at(0, stencil.offsets, from);
        if (stretch.values.length > 0) {
            stretch.at(0, stencil.stretches, from);
        }
        kept.at(table, variable * Gradients.BATCH + from);
        gradient.at(slopes, variable * dimension, first + from);
        run(to - from);
        return contrast.takeGreatest(0) > 0;
    }

    @Override
    protected void body() {
        double own = values.values[0];
        double highest = 0;
        double lowest = 0;
        Arrays.fill(gradient.values, 0);
        for (int link = 0; link < links; link++) {
            double difference = values.values[1 + link] - own;
            highest = highest < difference ? difference : highest;
            lowest = difference < lowest ? difference : lowest;
            for (int axis = 0; axis < dimension; axis++) {
                gradient.values[axis] += difference * weights.values[axis * links + link];
            }
        }
        double rise = Double.MIN_NORMAL;
        double fall = -Double.MIN_NORMAL;
        for (int link = 0; link < links; link++) {
            double change = gradient.values[0] * offsets.values[link];
            for (int axis = 1; axis < dimension; axis++) {
                change += gradient.values[axis] * offsets.values[axis * links + link];
            }
            rise = rise < change ? change : rise;
            fall = change < fall ? change : fall;
        }
        if (extremes.values.length > 0) {
            double factor = withinRange(own, Math.max(rise, -fall));
            for (int axis = 0; axis < dimension; axis++) {
                gradient.values[axis] *= factor;
            }
            rise = Math.max(Double.MIN_NORMAL, factor * rise);
            fall = Math.min(-Double.MIN_NORMAL, factor * fall);
        }
        arguments[Gradients.ABOVE] = highest;
        // A plain minus would make -0.0 of a zero, and a limiter that divides by it would get the wrong infinity.
        arguments[Gradients.BELOW] = 0.0 - lowest;
        arguments[Gradients.RISE] = rise;
        arguments[Gradients.FALL] = -fall;
        arguments[Gradients.TOLERANCE] = LimiterTolerance.of(own, scales.values[0], scales.values[1], scales.values[2]);
        System.arraycopy(arguments, 0, kept.values, 0, kept.values.length);
        if (limiter != null) {
            LimiterLoop.limit(limiter, arguments, gradient.values);
        }
        contrast.values[0] = (own + highest) - Flattening.LEAST_CONTRAST * (own + lowest);
    }

    /**
     * The factor that lets no face differ from its point by more than that point does from the nearer end of the whole range. An
     * Euler step within the limit then stays in that range, whatever the limiter's tolerance and the cell's shape.
     */
    private double withinRange(double own, double change) {
        double room = Math.max(0, Math.min(extremes.values[0] - own, own - extremes.values[1]));
        double needed = change * stretch.values[0];
        return needed > room ? room / needed : 1;
    }
}
