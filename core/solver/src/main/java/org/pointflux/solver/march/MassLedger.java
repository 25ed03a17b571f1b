package org.pointflux.solver.march;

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
    private static final int NET = 0;
    private static final int GROSS = 1;

    private final MassSupply supply;
    private final Ranks ranks;
    private final Counters counters;

    /** By tile, the net and gross rates of the present state. A step that is begun again needs them once more. */
    private final double[][] present;

    /** The same by stage, in the step under way. */
    private final double[][][] stages;

    private final double[] totals = new double[2];

    /** Opens the books with the state's total, unless the counters come from an earlier run that kept them. */
    MassLedger(Residual residual, int mostStages, double[][] state, Counters counters) {
        this.counters = counters;
        supply = residual.massSupply();
        ranks = residual.problem.ranks();

        present = new double[residual.layout.tiles.length][2];
        stages = new double[mostStages][present.length][2];
        if (counters.suppliedMass == 0) {
            counters.expectedMass = MassBalance.integral(residual, slot -> state[0][slot]);
            counters.suppliedMass = MassBalance.integral(residual, slot -> Math.abs(state[0][slot]));
        }
    }

    /** Notes a tile's rates after an evaluation of the present state. */
    void keepPresent(Tile tile) {
        present[tile.index][NET] = supply.net(tile);
        present[tile.index][GROSS] = supply.gross(tile);
    }

    /** Notes a first stage that was made from the kept residual, with the rate of the law's stiff source. */
    void noteFirstStage(Tile tile, double stiffRate) {
        note(tile, 0, present[tile.index][NET], present[tile.index][GROSS], stiffRate);
    }

    /** Notes a stage that was made from the tile's latest evaluation. */
    void noteStage(Tile tile, int stage, double stiffRate) {
        note(tile, stage, supply.net(tile), supply.gross(tile), stiffRate);
    }

    private void note(Tile tile, int stage, double net, double gross, double stiffRate) {
        stages[stage][tile.index][NET] = net + stiffRate;
        stages[stage][tile.index][GROSS] = gross + Math.max(0, stiffRate);
    }

    /** Books a step that was accepted. Every rank must. */
    void accept(double step, StagePlan plan) {
        double[] weights = plan.butcherWeights;
        Arrays.fill(totals, 0);
        for (int stage = 0; stage < weights.length; stage++) {
            for (double[] rates : stages[stage]) {
                totals[NET] += weights[stage] * rates[NET];
                totals[GROSS] += Math.abs(weights[stage]) * rates[GROSS];
            }
        }
        ranks.sum(totals);
        counters.expectedMass += step * totals[NET];
        counters.suppliedMass += step * totals[GROSS];
    }
}
