package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The work of one stage on one group of points. See {@link TileRows} for its <em>rows</em>.
 */
final class Tile {
    final int index;
    final int firstSlot;
    final int size;
    final int rows;
    final Segments allRows;
    final Segments ownRows;
    final TileEdges edges;
    final TileFace[] faces;

    /** Whether it reads copies of other ranks' points. */
    final boolean onBorder;

    /** None at first order. */
    final SlopeGroup[] groups;

    Tile(int index, Partition partition, int[] slotOfRow, TileEdges edges, TileFace[] faces, SlopeGroup[] groups) {
        this.groups = groups;
        this.index = index;
        this.firstSlot = partition.starts[index];
        this.size = partition.starts[index + 1] - firstSlot;
        this.rows = slotOfRow.length;
        this.allRows = new Segments(slotOfRow, slot -> true);
        this.ownRows = new Segments(slotOfRow, slot -> slot >= firstSlot && slot < firstSlot + size);
        this.edges = edges;
        this.faces = faces;
        this.onBorder = IntStream.concat(
                        Arrays.stream(slotOfRow), Stream.of(faces).mapToInt(face -> face.partnerSlot))
                .anyMatch(slot -> slot >= partition.ownPoints());
    }

    /** Whether so many edges are loose that it pays to copy the rows into {@link Records}. */
    boolean isMostlyLoose() {
        return edges.looseLeft.length > 1.5 * rows;
    }
}
