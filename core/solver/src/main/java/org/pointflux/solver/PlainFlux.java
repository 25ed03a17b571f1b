package org.pointflux.solver;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.NumericalFlux;

/** Stands in for a block method, where a flux has none or vectors are not usable. */
final class PlainFlux implements BlockFlux {
    private final NumericalFlux flux;
    private final int variables;
    private final Records lefts;
    private final Records rights;
    private final Records normals;
    private final double[][] results;

    PlainFlux(Problem problem) {
        flux = problem.flux();
        variables = problem.variables();
        lefts = new Records(problem.law().stateSize(), MOST_EDGES);
        rights = new Records(problem.law().stateSize(), MOST_EDGES);
        normals = new Records(problem.dimension(), MOST_EDGES);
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

    /** The same between the states of points, which need no copy. */
    void compute(int count, Records states, Ends left, Ends right, Columns normal, Columns fluxes) {
        normals.load(count, normal);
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
