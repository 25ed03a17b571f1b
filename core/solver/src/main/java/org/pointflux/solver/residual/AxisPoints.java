package org.pointflux.solver.residual;

import java.util.stream.Stream;
import org.pointflux.api.physics.Columns;
import org.pointflux.linear.block.BlockMatrix;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Axis;
import org.pointflux.solver.problem.Problem;

/**
 * Holds vectors along the axis of a body of revolution. A cell there is a whole disc, on which radial forces cancel. So its
 * radial momentum only decays, as fast as a step allows: a zero stays exactly zero, and an implicit marcher still has an
 * equation for it. Without an axis this does nothing. All threads share it.
 */
final class AxisPoints {
    private final int variables;
    private final int[] transverse;

    /** For each tile, the slots of its points on the axis. */
    private final int[][] slots;

    /** The spectral radius of each in the latest evaluation, which is its volume times the rate of the decay. */
    private final double[][] radii;

    AxisPoints(Problem problem, Layout layout) {
        variables = problem.variables();
        transverse = problem.operators().isRevolved() ? Axis.transverseComponents(problem.law()) : new int[0];
        slots = layout.axisSlots();
        radii = Stream.of(slots).map(ofTile -> new double[ofTile.length]).toArray(double[][]::new);
    }

    /** Replaces those equations in a tile's complete residual. */
    void hold(Tile tile, double[][] state, Columns residual) {
        for (int i = 0; i < slots[tile.index].length; i++) {
            int slot = slots[tile.index][i];
            double radius = residual.get(variables, slot - tile.firstSlot);
            radii[tile.index][i] = radius;
            for (int k : transverse) {
                residual.set(k, slot - tile.firstSlot, -radius * state[k][slot]);
            }
        }
    }

    /** Replaces them in a tile's rows of {@code -dR/du}. */
    void hold(Tile tile, BlockMatrix jacobian) {
        for (int i = 0; i < slots[tile.index].length; i++) {
            for (int k : transverse) {
                jacobian.decouple(slots[tile.index][i], k, radii[tile.index][i]);
            }
        }
    }
}
