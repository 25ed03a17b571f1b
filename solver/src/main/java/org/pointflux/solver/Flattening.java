package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.physics.ConservationLaw;

/**
 * Lowers limited slopes further, in the two places where the limiter alone does not hold a point in bounds.
 *
 * <p>A boundary point lies on the rim of its cell, with neighbours on one side only, so its slope toward them is never
 * limited. That slope fades out where the flow is rough. And beside a vacuum, a face with its neighbour's
 * density and its own point's pressure has a runaway wave speed, so all slopes fade out there.
 *
 * <p>The measure is the <em>contrast</em>: the greatest value over the least, among a point and its neighbours, of a
 * variable that must be positive. It acts on all variables together, or the faces' states would not fit each other. A
 * variable that jumps by much of its whole range also loses its own slope across the boundary, which serves laws
 * without a positive variable.
 */
final class Flattening {
    private static final int SIZE = SlopeGroup.SIZE;

    /**
     * Of the contrast. Lower values cost accuracy on coarse clouds, and from 1.5 on the peak of Noh's implosion rises.
     */
    private static final Fade ACROSS_BOUNDARY = new Fade(1.3, 1.6);

    /** Of the density's contrast. No shock in air reaches it; twice these values let an expansion take nearly four times the steps of order 1. */
    private static final Fade BESIDE_VACUUM = new Fade(6, 12);

    /**
     * Of a variable's jump to a neighbour, over its range. A wave of 21 points a wavelength stays below it. Toward a steady
     * state no front passes, and the wider one spares an airfoil's nose.
     */
    private static final Fade OWN_JUMP = new Fade(0.15, 0.3);

    private static final Fade STEADY_OWN_JUMP = new Fade(0.3, 0.6);

    /** A factor that falls linearly from 1 to 0 as a measure rises between two values. */
    private record Fade(double from, double to) {
        double kept(double measure) {
            return measure > from ? Math.max(0, (to - measure) / (to - from)) : 1;
        }
    }

    private final int dimension;
    private final Fade ownJump;

    /** Whether the first variable is a density. A depth sets the wave speed by itself, which then cannot run away. */
    private final boolean hasVacuum;

    private final int[] positive;

    Flattening(Problem problem) {
        ConservationLaw law = problem.law();
        ownJump = problem.localSteps() ? STEADY_OWN_JUMP : OWN_JUMP;
        dimension = law.dimension();

        positive = IntStream.range(0, law.conserved().size())
                .filter(k -> (k == 0 && law.mayRunDry()) || (admits(law, -1) && !admits(law, k)))
                .toArray();
        hasVacuum = !law.mayRunDry() && positive.length > 0 && positive[0] == 0;
    }

    /** Whether a law admits the state at rest whose sloped variables are all 1/2, but for one that is 0. */
    private static boolean admits(ConservationLaw law, int vanishing) {
        double[] state = new double[law.stateSize()];
        Arrays.fill(state, 0.5);
        law.momentum().ifPresent(first -> Arrays.fill(state, first, first + law.dimension(), 0));
        if (vanishing >= 0) {
            state[vanishing] = 0;
        }
        law.fromSloped(state);
        law.derive(state);
        return law.violation(state) == ConservationLaw.ADMISSIBLE;
    }

    /**
     * Flattens the slopes of one group.
     *
     * @param values for each sloped variable, its value in each of the group's rows
     * @param slopes for each, what {@link Lanes#slopes} found
     * @param ranges for each, its range in the whole domain
     */
    void apply(SlopeGroup group, double[][] values, double[][] slopes, double[] ranges) {
        for (int lane : group.boundaryLanes) {
            double kept = 1;
            for (int k : positive) {
                kept = Math.min(kept, ACROSS_BOUNDARY.kept(contrast(values[k], slopes[k], lane)));
            }
            for (int k = 0; k < slopes.length; k++) {
                double jump = Math.max(slopes[k][Lanes.ABOVE + lane], -slopes[k][Lanes.BELOW + lane]);
                flattenAcross(group.normals[lane], 1 - kept * ownJump.kept(jump / ranges[k]), slopes[k], lane);
            }
        }
        for (int lane = 0; hasVacuum && lane < SIZE; lane++) {
            double kept = BESIDE_VACUUM.kept(contrast(values[0], slopes[0], lane));
            for (int k = 0; kept < 1 && k < slopes.length; k++) {
                for (int axis = 0; axis < dimension; axis++) {
                    slopes[k][axis * SIZE + lane] *= kept;
                }
            }
        }
    }

    private static double contrast(double[] values, double[] slopes, int lane) {
        return (values[lane] + slopes[Lanes.ABOVE + lane]) / (values[lane] + slopes[Lanes.BELOW + lane]);
    }

    /** Takes a fraction off the part of one point's slope that lies along its normals. */
    private void flattenAcross(double[][] normals, double fraction, double[] slopes, int lane) {
        for (int n = 0; fraction > 0 && n < normals.length; n++) {
            double across = 0;
            for (int axis = 0; axis < dimension; axis++) {
                across += slopes[axis * SIZE + lane] * normals[n][axis];
            }
            for (int axis = 0; axis < dimension; axis++) {
                slopes[axis * SIZE + lane] -= fraction * across * normals[n][axis];
            }
        }
    }
}
