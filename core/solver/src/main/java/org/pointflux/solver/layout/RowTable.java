package org.pointflux.solver.layout;

import java.util.Arrays;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.Kernels;

/**
 * One thread's values for each row of a tile. Below those rows it has {@link Block}s, for what belongs to a block of
 * edges. All such tables have one stride, so a compiled loop serves any of them, and rows and blocks alike.
 */
public final class RowTable {
    /** The uses of the spare rows. Each has as many as a block has edges. */
    public enum Block {
        LEFT(0),
        RIGHT(1),
        LEFT_POINTS(2),
        RIGHT_POINTS(3);

        private final int place;

        Block(int place) {
            this.place = place;
        }
    }

    static final int SPARE_ROWS = Block.values().length * BlockFlux.MOST_EDGES;

    public final Columns columns;

    private final int width;
    private final int capacity;
    private final Gather gather;

    public RowTable(int width, Layout layout, Kernels kernels) {
        this.width = width;
        capacity = layout.capacity();
        columns = layout.table(width);
        gather = Gather.of(kernels, width, layout.stride(), layout.stride());
    }

    /** Fills some columns from arrays by slot. */
    public void load(Tile tile, double[][] bySlot, int firstColumn) {
        for (int k = 0; k < bySlot.length; k++) {
            int start = columns.start(firstColumn + k);
            tile.allRows.load(bySlot[k], columns.array(), start);
            // The rows that only complete a vector repeat the first, and so are admissible if that is.
            Arrays.fill(columns.array(), start + tile.rows, start + tile.paddedRows(), columns.array()[start]);
        }
    }

    /** Points a window at a block's spare rows. */
    public Columns view(Block block, Columns window) {
        return window.moveTo(columns, firstRow(block, capacity));
    }

    /** Points a window at the rows of some edges' ends, or at a copy of them in a block if they are not consecutive. */
    public void view(EdgeEndpoints ends, Block block, Columns window) {
        int[] listed = ends.listed();
        if (listed == null) {
            window.moveTo(columns, ends.first());
        } else {
            gather.copy(ends.count(), columns, listed, ends.first(), view(block, window));
        }
    }

    /** Copies the rows of some edges' ends into a block, and points a window at that. */
    public void copy(EdgeEndpoints ends, Block block, Columns window) {
        if (ends.listed() != null) {
            view(ends, block, window);
            return;
        }
        view(block, window);
        for (int k = 0; k < width; k++) {
            System.arraycopy(
                    columns.array(), columns.start(k) + ends.first(), window.array(), window.start(k), ends.count());
        }
    }

    /** Where a block begins, in a table for tiles of some capacity. */
    public static int firstRow(Block block, int capacity) {
        return capacity + block.place * BlockFlux.MOST_EDGES;
    }
}
