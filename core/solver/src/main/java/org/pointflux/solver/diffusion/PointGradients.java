package org.pointflux.solver.diffusion;

import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.UnlimitedGradients;

/** One thread's work on the gradients that a law's diffusion needs, at a tile's points. */
final class PointGradients {
    private final DiffusiveTerms terms;
    private final Conversion conversion;
    private final Columns variables;
    private final UnlimitedGradients fit;

    PointGradients(DiffusiveTerms terms, Kernels kernels) {
        this.terms = terms;
        conversion = kernels.calling(TileDiffusion.NAME, () -> new Conversion(terms.problem, terms.layout.stride()));
        variables = terms.layout.table(conversion.face.needed.length);
        fit = new UnlimitedGradients(terms.problem, terms.layout, kernels, terms.weights, conversion.face.needed);
    }

    /** Takes the complete states in the tile's rows. */
    void find(Tile tile, Columns states) {
        double[][] wanted = terms.gradientsOf(tile);
        if (wanted.length == 0) {
            return;
        }
        conversion.apply(tile.paddedRows(), states, variables);
        fit.find(tile, variables, wanted);
        for (BoundaryCell cell : terms.cells[tile.index]) {
            cell.balance(variables, terms.gradients);
        }
    }

    private static final class Conversion extends Loop {
        private final FaceFlux face;
        private final Operand state;
        private final Operand needed;
        private final double[] all;

        Conversion(Problem problem, int stride) {
            face = new FaceFlux(problem);
            state = input(face.state.length, stride);
            needed = output(face.needed.length, stride);
            all = new double[problem.variables()];
        }

        void apply(int count, Columns states, Columns into) {
            state.at(states, 0);
            needed.at(into, 0);
            run(count);
        }

        @Override
        protected void body() {
            face.variables(state.values, all);
            for (int n = 0; n < needed.values.length; n++) {
                needed.values[n] = all[face.needed[n]];
            }
        }
    }
}
