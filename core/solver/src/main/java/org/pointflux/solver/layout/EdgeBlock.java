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

    /** Where this block and the next begin, and the geometry of all the tile's blocks. */
    private int wholePlace;

    private int nextPlace;

    private Columns allGeometry = geometry;

    /** Moves to one of a tile's blocks. They must be visited in order, from the first. */
    public void moveTo(TileEdges edges, int block) {
        int at = 3 * block;
        boolean gathered = edges.blocks[at] == TileEdges.GATHERED;
        place = block == 0 ? 0 : nextPlace;
        count = edges.blocks[at + 2];
        wholePlace = place;
        nextPlace = place + count;
        if (block == 0) {
            allGeometry = edges.geometry;
        }
        left.moveTo(gathered ? edges.gatheredLeft : null, edges.blocks[gathered ? at + 1 : at], count);
        right.moveTo(gathered ? edges.gatheredRight : null, edges.blocks[at + 1], count);
        geometry.moveTo(edges.geometry, place);
    }

    /** Stands on only some of the block's edges: from one place in the whole block up to another. Both are multiples of {@link Columns#ROWS}. */
    public void narrow(int from, int to) {
        int shift = wholePlace + from - place;
        if (shift == 0 && count == to - from) {
            return;
        }
        place += shift;
        count = to - from;
        left.moveTo(left.listed(), left.first() + shift, count);
        right.moveTo(right.listed(), right.first() + shift, count);
        geometry.moveTo(allGeometry, place);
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
