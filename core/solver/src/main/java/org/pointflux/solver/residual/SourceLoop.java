package org.pointflux.solver.residual;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.Source;
import org.pointflux.solver.kernel.Kernel;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/** Adds volume times the explicit source to the residual of a tile's points. A law's stiff source is left to the marcher. */
final class SourceLoop {
    private final Layout layout;
    private final Kernel kernel;
    private final @Nullable Source source;
    private final double[] point;
    private final double[] position;
    private final double[] rates;

    SourceLoop(Problem problem, Layout layout, Kernel kernel) {
        this.layout = layout;
        this.kernel = kernel;
        source = problem.source().orElse(null);
        point = new double[problem.law().stateSize()];
        position = new double[problem.dimension()];
        rates = new double[problem.variables()];
    }

    void add(Tile tile, double[][] state, double time, Columns residual) {
        if (source == null) {
            return;
        }
        for (int i = 0; i < tile.size; i++) {
            int slot = tile.firstSlot + i;
            kernel.read(state, slot, point);
            layout.position(slot, position);
            source.at(point, position, time, rates);
            for (int k = 0; k < rates.length; k++) {
                residual.set(k, i, residual.get(k, i) + layout.volumes[slot] * rates[k]);
            }
        }
    }
}
