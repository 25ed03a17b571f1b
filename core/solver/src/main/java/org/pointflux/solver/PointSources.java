package org.pointflux.solver;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.Source;
import org.pointflux.api.physics.StiffSource;

/** The terms that act on each point by itself. */
final class PointSources {
    private final Problem problem;
    private final Layout layout;
    private final @Nullable Source source;
    private final @Nullable StiffSource stiff;
    private final double[] state;
    private final double[] position;
    private final double[] rates;

    PointSources(Problem problem, Layout layout) {
        this.problem = problem;
        this.layout = layout;
        source = problem.source().orElse(null);
        stiff = problem.law().stiffSource().orElse(null);
        state = new double[problem.law().stateSize()];
        position = new double[problem.dimension()];
        rates = new double[problem.variables()];
    }

    /** Adds volume times the explicit source to what flows into a tile's points. */
    void add(Tile tile, double[][] register, double time, Columns inflow) {
        for (int i = 0; source != null && i < tile.size; i++) {
            int slot = tile.firstSlot + i;
            Store.read(register, slot, state);
            problem.law().derive(state);
            for (int axis = 0; axis < position.length; axis++) {
                position[axis] = problem.cloud().coordinate(layout.partition.pointAt[slot], axis);
            }
            source.at(state, position, time, rates);
            for (int k = 0; k < rates.length; k++) {
                inflow.set(k, i, inflow.get(k, i) + layout.volumes[slot] * rates[k]);
            }
        }
    }

    /** Applies the stiff source to a tile's new states. Scale times volume is each point's step. */
    void relax(Tile tile, Columns states, double[] scale) {
        for (int i = 0; stiff != null && i < tile.size; i++) {
            Kernel.read(states, i, state);
            problem.law().derive(state);
            stiff.relax(state, scale[i] * layout.volumes[tile.firstSlot + i]);
            Kernel.write(state, states, i);
        }
    }
}
