package org.pointflux.solver.march;

import org.pointflux.solver.residual.Accounts;
import org.pointflux.api.physics.Water;

import java.util.Arrays;
import org.pointflux.api.space.Ranks;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.residual.MassSupply;
import org.pointflux.solver.residual.Residual;

/**
 * Integrates over time what boundaries and sources add to the first conserved variable, for the {@link MassBalance}. Each
 * stage counts with the weight that it has in the step, so a conservative scheme agrees with the result to round-off.
 */
final class MassLedger {
    // The entries of a tile's rates, and of their totals. Those of the accounts follow: for each, what enters and then what leaves.
    private static final int NET = 0;
    private static final int GROSS = 1;
    private static final int ACCOUNTS = 2;

    private final MassSupply supply;
    private final Ranks ranks;
    private final Counters counters;

    /** By tile, the rates of the present state. A step that is begun again needs them once more. */
    private final double[][] present;

    /** The same by stage, in the step under way. */
    private final double[][][] stages;

    private final double[] totals;

    /** Opens the books with the state's total, unless the counters come from an earlier run that kept them. */
    MassLedger(Residual residual, int mostStages, double[][] state, double time, Counters counters) {
        this.counters = counters;
        supply = residual.massSupply();
        ranks = residual.problem.ranks();
        totals = new double[ACCOUNTS + 2 * supply.accounts.names.size()];
        present = new double[residual.layout.tiles.length][totals.length];
        stages = new double[mostStages][present.length][totals.length];
        if (counters.suppliedMass == 0) {
            counters.expectedMass = MassBalance.integral(residual, slot -> state[0][slot]);
            counters.suppliedMass = MassBalance.integral(residual, slot -> Math.abs(state[0][slot]));
        }
        if (residual.problem.law() instanceof Water) {
            counters.water = new WaterBooks(residual, state, time, counters.bookmark);
        }
    }

    /** Notes a tile's rates after an evaluation of the present state. */
    void keepPresent(Tile tile) {
        read(tile, present[tile.index]);
    }

    /** Notes a first stage that was made from the kept residual, with the rate of the law's stiff source. */
    void noteFirstStage(Tile tile, double stiffRate) {
        System.arraycopy(present[tile.index], 0, stages[0][tile.index], 0, totals.length);
        addStiffRate(stiffRate, stages[0][tile.index]);
    }

    /** Notes a stage that was made from the tile's latest evaluation. */
    void noteStage(Tile tile, int stage, double stiffRate) {
        read(tile, stages[stage][tile.index]);
        addStiffRate(stiffRate, stages[stage][tile.index]);
    }

    private void read(Tile tile, double[] rates) {
        rates[NET] = supply.net(tile);
        rates[GROSS] = supply.gross(tile);
        System.arraycopy(supply.byAccount(tile), 0, rates, ACCOUNTS, rates.length - ACCOUNTS);
    }

    private void addStiffRate(double rate, double[] rates) {
        rates[NET] += rate;
        rates[GROSS] += Math.max(0, rate);
        if (supply.accounts.infiltration != Accounts.NONE) {
            rates[ACCOUNTS + 2 * supply.accounts.infiltration + (rate > 0 ? 0 : 1)] += Math.abs(rate);
        }
    }

    /** Books a step that was accepted. Every rank must. */
    void accept(double step, StagePlan plan) {
        double[] weights = plan.butcherWeights;
        Arrays.fill(totals, 0);
        for (int stage = 0; stage < weights.length; stage++) {
            for (double[] rates : stages[stage]) {
                for (int k = 0; k < totals.length; k++) {
                    totals[k] += (k == GROSS ? Math.abs(weights[stage]) : weights[stage]) * rates[k];
                }
            }
        }
        ranks.sum(totals);
        counters.expectedMass += step * totals[NET];
        counters.suppliedMass += step * totals[GROSS];
        if (counters.water != null) {
            counters.water.add(step, totals, ACCOUNTS);
        }
    }
}
