package org.pointflux.solver.residual;

import java.util.Arrays;
import java.util.Map;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/**
 * Keeps the mass of a viscous fluid between walls and periodic sides, or the total of an insulated scalar, on the way to a steady
 * state. There is such a state for each total, and steps whose length differs from point to point would drift among them.
 * Every rank must make the same calls.
 */
public final class EnclosedMass {
    private final Residual residual;
    private final boolean enclosed;
    private final double[] sums = new double[2];

    public EnclosedMass(Residual residual) {
        this.residual = residual;
        Problem problem = residual.problem;
        Map<String, BoundaryCondition> conditions = problem.boundaries().byName();
        boolean betweenWalls = conditions.entrySet().stream()
                .allMatch(named ->
                        named.getValue().isWall() || problem.boundaries().isPeriodic(named.getKey()));
        boolean isFree = problem.law().stiffSource().isEmpty()
                && conditions.values().stream()
                        .allMatch(condition -> condition.heldState().isEmpty());
        enclosed = problem.law().diffusion().isPresent()
                && (problem.variables() == 1 ? isFree : problem.law().isFirstVariableMass() && betweenWalls);
    }

    /** The mass of the state that was last evaluated, or NaN if that is not to be kept, as where a source or a boundary changes it. */
    public double of(double[][] state) {
        if (!enclosed) {
            return Double.NaN;
        }
        Arrays.fill(sums, 0);
        for (int slot = 0; slot < residual.layout.points(); slot++) {
            sums[0] += residual.layout.volumes[slot] * state[0][slot];
        }
        for (Tile tile : residual.layout.tiles) {
            sums[1] += residual.massSupply().isOpen(tile) ? 1 : 0;
        }
        residual.problem.ranks().sum(sums);
        return sums[1] > 0 ? Double.NaN : sums[0];
    }

    /** Gives a state a mass, unless that is NaN. A scalar is shifted; a fluid is scaled, which keeps its velocities and temperatures. */
    public void restore(double[][] state, double mass) {
        if (Double.isNaN(mass)) {
            return;
        }
        double present = of(state);
        boolean isScalar = residual.problem.variables() == 1;
        double factor = isScalar ? 1 : mass / present;
        double shift =
                isScalar ? (mass - present) / residual.problem.operators().totalVolume() : 0;
        for (int k = 0; Double.isFinite(factor + shift) && k < residual.problem.variables(); k++) {
            for (int slot = 0; slot < residual.layout.points(); slot++) {
                state[k][slot] = factor * state[k][slot] + shift;
            }
        }
    }
}
