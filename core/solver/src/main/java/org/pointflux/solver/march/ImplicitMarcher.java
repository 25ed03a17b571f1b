package org.pointflux.solver.march;

import java.util.Map;
import java.util.TreeMap;
import org.pointflux.api.Context;
import org.pointflux.api.run.ImplicitMethod;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.solver.implicit.MemoryNeed;
import org.pointflux.solver.implicit.SteadyEquations;
import org.pointflux.solver.residual.Residual;

/** Seeks a steady state by the steps of an {@link ImplicitMethod}. Boundary values and sources see the time 0. */
final class ImplicitMarcher implements Marcher {
    /** In a bookmark, this comes before the names of the method's memory. */
    private static final String MEMORY = "method: ";

    private final Map<String, Double> memory = new TreeMap<>();
    private final ImplicitMethod method;
    private final Counters counters;
    private final SteadyCriterion criterion;
    private final SteadyEquations equations;
    private double steps;

    ImplicitMarcher(
            Residual residual,
            double[][] state,
            double stepsSoFar,
            SteadyGoal goal,
            Counters counters,
            ImplicitMethod method,
            Context context) {
        MemoryNeed.announce(residual.problem, context);
        this.method = method;
        this.counters = counters;
        steps = stepsSoFar;
        criterion = new SteadyCriterion(residual, goal, counters);
        equations = new SteadyEquations(residual, state, criterion::relativeResidual);
        equations.slopes.restore(counters.bookmark);
        counters.bookmark.forEach((name, value) -> {
            if (name.startsWith(MEMORY)) {
                memory.put(name.substring(MEMORY.length()), value);
            }
        });
        refresh();
    }

    @Override
    public void step(double end) {
        method.step(equations, memory);
        steps++;
        counters.steps++;
        counters.stages += equations.takeEvaluations();
        measure(/* again= */ false);
    }

    @Override
    public void refresh() {
        measure(/* again= */ true);
    }

    private void measure(boolean again) {
        criterion.measure(steps, state(), equations.evaluate(again));
        counters.dampedPoints = equations.slopes.dampedPoints();
    }

    @Override
    public double[][] state() {
        return equations.state();
    }

    @Override
    public double time() {
        return steps;
    }

    @Override
    public double relativeResidual() {
        return criterion.relativeResidual();
    }

    @Override
    public boolean isSteady() {
        return criterion.isMet() && equations.slopes.areInUse();
    }

    @Override
    public void save(Map<String, Double> bookmark) {
        criterion.save(bookmark);
        equations.slopes.save(bookmark);
        memory.forEach((name, value) -> bookmark.put(MEMORY + name, value));
    }
}
