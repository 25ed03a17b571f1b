package org.pointflux.solver.layout;

import org.pointflux.solver.kernel.Kernel;
import org.pointflux.solver.problem.Problem;

/** One thread's copy of the states in a tile's rows, with the kernel that completes them. */
public final class TileBuffer {
    public final Kernel kernel;
    public final RowTable states;

    public TileBuffer(Problem problem, Layout layout) {
        kernel = new Kernel(problem);
        states = new RowTable(problem.law().stateSize(), layout.capacity());
    }

    /** Copies a tile's states from arrays by slot, and derives pressure and the like once for each point. */
    public void load(Tile tile, double[][] state) {
        states.load(tile, state);
        kernel.derive(tile.paddedRows(), states.columns);
    }
}
