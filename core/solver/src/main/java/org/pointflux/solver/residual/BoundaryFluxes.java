package org.pointflux.solver.residual;

import java.util.List;
import org.pointflux.api.space.Face;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Problem;

/** What leaves through each boundary face, as of the latest evaluation. Forces on walls come from this. */
final class BoundaryFluxes {
    private final Problem problem;
    private final int variables;
    private final double[] outflows;

    BoundaryFluxes(Problem problem) {
        this.problem = problem;
        variables = problem.variables();
        outflows = new double[problem.cloud().faces().size() * variables];
    }

    /** The pieces of one face must come in their order, and are summed. */
    void set(TileFace face, int variable, double outflow) {
        int at = face.index * variables + variable;
        outflows[at] = face.isFirstPiece ? outflow : outflows[at] + outflow;
    }

    /** The sum over one boundary, on all ranks. */
    double[] through(String boundary) {
        double[] total = new double[variables];
        List<Face> faces = problem.cloud().faces();
        for (int f = 0; f < faces.size(); f++) {
            if (faces.get(f).boundary().equals(boundary)) {
                for (int k = 0; k < variables; k++) {
                    total[k] += outflows[f * variables + k];
                }
            }
        }
        problem.ranks().sum(total);
        return total;
    }
}
