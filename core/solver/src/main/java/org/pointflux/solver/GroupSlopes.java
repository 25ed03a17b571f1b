package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.physics.ConservationLaw;

/** One thread's scratch space for the slopes of a {@link SlopeGroup}. A <em>lane</em> is one of the group's points. */
final class GroupSlopes {
    private static final int SIZE = SlopeGroup.SIZE;

    /** For each sloped variable: its value in each of the group's rows, and what {@link Lanes#slopes} found. */
    final double[][] values;

    final double[][] slopes;

    /** The sloped variables that must be positive, such as a density, a pressure or a depth. */
    final int[] positive;

    final int dimension;

    GroupSlopes(Problem problem, int mostRows) {
        ConservationLaw law = problem.law();
        dimension = law.dimension();
        values = new double[problem.stored()][mostRows];
        slopes = new double[problem.stored()][Lanes.BELOW + SIZE];
        positive = IntStream.range(0, problem.variables())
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

    /** How far the highest neighbour lies above a point; never negative. */
    double above(int variable, int lane) {
        return slopes[variable][Lanes.ABOVE + lane];
    }

    /** How far the lowest neighbour lies below it; never negative. */
    double below(int variable, int lane) {
        return -slopes[variable][Lanes.BELOW + lane];
    }

    /** The greatest value over the least, among a point and its neighbours. */
    double contrast(int variable, int lane) {
        return (values[variable][lane] + above(variable, lane)) / (values[variable][lane] - below(variable, lane));
    }

    /**
     * Whether any positive variable has more than a contrast at any point. It needs no division, and spares most
     * groups more work.
     */
    boolean hasContrast(double least) {
        for (int k : positive) {
            double[] own = values[k];
            double[] found = slopes[k];
            for (int lane = 0; lane < SIZE; lane++) {
                if (own[lane] + found[Lanes.ABOVE + lane] > least * (own[lane] + found[Lanes.BELOW + lane])) {
                    return true;
                }
            }
        }
        return false;
    }

    void scale(int variable, int lane, double factor) {
        for (int axis = 0; axis < dimension; axis++) {
            slopes[variable][axis * SIZE + lane] *= factor;
        }
    }
}
