package org.pointflux.solver.diffusion;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/** Adds the diffusive hoop term of a body of revolution to the residual of a tile's points. */
final class DiffusiveHoopLoop extends Loop {
    private final ConservationLaw law;
    private final FaceFlux face;

    private final Operand area = input(1, ANY_STRIDE);
    private final Operand inverseRadius = input(1, ANY_STRIDE);
    private final Operand stored;
    private final Operand gradients;

    /** The residual, the spectral radius, and its diffusive part. */
    private final Operand residual;

    private final double[] variables;
    private final double[] outward = {0, 1};

    DiffusiveHoopLoop(Problem problem, int stride) {
        law = problem.law();
        face = new FaceFlux(problem);
        stored = input(problem.stored(), ANY_STRIDE);
        gradients = input(2 * face.needed.length, ANY_STRIDE);
        residual = sum(problem.variables() + 2, stride);
        variables = new double[problem.variables()];
    }

    /** Takes the state, and the areas on which the term acts, by slot. */
    void add(Tile tile, DiffusiveTerms terms, double[][] state, double[] areas, Columns into) {
        area.at(0, areas, tile.firstSlot);
        inverseRadius.at(0, terms.inverseRadii, tile.firstSlot);
        stored.at(state, 0, tile.firstSlot);
        gradients.at(terms.gradients, 0, tile.firstSlot);
        residual.at(into, 0);
        run(tile.size);
    }

    @Override
    protected void body() {
        Arrays.fill(face.state, 0);
        System.arraycopy(stored.values, 0, face.state, 0, stored.values.length);
        law.derive(face.state);
        face.variables(face.state, variables);
        face.clearGradients();
        for (int n = 0; n < face.needed.length; n++) {
            System.arraycopy(gradients.values, 2 * n, face.gradients[face.needed[n]], 0, 2);
        }
        face.setAzimuthal(variables, variables, inverseRadius.values[0]);
        double radius = face.compute(outward) * Math.abs(area.values[0]) * inverseRadius.values[0];
        face.computeHoop();
        for (int k = 0; k < variables.length; k++) {
            residual.values[k] = area.values[0] * face.flux[k];
        }
        residual.values[variables.length] = radius;
        residual.values[variables.length + 1] = radius;
    }
}
