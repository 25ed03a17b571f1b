package org.pointflux.solver;

/**
 * The work of one stage on one group of points. Its <em>rows</em> are those points and their neighbours in other
 * tiles, in the order of the cloud.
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
    }
}
