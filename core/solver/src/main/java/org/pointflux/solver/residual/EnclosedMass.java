package org.pointflux.solver.residual;

import java.util.Arrays;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/**
 * Keeps the mass of a viscous fluid between walls and periodic sides, on the way to a steady state. There is such a state for
 * each mass, with a Reynolds number of its own, and steps whose length differs from point to point would drift among them.
 * Every rank must make the same calls.
 */
public final class EnclosedMass {
    private final Residual residual;
    private final boolean enclosed;
    private final double[] sums = new double[2];

    public EnclosedMass(Residual residual) {
        this.residual = residual;
        Problem problem = residual.problem;
        enclosed = problem.law().diffusion().isPresent()
                && problem.law().isFirstVariableMass()
                && problem.boundaries().byName().entrySet().stream()
                        .allMatch(named -> named.getValue().isWall()
                                || problem.boundaries().isPeriodic(named.getKey()));
    }

    /** The mass of the state that was last evaluated, or NaN if that is not to be kept, as where a source changes it. */
    public double of(double[][] state) {
        if (!enclosed) {
            return Double.NaN;
        }
        Arrays.fill(sums, 0);
        for (int slot = 0; slot < residual.layout.points(); slot++) {
            sums[0] += residual.layout.volumes[slot] * state[0][slot];
        }
        for (Tile tile : residual.layout.tiles) {
            sums[1] += residual.massSupply().hasSource(tile) ? 1 : 0;
        }
        residual.problem.ranks().sum(sums);
        return sums[1] > 0 ? Double.NaN : sums[0];
    }

    /** Gives a state a mass, unless that is NaN. It scales all conserved variables, which keeps velocities and temperatures. */
    public void restore(double[][] state, double mass) {
        double factor = mass / of(state);
        for (int k = 0; Double.isFinite(factor) && k < residual.problem.variables(); k++) {
            for (int slot = 0; slot < residual.layout.points(); slot++) {
                state[k][slot] *= factor;
            }
        }
    }
}
