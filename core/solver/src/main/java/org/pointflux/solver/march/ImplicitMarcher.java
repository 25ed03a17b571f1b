package org.pointflux.solver.march;

import org.pointflux.api.run.ImplicitMethod;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.solver.implicit.SteadyEquations;
import org.pointflux.solver.residual.Residual;

/** Seeks a steady state by the steps of an {@link ImplicitMethod}. Boundary values and sources see the time 0. */
final class ImplicitMarcher implements Marcher {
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
            ImplicitMethod method,
            Counters counters) {
        this.method = method;
        this.counters = counters;
        steps = stepsSoFar;
        criterion = new SteadyCriterion(goal, counters);
        equations = new SteadyEquations(residual, state, criterion::relativeResidual);
        refresh();
    }

    @Override
    public void step(double end) {
        method.step(equations, counters.memory);
        steps++;
        counters.steps++;
        counters.stages++;
        refresh();
    }

    @Override
    public void refresh() {
        criterion.measure(equations.evaluate());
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
        return criterion.isMet();
    }
}
