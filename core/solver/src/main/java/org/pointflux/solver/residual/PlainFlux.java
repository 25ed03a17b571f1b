package org.pointflux.solver.residual;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeEndpoints;
import org.pointflux.solver.layout.InterleavedTable;
import org.pointflux.solver.problem.Problem;

/** Calls a flux's plain method for each edge of a block, where it has no block method or vectors are not usable. */
final class PlainFlux implements BlockFlux {
    private final NumericalFlux flux;
    private final int variables;
    private final InterleavedTable lefts;
    private final InterleavedTable rights;
    private final InterleavedTable normals;
    private final double[][] results;

    PlainFlux(Problem problem) {
        flux = problem.flux();
        variables = problem.variables();
        lefts = new InterleavedTable(problem.law().stateSize(), MOST_EDGES);
        rights = new InterleavedTable(problem.law().stateSize(), MOST_EDGES);
        normals = new InterleavedTable(problem.dimension(), MOST_EDGES);
        results = new double[MOST_EDGES][variables];
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns normal, Columns fluxes) {
        lefts.load(count, left);
        rights.load(count, right);
        normals.load(count, normal);
        for (int e = 0; e < count; e++) {
            fluxes.set(variables, e, flux.compute(lefts.rows[e], rights.rows[e], normals.rows[e], results[e]));
        }
        store(count, fluxes);
    }

    /** The same between the states at the points, which are read where they lie. */
    void compute(EdgeBlock block, InterleavedTable states, Columns fluxes) {
        int count = block.count();
        EdgeEndpoints left = block.left;
        EdgeEndpoints right = block.right;
        normals.load(count, block.geometry);
        double[][] rows = states.rows;
        for (int e = 0; e < count; e++) {
            fluxes.set(variables, e, flux.compute(rows[left.row(e)], rows[right.row(e)], normals.rows[e], results[e]));
        }
        store(count, fluxes);
    }

    private void store(int count, Columns fluxes) {
        double[] target = fluxes.array();
        for (int k = 0; k < variables; k++) {
            int start = fluxes.start(k);
            for (int e = 0; e < count; e++) {
                target[start + e] = results[e][k];
            }
        }
    }
}
