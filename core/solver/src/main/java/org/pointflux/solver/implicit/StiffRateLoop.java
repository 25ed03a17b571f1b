package org.pointflux.solver.implicit;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StiffSource;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/** Adds a law's stiff source to the residual. It only says where a step ends, so its rate is that over a short step. */
final class StiffRateLoop extends Loop {
    /** That step, as a fraction of the explicit limit. A shorter one would leave too much round-off in the rate. */
    private static final double SHORT = 1e-3;

    private final ConservationLaw law;
    private final StiffSource source;
    private final Operand stored;
    private final Operand volume = input(1, ANY_STRIDE);
    private final Operand radius = input(1, ANY_STRIDE);
    private final Operand residual;
    private final double[] state;

    StiffRateLoop(Problem problem, StiffSource source, int stride) {
        this.source = source;
        law = problem.law();
        stored = input(problem.stored(), ANY_STRIDE);
        residual = sum(problem.variables(), stride);
        state = new double[law.stateSize()];
    }

    /** Takes the state, the volumes and the spectral radii by slot. */
    void add(Tile tile, double[][] bySlot, double[] volumes, double[] radii, Columns into) {
        stored.at(bySlot, 0, tile.firstSlot);
        volume.at(0, volumes, tile.firstSlot);
        radius.at(0, radii, tile.firstSlot);
        residual.at(into, 0);
        run(tile.size);
    }

    @Override
    protected void body() {
        Arrays.fill(state, 0);
        System.arraycopy(stored.values, 0, state, 0, stored.values.length);
        law.derive(state);
        source.relax(state, SHORT * volume.values[0] / radius.values[0]);
        for (int k = 0; k < residual.values.length; k++) {
            residual.values[k] = (state[k] - stored.values[k]) * (radius.values[0] / SHORT);
        }
    }
}
