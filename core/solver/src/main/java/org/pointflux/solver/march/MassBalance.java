package org.pointflux.solver.march;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.physics.StiffSource;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.residual.Residual;

/** The fraction of the first conserved variable that boundaries and sources do not explain. Every rank must ask. */
public final class MassBalance {
    private MassBalance() {}

    /** In time: how far the total is from the {@link MassLedger}'s, over all that was there at the start or has entered. */
    public static double inTime(Residual residual, double[][] state, Counters counters) {
        double gap = Math.abs(integral(residual, slot -> state[0][slot]) - counters.expectedMass);
        return gap == 0 ? 0 : gap / counters.suppliedMass;
    }

    /**
     * Of a steady state, which was the last to be evaluated: the difference of what enters and what leaves, over the
     * larger. It is NaN if nothing can pass, or if the law's stiff source, which has no rate, changes the variable.
     */
    public static double whenSteady(Residual residual, double[][] state) {
        double[] sums = new double[3];
        for (Tile tile : residual.layout.tiles) {
            sums[0] += residual.massSupply().net(tile);
            sums[1] += residual.massSupply().gross(tile);
        }
        sums[2] = residual.problem
                        .law()
                        .stiffSource()
                        .filter(source -> changesMass(source, residual, state))
                        .isPresent()
                ? 1
                : 0;
        residual.problem.ranks().sum(sums);
        boolean isOpen = residual.problem.hasSource()
                || residual.problem.boundaries().byName().entrySet().stream()
                        .anyMatch(each -> !each.getValue().isWall()
                                && !residual.problem.boundaries().isPeriodic(each.getKey()));
        if (!isOpen || sums[2] > 0) {
            return Double.NaN;
        }
        return sums[0] == 0 ? 0 : Math.abs(sums[0]) / Math.max(sums[1], Math.max(sums[0], sums[1] - sums[0]));
    }

    private static boolean changesMass(StiffSource source, Residual residual, double[][] state) {
        States states = new States(residual.problem.law());
        double[] point = new double[residual.problem.law().stateSize()];
        return IntStream.range(0, residual.layout.points()).anyMatch(slot -> {
            states.read(state, slot, point);
            source.relax(point, 1);
            return point[0] != state[0][slot];
        });
    }

    /** The integral of a value by slot, over all ranks. The stream's sum is compensated. */
    static double integral(Residual residual, IntToDoubleFunction value) {
        double[] total = {
            IntStream.range(0, residual.layout.points())
                    .mapToDouble(slot -> residual.layout.volumes[slot] * value.applyAsDouble(slot))
                    .sum()
        };
        residual.problem.ranks().sum(total);
        return total[0];
    }
}
