package org.pointflux.solver.layout;

import org.pointflux.api.physics.Columns;

/** A cursor over a tile's edges, which stands on one block of them at a time. */
public final class EdgeBlock {
    public final EdgeEndpoints left = new EdgeEndpoints();
    public final EdgeEndpoints right = new EdgeEndpoints();

    /** A window on the block's rows of {@link TileEdges#geometry}. */
    public final Columns geometry = Columns.allocate(0, 0);

    private int count;
    private int place;

    /** Moves to one of a tile's blocks. They must be visited in order, from the first. */
    public void moveTo(TileEdges edges, int block) {
        int at = 3 * block;
        boolean gathered = edges.blocks[at] == TileEdges.GATHERED;
        place = block == 0 ? 0 : place + count;
        count = edges.blocks[at + 2];
        left.moveTo(gathered ? edges.gatheredLeft : null, edges.blocks[gathered ? at + 1 : at], count);
        right.moveTo(gathered ? edges.gatheredRight : null, edges.blocks[at + 1], count);
        geometry.moveTo(edges.geometry, place);
    }

    /** The number of edges, which is a multiple of {@link Columns#ROWS}. */
    public int count() {
        return count;
    }

    /** The place of the block's first edge among the tile's. */
    public int place() {
        return place;
    }
}
