package org.pointflux.solver;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;

/** Sums the fluxes of a tile's edges into its rows. */
final class EdgeLoop {
    private final Kernel kernel;
    private final int dimension;
    private final int variables;
    private final int stateSize;
    private final Columns gathered;
    private final Columns fluxes;
    private final Columns left = Columns.allocate(0, 0);
    private final Columns right = Columns.allocate(0, 0);
    private final Columns normals = Columns.allocate(0, 0);

    private final @Nullable Balance balance;
    private final Columns leftTerms;
    private final Columns rightTerms;

    EdgeLoop(Problem problem, Kernel kernel) {
        this.balance = problem.law().balance().orElse(null);
        this.leftTerms = Columns.allocate(problem.variables(), BlockFlux.MOST_EDGES);
        this.rightTerms = Columns.allocate(problem.variables(), BlockFlux.MOST_EDGES);
        this.kernel = kernel;
        this.dimension = problem.dimension();
        this.variables = problem.variables();
        this.stateSize = problem.law().stateSize();
        this.gathered = Columns.allocate(stateSize, 2 * BlockFlux.MOST_EDGES);
        this.fluxes = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
    }

    /** Adds to each row what flows into it, and in one more column the sum of area times wave speed. */
    void add(TileEdges edges, Columns states, Columns sums) {
        int place = 0;
        for (int r = 0; r < edges.runs.length; r += 3) {
            addRun(edges, r, place, states, sums);
            place += edges.runs[r + 2];
        }
        for (int first = 0; first < edges.looseLeft.length; first += BlockFlux.MOST_EDGES) {
            addLoose(edges, first, place + first, states, sums);
        }
    }

    private void addRun(TileEdges edges, int r, int place, Columns states, Columns sums) {
        int from = edges.runs[r];
        int to = edges.runs[r + 1];
        int count = edges.runs[r + 2];
        if (balance == null) {
            left.moveTo(states, from);
            right.moveTo(states, to);
        } else {
            copy(count, states, from, left.moveTo(gathered, 0));
            copy(count, states, to, right.moveTo(gathered, BlockFlux.MOST_EDGES));
        }
        compute(count, edges, place);
        for (int k = 0; k <= variables; k++) {
            spread(count, fluxes, k, sums, to, 1);
            spread(count, fluxes, k, sums, from, k < variables ? -1 : 1);
        }
        for (int k = 0; balance != null && k < variables; k++) {
            spread(count, rightTerms, k, sums, to, 1);
            spread(count, leftTerms, k, sums, from, -1);
        }
    }

    private void compute(int count, TileEdges edges, int place) {
        normals.moveTo(edges.geometry, place);
        if (balance != null) {
            balance.apply(count, left, right, normals, leftTerms, rightTerms);
        }
        kernel.flux.compute(count, left, right, normals, fluxes);
    }

    private void copy(int count, Columns states, int row, Columns block) {
        for (int column = 0; column < stateSize; column++) {
            System.arraycopy(states.array(), states.start(column) + row, block.array(), block.start(column), count);
        }
    }

    private void spread(int count, Columns amounts, int column, Columns sums, int row, double sign) {
        kernel.lanes.spread(
                count,
                amounts.array(),
                amounts.start(column),
                normals.array(),
                normals.start(dimension),
                sums.array(),
                sums.start(column) + row,
                sign);
    }

    private void addLoose(TileEdges edges, int first, int place, Columns states, Columns sums) {
        int count = Math.min(BlockFlux.MOST_EDGES, edges.looseLeft.length - first);
        left.moveTo(gathered, 0);
        right.moveTo(gathered, BlockFlux.MOST_EDGES);
        for (int column = 0; column < stateSize; column++) {
            gather(count, states, column, edges.looseLeft, first, left);
            gather(count, states, column, edges.looseRight, first, right);
        }
        compute(count, edges, place);
        for (int k = 0; k <= variables; k++) {
            scatter(count, fluxes, k, sums, edges.looseRight, first, 1);
            scatter(count, fluxes, k, sums, edges.looseLeft, first, k < variables ? -1 : 1);
        }
        for (int k = 0; balance != null && k < variables; k++) {
            scatter(count, rightTerms, k, sums, edges.looseRight, first, 1);
            scatter(count, leftTerms, k, sums, edges.looseLeft, first, -1);
        }
    }

    private static void gather(int count, Columns table, int column, int[] rows, int first, Columns block) {
        double[] source = table.array();
        double[] target = block.array();
        int from = table.start(column);
        int to = block.start(column);
        for (int e = 0; e < count; e++) {
            target[to + e] = source[from + rows[first + e]];
        }
    }

    private void scatter(int count, Columns amounts, int column, Columns sums, int[] rows, int first, double sign) {
        double[] sum = sums.array();
        int start = sums.start(column);
        for (int e = 0; e < count; e++) {
            sum[start + rows[first + e]] += amounts.get(column, e) * normals.get(dimension, e) * sign;
        }
    }
}
