package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.problem.Problem;

/** One thread's copy of the variables that are reconstructed, in a tile's rows; see {@link ConservationLaw#toSloped}. */
final class SlopedVariables {
    final RowTable table;

    private final TileBuffer buffer;
    private final int variables;
    private final boolean mayRunDry;

    SlopedVariables(Problem problem, Layout layout, TileBuffer buffer) {
        this.buffer = buffer;
        variables = problem.stored();
        mayRunDry = problem.law().mayRunDry();
        table = new RowTable(variables, layout.capacity());
    }

    /** Fills the thread's buffer with a tile's states, and converts them. */
    void load(Tile tile, double[][] state) {
        buffer.load(tile, state);
        buffer.kernel.toSloped(tile.paddedRows(), buffer.states.columns, table.columns);
        table.nowHolds(tile);
    }

    /** Sets dry points to NaN, which zeroes their slopes and those of every point that has one as a neighbour. */
    void blankDryPoints(Tile tile, double dryBelow) {
        if (!mayRunDry) {
            return;
        }
        for (int row = 0; row < tile.rows; row++) {
            if (table.columns.get(0, row) <= dryBelow) {
                for (int k = 0; k < variables; k++) {
                    table.columns.set(k, row, Double.NaN);
                }
            }
        }
    }
}
