package org.pointflux.solver;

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

    EdgeLoop(Problem problem, Kernel kernel) {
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
        kernel.flux.compute(
                count,
                left.moveTo(states, from),
                right.moveTo(states, to),
                normals.moveTo(edges.geometry, place),
                fluxes);
        for (int k = 0; k <= variables; k++) {
            kernel.lanes.spread(
                    count,
                    fluxes.array(),
                    fluxes.start(k),
                    normals.array(),
                    normals.start(dimension),
                    sums.array(),
                    sums.start(k) + from,
                    sums.start(k) + to,
                    k < variables ? -1 : 1);
        }
    }

    private void addLoose(TileEdges edges, int first, int place, Columns states, Columns sums) {
        int count = Math.min(BlockFlux.MOST_EDGES, edges.looseLeft.length - first);
        left.moveTo(gathered, 0);
        right.moveTo(gathered, BlockFlux.MOST_EDGES);
        for (int column = 0; column < stateSize; column++) {
            gather(count, states, column, edges.looseLeft, first, left);
            gather(count, states, column, edges.looseRight, first, right);
        }
        kernel.flux.compute(count, left, right, normals.moveTo(edges.geometry, place), fluxes);
        for (int k = 0; k <= variables; k++) {
            scatter(count, k, edges, first, sums);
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

    private void scatter(int count, int column, TileEdges edges, int first, Columns sums) {
        double[] sum = sums.array();
        int start = sums.start(column);
        double sign = column < variables ? -1 : 1;
        for (int e = 0; e < count; e++) {
            double amount = fluxes.get(column, e) * normals.get(dimension, e);
            sum[start + edges.looseRight[first + e]] += amount;
            sum[start + edges.looseLeft[first + e]] += sign * amount;
        }
    }
}
