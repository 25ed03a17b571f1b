package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.TileFace;

/** One thread's way from the states at a tile's points to those at its faces. */
public interface FaceStates {
    /** Whether a face simply has its point's state, as at first order. */
    boolean arePointStates();

    /** For each sloped variable and axis, the limited gradients by slot. There are none at first order. */
    double[][] slopes();

    /** Fills the thread's {@link TileBuffer} with a tile's states, and gets ready for that tile's faces. */
    void load(Tile tile, double[][] state);

    /**
     * Points two windows at the complete states on the left and right of a block of edges. Unless they are those of the points, they may be overwritten.
     */
    void atEdges(Tile tile, EdgeBlock block, Columns left, Columns right);

    /** Turns the complete state at a boundary face's own point into the one at that face. */
    void atFace(TileFace face, double[][] state, double[] inside);

    /** Turns the complete state at the point opposite a periodic face into the one at the face there. */
    void atPartner(TileFace face, double[][] state, double[] opposite);
}
