package org.pointflux.solver;

import org.pointflux.api.physics.Columns;

/**
 * For each row of a tile, what its edges carry, and then their sum of area times wave speed. The two ends of edges have
 * separate tables, so that a run never reads what it has just written a lane further on, which stalls a processor.
 */
final class Sums {
    final Columns leaving;
    final Columns entering;

    private final int variables;
    private final Lanes lanes;

    /** What enters less what leaves along loose edges, where they are many. */
    private final Records loose;

    /** That table would change the order of the sums, which second order fixes; see {@link TileEdges}. */
    private final boolean inOrder;

    private boolean mostlyLoose;

    Sums(Problem problem, int capacity, Lanes lanes) {
        this.variables = problem.variables();
        this.inOrder = problem.sloped();
        this.lanes = lanes;
        leaving = Columns.allocate(variables + 1, capacity);
        entering = Columns.allocate(variables + 1, capacity);
        loose = new Records(variables + 1, inOrder ? 0 : capacity);
    }

    void clear(Tile tile) {
        mostlyLoose = tile.isMostlyLoose() && !inOrder;
        for (int k = 0; k <= variables; k++) {
            lanes.clear(Rows.reach(tile.rows), leaving.array(), leaving.start(k));
            lanes.clear(Rows.reach(tile.rows), entering.array(), entering.start(k));
        }
    }

    /** Adds a block to what leaves some listed rows, or else to what enters them. */
    void scatter(int count, int[] listed, int first, Columns block, boolean leaves) {
        if (mostlyLoose) {
            loose.scatter(count, listed, first, block, leaves ? -1 : 1);
            return;
        }
        Columns table = leaves ? leaving : entering;
        double[] sums = table.array();
        for (int k = 0; k <= variables; k++) {
            int start = table.start(k);
            for (int e = 0; e < count; e++) {
                sums[start + listed[first + e]] += block.get(k, e);
            }
        }
    }

    /** Gives the tile's own points, by slot, what flows into them and their sum of area times wave speed. */
    void total(Tile tile, Columns inflow) {
        if (mostlyLoose) {
            loose.drain(tile.rows, entering);
        }
        Segments own = tile.ownRows;
        for (int k = 0; k <= variables; k++) {
            // Each stretch is rounded up to whole vectors, and the next one overwrites the excess.
            for (int s = 0; s < own.rows.length; s++) {
                lanes.combine(
                        Kernel.padded(own.lengths[s]),
                        entering.array(),
                        leaving.array(),
                        entering.start(k) + own.rows[s],
                        k < variables ? -1 : 1,
                        inflow.array(),
                        inflow.start(k) + own.slots[s] - tile.firstSlot);
            }
        }
    }
}
