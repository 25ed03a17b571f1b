package org.pointflux.runner.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.space.Operators;
import org.pointflux.output.Picture;
import org.pointflux.output.Scale;
import org.pointflux.runner.console.Console;
import org.pointflux.runner.console.ProgressBar;
import org.pointflux.runner.run.Norms;
import org.pointflux.runner.run.Troubles;
import org.pointflux.runner.setup.Case;
import org.pointflux.runner.setup.Clock;
import org.pointflux.runner.setup.Method;
import org.pointflux.runner.setup.OutputPlan;
import org.pointflux.solver.Simulation;

/** Solves the case, and measures its error and its cost. */
final class SolutionTrial extends Trial {
    private static final int MOST_TIMES = 8;
    private static final long WARM_UP_NANOS = 1_500_000_000L;
    /** The kernels that Java has had time to compile. */
    private static final Set<Object> WARM = ConcurrentHashMap.newKeySet();

    private final Method method;
    private final Clock clock;
    private final List<Double> times;
    private final List<String> shown;

    SolutionTrial(Case setup, String spaceText) {
        super(setup, spaceText);
        method = setup.method();
        OutputPlan output = setup.output();
        clock = method.clock();
        times = output.listsTimes() && output.times().size() <= MOST_TIMES && clock.end() > 0
                ? output.times()
                : List.of(clock.end());
        shown = setup.study().shown(method.law().outputs());
    }

    @Override
    List<Shot> shots() {
        return shown.stream()
                .flatMap(variable -> times.stream().map(time -> shot(variable, time)))
                .toList();
    }

    @Override
    Scale scale(List<double[]> pictures) {
        return setup.study().style().scale(pictures);
    }

    @Override
    void measure(Operators operators, Picture.Sampler raster, Context context, Console console, Measurement record) {
        Solution initial = method.initial(operators);
        Optional<Solution> exact = method.exact(initial.operators());
        warmUp(initial, Context.of(context.threads(), warning -> {}));
        try (Simulation simulation = method.start(initial, Map.of(), context)) {
            Statistics first = simulation.statistics();
            ProgressBar bar = new ProgressBar(console, 0);
            for (double time : times) {
                simulation.advanceTo(time, progress -> bar.follow(progress, clock));
                Solution solution = simulation.solution();
                shown.forEach(variable -> record.put(shot(variable, time), raster.sample(solution.values(variable))));
            }
            Troubles.of(simulation).forEach(context::warn);
            Solution last = simulation.solution();
            if (clock.isSteady()) {
                record.put("residual", simulation.residual());
                record.put(Row.CONVERGED, simulation.isSteady() ? 1 : 0);
            }
            record.put("seconds", simulation.effort().seconds());
            record.put("steps", (double) simulation.steps());
            exact.ifPresentOrElse(solution -> record.put(Norms.between(last, solution)), () -> record.put(last));
            Statistics statistics = simulation.statistics();
            for (int k = 0; k < last.variables().size(); k++) {
                record.put("min_" + last.variables().get(k), statistics.min().get(k));
                record.put("max_" + last.variables().get(k), statistics.max().get(k));
            }
            for (int k = 0; k < first.totals().size(); k++) {
                record.put(
                        "initial_" + last.law().conserved().get(k),
                        first.totals().get(k));
                record.put(
                        "final_" + last.law().conserved().get(k),
                        statistics.totals().get(k));
            }
        }
    }

    /** Without this, the time that Java takes to compile a kernel would count against the first row that uses it. */
    private void warmUp(Solution initial, Context context) {
        if (!WARM.add(method.kernelKind())) {
            return;
        }
        long start = System.nanoTime();
        while (System.nanoTime() - start < WARM_UP_NANOS) {
            try (Simulation simulation = method.start(initial, Map.of(), context)) {
                while (!simulation.hasReached(clock.end()) && System.nanoTime() - start < WARM_UP_NANOS) {
                    simulation.step(clock.end());
                }
            }
        }
    }

    private Shot shot(String variable, double time) {
        return new Shot(variable, clock.isSteady() ? "the end" : "t = " + Messages.number(time));
    }
}
