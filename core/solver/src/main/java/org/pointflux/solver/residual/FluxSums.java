package org.pointflux.solver.residual;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.Lanes;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeEndpoints;
import org.pointflux.solver.layout.InterleavedTable;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowSlotMap;
import org.pointflux.solver.layout.Tile;

/**
 * For each row of a tile, the sum of area times flux over its faces, and then that of area times wave speed. The two
 * ends of edges have separate tables. Otherwise a run would read what it has just written one lane further on, which
 * stalls a processor.
 */
final class FluxSums {
    /** For the left ends of edges, and for boundary faces. */
    final Columns leaving;

    private final Columns entering;
    private final int variables;
    private final Lanes lanes;

    /** What enters less what leaves along gathered edges, where they are many. Using it changes the order of the sums. */
    private final InterleavedTable gathered;

    private final boolean fixedOrder;
    private boolean mostlyGathered;

    FluxSums(int variables, Layout layout, Lanes lanes) {
        this.variables = variables;
        this.lanes = lanes;
        fixedOrder = layout.options.fixedSumOrder();
        leaving = Columns.allocate(variables + 1, layout.capacity());
        entering = Columns.allocate(variables + 1, layout.capacity());
        gathered = new InterleavedTable(variables + 1, fixedOrder ? 0 : layout.capacity());
    }

    /** The sums at one end of the edges in a block. */
    final class Side {
        /** Where to add, between {@link #open} and {@link #close}. */
        final Columns window = Columns.allocate(0, 0);

        private final Columns scratch = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
        private final EdgeEndpoints ends;
        private final Columns table;

        private Side(EdgeEndpoints ends, Columns table) {
            this.ends = ends;
            this.table = table;
        }

        /** Points the window at the rows of a run, or else at cleared scratch space. */
        void open(int count) {
            if (ends.listed() == null) {
                window.moveTo(table, ends.first());
                return;
            }
            for (int k = 0; k <= variables; k++) {
                lanes.clear(count, scratch.array(), scratch.start(k));
            }
            window.moveTo(scratch, 0);
        }

        /** Scatters what was added to the scratch space, if that was used. */
        void close(int count) {
            int[] listed = ends.listed();
            if (listed != null && mostlyGathered) {
                gathered.scatter(count, listed, ends.first(), scratch, table == leaving ? -1 : 1);
            } else if (listed != null) {
                scatter(count, listed, ends.first());
            }
        }

        private void scatter(int count, int[] listed, int first) {
            double[] sums = table.array();
            for (int k = 0; k <= variables; k++) {
                int start = table.start(k);
                for (int e = 0; e < count; e++) {
                    sums[start + listed[first + e]] += scratch.get(k, e);
                }
            }
        }
    }

    Side left(EdgeBlock block) {
        return new Side(block.left, leaving);
    }

    Side right(EdgeBlock block) {
        return new Side(block.right, entering);
    }

    void clear(Tile tile) {
        mostlyGathered = tile.isMostlyGathered() && !fixedOrder;
        for (int k = 0; k <= variables; k++) {
            lanes.clear(tile.paddedRows(), leaving.array(), leaving.start(k));
            lanes.clear(tile.paddedRows(), entering.array(), entering.start(k));
        }
    }

    /** Gives the tile's own points, in the order of their slots, what flows into them and their spectral radius. */
    void total(Tile tile, Columns residual) {
        if (mostlyGathered) {
            gathered.drain(tile.rows, entering);
        }
        RowSlotMap own = tile.ownRows;
        for (int k = 0; k <= variables; k++) {
            // Each stretch is rounded up to whole vectors, and the next one overwrites the excess.
            for (int s = 0; s < own.rows.length; s++) {
                lanes.combine(
                        ColumnTables.padded(own.lengths[s]),
                        entering.array(),
                        leaving.array(),
                        entering.start(k) + own.rows[s],
                        k < variables ? -1 : 1,
                        residual.array(),
                        residual.start(k) + own.slots[s] - tile.firstSlot);
            }
        }
    }
}
