package org.pointflux.solver.residual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.problem.Problem;

/** The flux across one edge or face, with the law's balance: the chosen flux, or the low-order Lax-Friedrichs flux. */
final class SingleEdgeFlux {
    final double[] left;
    final double[] right;
    final double[] normal;
    final double[] flux;
    final Columns leftTerms;
    final Columns rightTerms;

    private final ConservationLaw law;
    private final NumericalFlux chosen;
    private final @Nullable Balance balance;
    /** Tables of one row, for the balance. */
    private final Columns lefts;

    private final Columns rights;
    private final Columns normals;
    private final Columns fluxes;

    SingleEdgeFlux(Problem problem) {
        law = problem.law();
        chosen = problem.flux();
        balance = law.balance().orElse(null);
        left = new double[law.stateSize()];
        right = new double[left.length];
        normal = new double[law.dimension()];
        flux = new double[problem.variables()];
        leftTerms = Columns.allocate(flux.length, 1);
        rightTerms = Columns.allocate(flux.length, 1);
        lefts = Columns.allocate(left.length, 1);
        rights = Columns.allocate(left.length, 1);
        normals = Columns.allocate(normal.length, 1);
        fluxes = Columns.allocate(flux.length, 1);
    }

    /**
     * Finds the flux and the terms from the states and the normal, and returns the wave speed.
     *
     * @param point the state at the left point, if the left state was carried from there to the face
     */
    double compute(boolean lowOrder, double @Nullable [] point) {
        if (balance != null) {
            Arrays.fill(leftTerms.array(), 0);
            Arrays.fill(rightTerms.array(), 0);
            ColumnTables.write(left, lefts, 0);
            ColumnTables.write(normal, normals, 0);
            if (point != null) {
                ColumnTables.write(point, rights, 0);
                balance.addSlope(1, rights, lefts, normals, leftTerms);
            }
            ColumnTables.write(right, rights, 0);
            balance.apply(1, lefts, rights, normals, leftTerms, rightTerms);
            ColumnTables.read(lefts, 0, left);
            ColumnTables.read(rights, 0, right);
        }
        double speed = lowOrder ? laxFriedrichs() : chosen.compute(left, right, normal, flux);
        if (balance instanceof BodyForce force) {
            ColumnTables.write(flux, fluxes, 0);
            force.addWork(1, lefts, rights, fluxes, leftTerms, rightTerms);
        }
        return speed;
    }

    private double laxFriedrichs() {
        double speed = Math.max(law.waveSpeed(left, normal), law.waveSpeed(right, normal));
        for (int k = 0; k < flux.length; k++) {
            flux[k] = 0.5 * speed * (left[k] - right[k]);
        }
        law.addFlux(left, normal, 0.5, flux);
        law.addFlux(right, normal, 0.5, flux);
        return speed;
    }
}
