package org.pointflux.solver;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.Columns;

/** Sums the fluxes of a tile's boundary faces into its rows. */
final class FaceLoop {
    private final Problem problem;
    private final Kernel kernel;
    private final double[] inside;
    private final double[] ghost;
    private final double[] flux;
    private final @Nullable Balance balance;
    /** Tables of one row, for the balance. */
    private final Columns left;

    private final Columns right;
    private final Columns normal;
    private final Columns insideTerms;
    private final Columns ghostTerms;

    FaceLoop(Problem problem, Kernel kernel) {
        this.problem = problem;
        this.kernel = kernel;
        inside = new double[problem.law().stateSize()];
        ghost = new double[inside.length];
        flux = new double[problem.variables()];
        balance = problem.law().balance().orElse(null);
        left = Columns.allocate(inside.length, 1);
        right = Columns.allocate(inside.length, 1);
        normal = Columns.allocate(problem.dimension(), 1);
        insideTerms = Columns.allocate(flux.length, 1);
        ghostTerms = Columns.allocate(flux.length, 1);
    }

    /**
     * Adds what flows in through the faces, and weight times wave speed.
     *
     * @param register holds the states of the points opposite periodic faces
     * @param outflows takes what leaves through each face, face after face
     */
    void add(TileFace[] faces, Columns states, double[][] register, double time, Columns sums, double[] outflows) {
        for (TileFace face : faces) {
            Kernel.read(states, face.row, inside);
            System.arraycopy(inside, 0, ghost, 0, ghost.length);
            if (face.partnerSlot >= 0) {
                Store.read(register, face.partnerSlot, ghost);
            }
            face.condition.ghost(inside, face.position, face.normal, time, ghost);
            problem.law().derive(ghost);
            if (!kernel.isAdmissible(ghost)) {
                throw Failures.badGhost(problem.law(), ghost, face.face.boundary(), face.position, time);
            }
            balance(face);
            double weight = face.face.weight();
            double speed = problem.flux().compute(inside, ghost, face.normal, flux);
            for (int k = 0; k < flux.length; k++) {
                double outflow = weight * (flux[k] + insideTerms.get(k, 0));
                outflows[face.index * flux.length + k] = outflow;
                sums.set(k, face.row, sums.get(k, face.row) - outflow);
            }
            sums.set(flux.length, face.row, sums.get(flux.length, face.row) + weight * speed);
        }
    }

    private void balance(TileFace face) {
        if (balance != null) {
            Kernel.write(inside, left, 0);
            Kernel.write(ghost, right, 0);
            Kernel.write(face.normal, normal, 0);
            balance.apply(1, left, right, normal, insideTerms, ghostTerms);
            Kernel.read(left, 0, inside);
            Kernel.read(right, 0, ghost);
        }
    }
}
