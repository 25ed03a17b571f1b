package org.pointflux.solver.layout;

import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.kernel.LawLoops;
import org.pointflux.solver.problem.Problem;

/** One thread's copy of the states in a tile's rows, with the loops that complete them. */
public final class TileBuffer {
    public final LawLoops law;
    public final RowTable states;
    public final WetRows wet;

    public TileBuffer(Problem problem, Layout layout, Kernels kernels) {
        law = new LawLoops(problem, kernels, layout.stride());
        states = new RowTable(problem.law().stateSize(), layout, kernels);
        wet = new WetRows(problem, layout.capacity());
    }

    /** Copies a tile's states from arrays by slot, and derives pressure and the like once for each point. */
    public void load(Tile tile, double[][] state) {
        states.load(tile, state, 0);
        law.derive(tile.paddedRows(), states.columns);
    }
}
