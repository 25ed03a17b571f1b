package org.pointflux.solver.residual;

import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;

/** How fast boundaries and the explicit source add the first conserved variable to each tile, as of its latest evaluation. */
public final class MassSupply {
    private final double[] net;
    private final double[] gross;
    private final boolean[] open;

    MassSupply(int tiles) {
        net = new double[tiles];
        gross = new double[tiles];
        open = new boolean[tiles];
    }

    /** What enters less what leaves. */
    public double net(Tile tile) {
        return net[tile.index];
    }

    /** What enters. Periodic sides only pass it on, and walls have only round-off, so neither counts here. */
    public double gross(Tile tile) {
        return gross[tile.index];
    }

    /** Whether any is added or removed by the source, or at a face that is neither a wall nor periodic. */
    boolean isOpen(Tile tile) {
        return open[tile.index];
    }

    /** Starts a tile's sums with its boundary faces. */
    void setFaces(Tile tile, BoundaryFluxes fluxes) {
        double all = 0;
        double entering = 0;
        boolean crosses = false;
        for (TileFace face : tile.faces) {
            double inflow = face.isFirstPiece ? -fluxes.at(face.index, 0) : 0;
            all += inflow;
            crosses |= inflow != 0 && face.partnerSlot < 0 && !face.condition.isWall();
            entering += inflow > 0 && face.partnerSlot < 0 && !face.condition.isWall() ? inflow : 0;
        }
        open[tile.index] = crosses;
        net[tile.index] = all;
        gross[tile.index] = entering;
    }

    /** Adds a column with a rate for each of the tile's points. */
    void addPoints(Tile tile, Columns rates) {
        double all = 0;
        double entering = 0;
        for (int i = 0; i < tile.size; i++) {
            all += rates.get(0, i);
            entering += Math.max(0, rates.get(0, i));
        }
        open[tile.index] |= all != 0 || entering != 0;
        net[tile.index] += all;
        gross[tile.index] += entering;
    }
}
