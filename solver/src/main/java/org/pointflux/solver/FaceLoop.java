package org.pointflux.solver;

import org.pointflux.api.physics.Columns;

/** Sums the fluxes of a tile's boundary faces into its rows. */
final class FaceLoop {
    private final Problem problem;
    private final Kernel kernel;
    private final double[] inside;
    private final double[] ghost;
    private final double[] flux;

    FaceLoop(Problem problem, Kernel kernel) {
        this.problem = problem;
        this.kernel = kernel;
        this.inside = new double[problem.law().stateSize()];
        this.ghost = new double[inside.length];
        this.flux = new double[problem.variables()];
    }

    /**
     * Adds what flows in through the faces, and weight times wave speed.
     *
     * @param outflows takes what leaves through each face, face after face
     */
    void add(TileFace[] faces, Columns states, double time, Columns sums, double[] outflows) {
        for (TileFace face : faces) {
            Kernel.read(states, face.row, inside);
            System.arraycopy(inside, 0, ghost, 0, ghost.length);
            face.condition.ghost(inside, face.position, face.normal, time, ghost);
            problem.law().derive(ghost);
            if (!kernel.isAdmissible(ghost)) {
                throw Failures.badGhost(problem.law(), ghost, face.face.boundary(), face.position, time);
            }
            double weight = face.face.weight();
            double speed = problem.flux().compute(inside, ghost, face.normal, flux);
            for (int k = 0; k < flux.length; k++) {
                outflows[face.index * flux.length + k] = weight * flux[k];
                sums.set(k, face.row, sums.get(k, face.row) - weight * flux[k]);
            }
            sums.set(flux.length, face.row, sums.get(flux.length, face.row) + weight * speed);
        }
    }
}
