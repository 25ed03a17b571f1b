package org.pointflux.solver.residual;

import org.pointflux.api.Field;

import java.util.Arrays;
import java.util.Optional;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Source;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/**
 * Adds volume times the explicit source to the residual of a tile's points. What depends on their places alone is
 * computed once. A law's stiff source is left to the marcher.
 */
final class SourceLoop extends Loop {
    /** Of the latest tile, the term of the first conserved variable at each point. */
    final Columns massRates;

    private final ConservationLaw law;
    private final Source source;
    private final Operand position;
    private final Operand volume = input(1, ANY_STRIDE);
    private final Operand time = uniform(1);
    private final Operand stored;
    private final Operand residual;
    private final Operand massRate = output(1, ANY_STRIDE);
    private final double[] state;

    private SourceLoop(Problem problem, Source source, int stride) {
        this.source = source;
        law = problem.law();
        position = fixed(problem.dimension());
        stored = input(problem.stored(), ANY_STRIDE);
        residual = sum(problem.variables(), stride);
        state = new double[law.stateSize()];
        massRates = Columns.allocate(1, stride);
    }

    /** One thread's loop, if there is a source. */
    static Optional<SourceLoop> of(Problem problem, Layout layout, Kernels kernels) {
        return problem.source()
                .map(source -> kernels.calling("the source", () -> new SourceLoop(problem, source, layout.stride())));
    }

    /** One thread's loop, if it rains. */
    static Optional<SourceLoop> ofRain(Problem problem, Layout layout, Kernels kernels) {
        return problem.rain().map(rain -> kernels.calling("the rain", () -> new SourceLoop(problem, new Rain(rain), layout.stride())));
    }

    private record Rain(Field rate) implements Source {
        @Override
        public void at(double[] state, double[] position, double time, double[] rates) {
            rates[0] = rate.at(position, time);
        }
    }

    /** The table of the own points' fixed values, by slot. */
    Columns describe(Layout layout) {
        return fixedTable(position, layout.points(), layout.coordinates());
    }

    void add(Tile tile, Columns places, double[] volumes, double[][] bySlot, double now, Columns into) {
        position.at(places, tile.firstSlot);
        volume.at(0, volumes, tile.firstSlot);
        stored.at(bySlot, 0, tile.firstSlot);
        set(time, 0, now);
        residual.at(into, 0);
        massRate.at(massRates, 0);
        run(tile.size);
    }

    @Override
    protected void body() {
        Arrays.fill(state, 0);
        System.arraycopy(stored.values, 0, state, 0, stored.values.length);
        law.derive(state);
        double[] rates = residual.values;
        Arrays.fill(rates, 0);
        source.at(state, position.values, time.values[0], rates);
        for (int k = 0; k < rates.length; k++) {
            rates[k] *= volume.values[0];
        }
        massRate.values[0] = rates[0];
    }
}
