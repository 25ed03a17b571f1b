package org.pointflux.solver.march;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.api.run.Schedule;
import org.pointflux.solver.residual.Residual;

/** Follows the solution in time, with one step length for all points. */
final class TimeAccurateMarcher implements Marcher, RungeKutta.Clock {
    /**
     * The waves do not tell how fast a source acts or a field changes, or when a flood onto dry land begins. Such runs take at least this
     * many steps from time 0 to their end.
     */
    private static final double FEWEST_STEPS = 200;

    /** A stable step this many times the end time means that there are no waves. */
    private static final double CALM = 1e6;

    private final RungeKutta rungeKutta;
    private final double largestStep;
    
    /** Whether there is a source, or a field that changes. */
    private final boolean isForced;

    private final @Nullable Schedule schedule;
    private final CollapseWatch collapseWatch;
    private final @Nullable SourceWatch sourceWatch;

    private double time;

    /** The longest stable forward Euler step from the present state. */
    private double stableStep;

    TimeAccurateMarcher(
            Residual residual,
            double[][] state,
            double start,
            StepControl control,
            Counters counters,
            Context context) {
        time = start;
        isForced = residual.problem.hasUnsteadyField() || residual.problem.hasSource();
        largestStep = control.largestStep();
        schedule = control.schedule().orElse(null);
        rungeKutta = new RungeKutta(residual, state, control, control.cfl(), this, counters, context);
        sourceWatch = residual.problem
                .source()
                .map(source -> new SourceWatch(residual, source, context))
                .orElse(null);
        collapseWatch = new CollapseWatch(residual, rungeKutta, context);
        refresh();
    }

    @Override
    public void step(double end) {
        boolean blind = isForced || stableStep > CALM * Math.abs(end);
        double wanted = Math.min(largestStep, end - time);
        if (blind && end != 0) {
            wanted = Math.min(wanted, Math.abs(end) / FEWEST_STEPS);
        }
        wanted = rungeKutta.accurateStep(time, rungeKutta.longestStep(wanted), end - time);
        double goal = schedule == null ? end : Math.min(end, schedule.stepEnd(time, wanted));
        double remaining = goal - time;
        double step = rungeKutta.step(time, wanted, remaining);
        time = step == remaining ? goal : time + step;
        refresh();
        collapseWatch.observe(time, step, rungeKutta.stepOfWaves());
        if (sourceWatch != null) {
            sourceWatch.observe(state(), time, step);
        }
    }

    @Override
    public void refresh() {
        rungeKutta.evaluate((thread, tile, residual) -> {});
        stableStep = rungeKutta.stableStep();
    }

    @Override
    public double[][] state() {
        return rungeKutta.present();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public void save(Map<String, Double> bookmark) {
        rungeKutta.save(bookmark);
    }

    /** With a schedule, the two ends of a step are drawn inward; see {@link Schedule#margin}. */
    @Override
    public double timeAt(double fraction, double step) {
        double moment = time + fraction * step;
        return schedule == null ? moment : moment + (1 - 2 * fraction) * Schedule.margin(moment);
    }

    @Override
    public String when(double moment) {
        return "At t = " + Messages.number(moment);
    }
}
