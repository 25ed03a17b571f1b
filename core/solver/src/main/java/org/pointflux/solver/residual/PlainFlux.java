package org.pointflux.solver.residual;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.problem.Problem;

/** Calls a flux that is not compiled, edge by edge. The balance and the sums round it are still done in blocks. */
final class PlainFlux implements BlockFlux {
    private final NumericalFlux flux;
    private final EdgeBlock block;
    private final double[][] lefts;
    private final double[][] rights;
    private final double[][] normals;
    private final double[][] results;

    /** By row, the states of a tile's points, if the flux sees just those. Each is then copied once, not for each edge. */
    private final double @Nullable [][] points;

    /**
     * Makes the scratch space.
     *
     * @param block is at the edges that are to be computed, whenever they are
     * @param rows the most rows of a tile, or 0 if the flux does not see the points' own states
     */
    PlainFlux(Problem problem, EdgeBlock block, int rows) {
        this.block = block;
        flux = problem.flux();
        lefts = new double[MOST_EDGES][problem.law().stateSize()];
        rights = new double[MOST_EDGES][problem.law().stateSize()];
        normals = new double[MOST_EDGES][problem.dimension()];
        results = new double[MOST_EDGES][problem.variables()];
        points = rows == 0 ? null : new double[rows][problem.law().stateSize()];
    }

    /** Is called before a tile's first block. */
    void load(int rows, Columns states) {
        if (points != null) {
            read(rows, states, points);
        }
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns geometry, Columns fluxes) {
        read(count, geometry, normals);
        if (points == null) {
            read(count, left, lefts);
            read(count, right, rights);
        }
        int variables = results[0].length;
        for (int e = 0; e < count; e++) {
            double[] behind = points == null ? lefts[e] : points[block.left.row(e)];
            double[] ahead = points == null ? rights[e] : points[block.right.row(e)];
            fluxes.set(variables, e, flux.compute(behind, ahead, normals[e], results[e]));
        }
        for (int k = 0; k < variables; k++) {
            for (int e = 0; e < count; e++) {
                fluxes.set(k, e, results[e][k]);
            }
        }
    }

    private static void read(int count, Columns table, double[][] rows) {
        for (int k = 0; k < rows[0].length; k++) {
            for (int row = 0; row < count; row++) {
                rows[row][k] = table.get(k, row);
            }
        }
    }
}
