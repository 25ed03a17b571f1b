package org.pointflux.solver;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.Source;
import org.pointflux.api.space.Share;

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
    private final Store store;
    private final Team team;
    private final Context context;
    private final Team.Task survey;

    /** For each tile, the greatest rate times the step, and its point. */
    private final double[] fastest;

    private final int[] fastestPoint;
    private final double[] greatest = new double[1];
    private double time;
    private double step;
    private int steps;
    private boolean warned;

    SourceWatch(Problem problem, Source source, Layout layout, Store store, Team team, Context context) {
        this.problem = problem;
        this.source = source;
        this.layout = layout;
        this.store = store;
        this.team = team;
        this.context = context;
        fastest = new double[layout.tiles.length];
        fastestPoint = new int[fastest.length];
        Gauge[] gauges = new Gauge[team.size()];
        Arrays.setAll(gauges, thread -> new Gauge());
        survey = (thread, t) -> gauges[thread].survey(layout.tiles[t]);
    }

    /** Takes note of a step that has just ended. */
    void observe(double now, double taken) {
        if (warned || steps++ % STRIDE != 0) {
            return;
        }
        time = now;
        step = taken;
        team.run(survey);
        int worst = 0;
        for (int t = 1; t < fastest.length; t++) {
            worst = fastest[t] > fastest[worst] ? t : worst;
        }
        greatest[0] = fastest[worst];
        problem.ranks().max(greatest);
        if (greatest[0] > TOO_FAST) {
            warn(worst);
        }
    }

    private void warn(int tile) {
        Share share = problem.cloud().share();
        double[] place = share.fetch(
                share.greatest(i -> i == fastestPoint[tile] ? fastest[tile] : -1), problem.cloud()::position);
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

        void survey(Tile tile) {
            fastest[tile.index] = 0;
            for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
                int point = layout.partition.pointAt[slot];
                for (int axis = 0; axis < position.length; axis++) {
                    position[axis] = problem.cloud().coordinate(point, axis);
                }
                Inspection.read(problem, store.present(), slot, state);
                source.at(state, position, time, rates);
                double rate = rateTimesStep(slot, NUDGE);
                // A source that jumps at this very state looks fast on one side only.
                rate = rate > TOO_FAST ? Math.min(rate, rateTimesStep(slot, -NUDGE)) : rate;
                if (rate > fastest[tile.index]) {
                    fastest[tile.index] = rate;
                    fastestPoint[tile.index] = point;
                }
            }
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
                Store.read(store.present(), slot, state);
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
