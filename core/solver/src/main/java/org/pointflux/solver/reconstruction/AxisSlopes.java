package org.pointflux.solver.reconstruction;

import java.util.stream.IntStream;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Axis;
import org.pointflux.solver.problem.Problem;

/**
 * Gives the points on the axis of a body of revolution the slopes that symmetry allows. Scalars and axial components have
 * none across the axis, and radial components none along it. A fit to the neighbours, which all lie on one side, would
 * take the curvature for a slope.
 */
final class AxisSlopes {
    private final int[][] slots;

    /** The columns of the slopes that vanish. */
    private final int[] vanishing;

    /** Takes the places, among the law's variables, of those that have slopes. */
    AxisSlopes(Problem problem, Layout layout, int[] variables) {
        slots = layout.axisSlots();
        int[] radial = problem.operators().isRevolved() ? Axis.transverseComponents(problem.law()) : new int[0];
        vanishing = IntStream.range(0, variables.length)
                .map(k -> 2 * k + (IntStream.of(radial).anyMatch(other -> other == variables[k]) ? 0 : 1))
                .toArray();
    }

    /** Takes the slopes by slot, for each sloped variable and axis. */
    void apply(Tile tile, double[][] slopes) {
        for (int slot : slots[tile.index]) {
            for (int column : vanishing) {
                slopes[column][slot] = 0;
            }
        }
    }
}
