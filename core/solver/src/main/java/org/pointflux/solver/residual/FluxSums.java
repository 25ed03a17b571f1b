package org.pointflux.solver.residual;

import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeEndpoints;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowSlotMap;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/**
 * For each row of a tile, the sum of area times flux over its faces, then that of area times wave speed, and with diffusion
 * its part of the spectral radius. The two
 * ends of edges have separate tables. Otherwise a run would read what it has just written one lane further on, which
 * stalls a processor.
 */
final class FluxSums {
    /** For the left ends of edges, and for boundary faces. */
    final Columns leaving;

    final Columns entering;

    private final int variables;
    private final int width;

    /** The first of the spare rows, which take what is then added to listed rows. */
    private final int spare;

    /** Java copies a short stretch several times as fast as it fills one. */
    private final double[] zeros;

    private final Scatter scatter;
    private final Total total;

    FluxSums(Problem problem, Layout layout, Kernels kernels) {
        variables = problem.variables();
        width = variables + (problem.law().diffusion().isPresent() ? 2 : 1);
        spare = RowTable.firstRow(RowTable.Block.LEFT, layout.capacity());
        leaving = layout.table(width);
        entering = layout.table(width);
        zeros = new double[layout.capacity()];
        scatter = kernels.own(width, () -> new Scatter(width, layout.stride()));
        total = kernels.own(width, () -> new Total(variables, width, layout.stride()));
    }

    void clear(Tile tile) {
        clear(0, tile.paddedRows());
    }

    /** Points two windows at where a block's edges are to be added: the rows of a run, or else cleared spare rows. */
    void open(EdgeBlock block, Columns left, Columns right) {
        if (block.left.listed() == null) {
            left.moveTo(leaving, block.left.first());
            right.moveTo(entering, block.right.first());
        } else {
            openSpare(block.count(), left, right);
        }
    }

    void openSpare(int count, Columns left, Columns right) {
        clear(spare, count);
        left.moveTo(leaving, spare);
        right.moveTo(entering, spare);
    }

    /** Moves what was added to the spare rows, if those were used, to the rows of the edges' ends. */
    void close(EdgeBlock block) {
        int[] lefts = block.left.listed();
        int[] rights = block.right.listed();
        if (lefts != null && rights != null) {
            scatter.add(lefts, block.left, leaving, spare);
            scatter.add(rights, block.right, entering, spare);
        }
    }

    /**
     * Adds the area times wave speed of a row's boundary faces, once its edges are summed. Of the two together, it counts
     * the edges' part, and at least half.
     */
    void addRelaxedRadius(int row, double ofBoundary) {
        int radius = variables;
        double ofEdges = leaving.get(radius, row) + entering.get(radius, row);
        leaving.set(radius, row, leaving.get(radius, row) + Math.max(0, 0.5 * (ofBoundary - ofEdges)));
    }

    /** Copies some rows of the waves' columns from one table of sums to the same rows of another. */
    void copy(int first, int count, Columns from, Columns to) {
        for (int k = 0; k <= variables; k++) {
            System.arraycopy(from.array(), from.start(k) + first, to.array(), to.start(k) + first, count);
        }
    }

    /** Gives the tile's own points, in the order of their slots, what flows into them and their spectral radius. */
    void total(Tile tile, Columns residual) {
        RowSlotMap own = tile.ownRows;
        for (int s = 0; s < own.rows.length; s++) {
            // Each stretch is rounded up to whole vectors, and the next one overwrites the excess.
            total.in.at(entering, own.rows[s]);
            total.out.at(leaving, own.rows[s]);
            total.find(ColumnTables.padded(own.lengths[s]), residual, own.slots[s] - tile.firstSlot);
        }
    }

    private void clear(int first, int count) {
        for (int k = 0; k < width; k++) {
            int start = leaving.start(k) + first;
            System.arraycopy(zeros, 0, leaving.array(), start, count);
            System.arraycopy(zeros, 0, entering.array(), start, count);
        }
    }

    private static final class Scatter extends Loop {
        private final Operand source;
        private final Operand target;

        Scatter(int width, int stride) {
            source = input(width, stride);
            target = listedSum(width, stride);
        }

        void add(int[] rows, EdgeEndpoints ends, Columns table, int spare) {
            source.at(table, spare);
            target.at(table, 0);
            list(rows, ends.first());
            run(ends.count());
        }

        @Override
        protected void body() {
            System.arraycopy(source.values, 0, target.values, 0, source.values.length);
        }
    }

    private static final class Total extends Loop {
        final Operand in;
        final Operand out;
        private final Operand net;

        private final int radius;

        Total(int variables, int width, int stride) {
            radius = variables;
            in = input(width, stride);
            out = input(width, stride);
            net = output(width, stride);
        }

        void find(int count, Columns residual, int row) {
            net.at(residual, row);
            run(count);
        }

        @Override
        protected void body() {

            for (int k = 0; k < radius; k++) {
                net.values[k] = in.values[k] - out.values[k];
            }
            net.values[radius] = in.values[radius] + out.values[radius];
            if (net.values.length > radius + 1) {
                net.values[radius + 1] = in.values[radius + 1] + out.values[radius + 1];
                net.values[radius] += net.values[radius + 1];
            }
        }
    }
}
