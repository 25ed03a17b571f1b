package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.physics.ConservationLaw;

/**
 * Lowers limited slopes further, in the two places where the limiter alone does not hold a point in bounds.
 *
 * <p>A boundary point lies on the rim of its cell, with neighbours on one side only, so its slope toward them is never
 * limited. That slope fades out where the flow is rough. And beside a vacuum or dry land, a face with its neighbour's
 * density and its own point's pressure has a runaway wave speed, so all slopes fade out there.
 *
 * <p>The measure is the <em>contrast</em>: the greatest value over the least, among a point and its neighbours, of any
 * variable that must be positive. It acts on all variables together, or the faces' states would not fit each other. A
 * variable that jumps by much of its whole range also loses its own slope across the boundary, which serves laws
 * without a positive variable.
 */
final class Flattening {
    private static final int SIZE = SlopeGroup.SIZE;

    /**
     * Of the contrast. Lower values cost accuracy on coarse clouds; from 1.5 on, the peak of Noh's implosion and the speeds
     * beside a vacuum begin to rise.
     */
    private static final Fade ACROSS_BOUNDARY = new Fade(1.3, 1.6);

    private static final Fade EVERYWHERE = new Fade(3, 6);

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
    private final int[] positive;
    private final double[] contrast = new double[SIZE];

    Flattening(Problem problem) {
        ConservationLaw law = problem.law();
        ownJump = problem.localSteps() ? STEADY_OWN_JUMP : OWN_JUMP;
        dimension = law.dimension();
        positive = IntStream.range(0, law.conserved().size())
                .filter(k -> (k == 0 && law.mayRunDry()) || (admits(law, -1) && !admits(law, k)))
                .toArray();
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
        Arrays.fill(contrast, 1);
        boolean steep = false;
        for (int k : positive) {
            for (int lane = 0; lane < SIZE; lane++) {
                double greatest = values[k][lane] + slopes[k][Lanes.ABOVE + lane];
                double least = values[k][lane] + slopes[k][Lanes.BELOW + lane];
                if (greatest > ACROSS_BOUNDARY.from() * least) {
                    contrast[lane] = Math.max(contrast[lane], greatest / least);
                    steep |= contrast[lane] > EVERYWHERE.from();
                }
            }
        }
        for (int lane : group.boundaryLanes) {
            double kept = ACROSS_BOUNDARY.kept(contrast[lane]);
            for (int k = 0; k < slopes.length; k++) {
                double jump = Math.max(slopes[k][Lanes.ABOVE + lane], -slopes[k][Lanes.BELOW + lane]);
                flattenAcross(group.normals[lane], 1 - kept * ownJump.kept(jump / ranges[k]), slopes[k], lane);
            }
        }
        for (int lane = 0; steep && lane < SIZE; lane++) {
            double kept = EVERYWHERE.kept(contrast[lane]);
            for (double[] slope : slopes) {
                for (int axis = 0; axis < dimension; axis++) {
                    slope[axis * SIZE + lane] *= kept;
                }
            }
        }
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
