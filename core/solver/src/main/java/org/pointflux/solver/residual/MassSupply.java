package org.pointflux.solver.residual;

import java.util.Arrays;
import org.pointflux.solver.problem.Problem;

import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;

/** How fast boundaries and the explicit source add the first conserved variable to each tile, as of its latest evaluation. */
public final class MassSupply {
    public final Accounts accounts;

    private final double[][] byAccount;
    private final double[] net;
    private final double[] gross;
    private final boolean[] open;

    MassSupply(Problem problem, int tiles) {
        accounts = new Accounts(problem);
        byAccount = new double[tiles][2 * accounts.names.size()];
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

    /** For each of the {@link #accounts}, what enters and then what leaves. */
    public double[] byAccount(Tile tile) {
        return byAccount[tile.index];
    }

    /** Whether any is added or removed by the source, or at a face that is neither a wall nor periodic. */
    boolean isOpen(Tile tile) {
        return open[tile.index];
    }

    void clear(Tile tile) {
        open[tile.index] = false;
        net[tile.index] = 0;
        gross[tile.index] = 0;
        Arrays.fill(byAccount[tile.index], 0);
    }

    void addFaces(Tile tile, BoundaryFluxes fluxes) {
        double all = 0;
        double entering = 0;
        boolean crosses = false;
        for (TileFace face : tile.faces) {
            double inflow = face.isFirstPiece ? -fluxes.at(face.index, 0) : 0;
            all += inflow;
            book(tile, accounts.ofFace(face), inflow > 0 ? inflow : 0, inflow < 0 ? -inflow : 0);
            crosses |= inflow != 0 && face.partnerSlot < 0 && !face.condition.isWall();
            entering += inflow > 0 && face.partnerSlot < 0 && !face.condition.isWall() ? inflow : 0;
        }
        open[tile.index] |= crosses;
 net[tile.index] += all;
 gross[tile.index] += entering;
    }

    /** Adds a column with a rate for each of the tile's points. */
    void addPoints(Tile tile, int account, Columns rates) {
        double entering = 0;
        double leaving = 0;
        for (int i = 0; i < tile.size; i++) {
            double rate = rates.get(0, i);
            if (rate > 0) {
                entering += rate;
            } else {
                leaving -= rate;
            }
        }
        add(tile, account, entering, leaving);
    }

    void add(Tile tile, int account, double entering, double leaving) {
        open[tile.index] |= entering != 0 || leaving != 0;
        net[tile.index] += entering - leaving;
        gross[tile.index] += entering;
        book(tile, account, entering, leaving);
    }

    private void book(Tile tile, int account, double entering, double leaving) {
        if (account != Accounts.NONE) {
            byAccount[tile.index][2 * account] += entering;
            byAccount[tile.index][2 * account + 1] += leaving;
        }
    }
}
