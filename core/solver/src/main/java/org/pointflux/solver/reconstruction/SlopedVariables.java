package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.problem.Problem;

/** One thread's copy of the variables that are reconstructed, in a tile's rows; see {@code ConservationLaw.toSloped}. */
final class SlopedVariables {
    /** The variables, and then room for the slope of each along each axis. */
    final RowTable table;

    private final TileBuffer buffer;
    private final @Nullable Blanking blanking;

    SlopedVariables(Problem problem, Layout layout, Kernels kernels, TileBuffer buffer) {
        this.buffer = buffer;
        int variables = problem.stored();
        table = new RowTable(variables * (1 + problem.dimension()), layout, kernels);
        blanking = problem.law().mayRunDry()
                ? kernels.own(variables, () -> new Blanking(variables, layout.stride()))
                : null;
    }

    /** Fills the thread's buffer with a tile's states, and converts them. */
    void load(Tile tile, double[][] state) {
        buffer.load(tile, state);
        buffer.law.toSloped(tile.paddedRows(), buffer.states.columns, table.columns);
    }

    /** Sets dry points to NaN, which zeroes their slopes and those of every point that has one as a neighbour. */
    void blankDryPoints(Tile tile, double dryBelow) {
        if (blanking != null) {
            blanking.apply(tile.paddedRows(), table.columns, dryBelow);
        }
    }

    private static final class Blanking extends Loop {
        private final Operand sloped;
        private final Operand dry = uniform(1);

        Blanking(int variables, int stride) {
            sloped = updated(variables, stride);
        }

        void apply(int count, Columns table, double dryBelow) {
            sloped.at(table, 0);
            set(dry, 0, dryBelow);
            run(count);
        }

        @Override
        protected void body() {
            if (sloped.values[0] <= dry.values[0]) {
                Arrays.fill(sloped.values, Double.NaN);
            }
        }
    }
}
