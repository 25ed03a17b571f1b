package org.pointflux.solver.march;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.Source;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.parallel.TileMaximum;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.Residual;

/**
 * Warns, once, of a source that changes the state faster than the steps can follow, as a quick decay or rotation does.
 * The step is not shortened for it, since a source that is singular on dry land would then halt the run.
 */
final class SourceWatch {
    /** The rate times the step beyond which an explicit method is inaccurate; from about 2 on it is unstable. */
    private static final double TOO_FAST = 0.5;

    /** One step in so many is looked at, which adds a few percent to the cost of the source. */
    private static final int STRIDE = 20;

    /** The fraction of a step by which the state is moved to take a difference. */
    private static final double NUDGE = 1e-6;

    private final Problem problem;
    private final Source source;
    private final Layout layout;
    private final TilePasses passes;
    private final Context context;
    private final TilePasses.Task survey;

    /** Of the source's rate times the step. */
    private final TileMaximum fastest;

    private final double[] greatest = new double[1];
    private double[][] present = {};
    private double time;
    private double step;
    private int steps;
    private boolean warned;

    SourceWatch(Residual residual, Source source, Context context) {
        this.source = source;
        this.context = context;
        problem = residual.problem;
        layout = residual.layout;
        passes = residual.passes;
        fastest = new TileMaximum(problem.cloud(), layout);
        Gauge[] gauges = new Gauge[passes.threads()];
        Arrays.setAll(gauges, thread -> new Gauge());
        survey = (thread, tile) -> gauges[thread].survey(tile);
    }

    /** Takes note of a step that has just ended in a state. */
    void observe(double[][] state, double now, double taken) {
        if (warned || steps++ % STRIDE != 0) {
            return;
        }
        present = state;
        time = now;
        step = taken;
        passes.run(survey);
        greatest[0] = fastest.onThisRank();
        problem.ranks().max(greatest);
        if (greatest[0] > TOO_FAST) {
            warn(fastest.position());
        }
    }

    private void warn(double[] place) {
        double scale = step / greatest[0];
        context.warn("At t = " + Messages.number(time, 4) + " the source at " + Messages.place(place)
                + " changes the state in a time of " + Messages.number(scale, 2) + ", and the steps of "
                + Messages.number(step, 2) + " cannot follow that. The results may be wrong: set time.largest-step to "
                + Messages.number(0.2 * scale, 1) + " or less.");
        warned = true;
    }

    /** One thread's scratch space. */
    private final class Gauge {
        private final double[] state = new double[problem.law().stateSize()];
        private final double[] position = new double[problem.dimension()];
        private final double[] rates = new double[problem.variables()];
        private final double[] change = new double[rates.length];
        private final States states = new States(problem.law());

        void survey(Tile tile) {
            double greatestRate = 0;
            int where = tile.firstSlot;
            for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
                layout.position(slot, position);
                states.read(present, slot, state);
                source.at(state, position, time, rates);
                double rate = rateTimesStep(slot, NUDGE);
                // A source that jumps at this very state looks fast on one side only.
                rate = rate > TOO_FAST ? Math.min(rate, rateTimesStep(slot, -NUDGE)) : rate;
                if (rate > greatestRate) {
                    greatestRate = rate;
                    where = slot;
                }
            }
            fastest.report(tile, greatestRate, where);
        }

        /**
         * Two power iterations with the source's Jacobian, by differences. One alone would depend on the variables'
         * units.
         */
        private double rateTimesStep(int slot, double nudge) {
            for (int k = 0; k < rates.length; k++) {
                change[k] = nudge * rates[k];
            }
            double first = size(change);
            for (int iteration = 0; iteration < 2 && size(change) > 0; iteration++) {
                ColumnTables.read(present, slot, state);
                for (int k = 0; k < rates.length; k++) {
                    state[k] += step * change[k];
                }
                problem.law().derive(state);
                source.at(state, position, time, change);
                for (int k = 0; k < rates.length; k++) {
                    change[k] -= rates[k];
                }
            }
            return Math.sqrt(size(change) / first);
        }

        private static double size(double[] vector) {
            double size = 0;
            for (double component : vector) {
                size += Math.abs(component);
            }
            return size;
        }
    }
}
