package org.pointflux.solver.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.ColumnTables;

/** A compact group of points with their edges and boundary faces: what one thread works on at a time. */
public final class Tile {
    public final int index;

    /** Its own points have the {@link #size} slots from this one on. */
    public final int firstSlot;

    public final int size;

    /** The number of its own points and their neighbours in other tiles. */
    public final int rows;

    public final RowSlotMap allRows;
    public final RowSlotMap ownRows;
    public final TileEdges edges;
    public final TileFace[] faces;

    /** Whether it reads copies of other ranks' points, and so must wait for the halo exchange. */
    public final boolean readsHalo;

    Tile(int index, Tiling tiling, int[] slotOfRow, TileEdges edges, TileFace[] faces) {
        this.index = index;
        this.firstSlot = tiling.starts[index];
        this.size = tiling.starts[index + 1] - firstSlot;
        this.rows = slotOfRow.length;
        this.allRows = new RowSlotMap(slotOfRow, slot -> true);
        this.ownRows = new RowSlotMap(slotOfRow, slot -> slot >= firstSlot && slot < firstSlot + size);
        this.edges = edges;
        this.faces = faces;
        this.readsHalo = IntStream.concat(
                        Arrays.stream(slotOfRow), Stream.of(faces).mapToInt(face -> face.partnerSlot))
                .anyMatch(slot -> slot >= tiling.ownPoints());
    }

    /** The rows that its loops touch. Runs are padded to whole vectors, and so reach past the last point. */
    public int paddedRows() {
        return ColumnTables.padded(rows) + Columns.ROWS;
    }

    /** Whether a slot is that of one of its own points. */
    public boolean owns(int slot) {
        return slot >= firstSlot && slot < firstSlot + size;
    }
}
