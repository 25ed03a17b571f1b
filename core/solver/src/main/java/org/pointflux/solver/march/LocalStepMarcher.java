package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.Map;
import org.pointflux.api.Context;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.Water;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.api.space.Ranks;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.EnclosedMass;
import org.pointflux.solver.residual.Residual;

/**
 * Seeks a steady state by local time stepping: each point takes the step that is stable for itself. Lengths of steps
 * are then in units of each point's own limit, and boundary values and sources see the time 0.
 */
final class LocalStepMarcher implements Marcher, RungeKutta.Clock {
    /** With every point at its own limit, second order can circle round the steady state and never reach it. */
    private static final double SECOND_ORDER_CFL = 2.0 / 3;

    private final Residual residual;
    private final Ranks ranks;
    private final int variables;
    private final RungeKutta rungeKutta;
    private final SteadyCriterion criterion;
    private final EnclosedMass enclosed;
    private final double largestStep;
    private final Residual.Sink localSteps = this::setLocalSteps;

    /** For each tile, the sum of the squares of the changes that a full step would bring, and of the state. */
    private final double[] squaredChanges;

    private final double[] squaredStates;
    private final double[] totals = new double[2];
    private final double[] deepest = new double[1];

    private double steps;
    private double allowedStep;
    private double leastWaveSpeed;

    LocalStepMarcher(
            Residual residual,
            double[][] state,
            double stepsSoFar,
            SteadyGoal goal,
            StepControl control,
            Counters counters,
            Context context) {
        Problem problem = residual.problem;
        this.residual = residual;
        ranks = problem.ranks();
        variables = problem.variables();
        steps = stepsSoFar;
        criterion = new SteadyCriterion(residual, goal, counters);
        enclosed = new EnclosedMass(residual);
        largestStep = control.largestStep();
        double cfl = control.cfl() * (problem.limiter().isPresent() ? SECOND_ORDER_CFL : 1);
        rungeKutta = new RungeKutta(residual, state, control, cfl, this, counters, context);
        squaredChanges = new double[residual.layout.tiles.length];
        squaredStates = new double[squaredChanges.length];
        refresh();
    }

    @Override
    public void step(double end) {
        double mass = enclosed.of(state());
        rungeKutta.step(steps, Math.min(largestStep, allowedStep), rungeKutta.allowedStep(1));
        enclosed.restore(state(), mass);
        steps++;
        residual.updateLaggedForces();
        refresh();
    }

    @Override
    public void refresh() {
        leastWaveSpeed = leastWaveSpeed();
        rungeKutta.evaluate(localSteps);
        allowedStep = rungeKutta.allowedStep();
        Arrays.fill(totals, 0);
        for (int t = 0; t < squaredChanges.length; t++) {
            totals[0] += squaredChanges[t];
            totals[1] += squaredStates[t];
        }
        ranks.sum(totals);
        criterion.measure(steps, state(), totals);
    }

    /** Makes a step of 1 each point's own limit, and measures the change that such a step would bring. */
    private void setLocalSteps(int thread, Tile tile, Columns residual) {
        for (int i = 0; i < tile.size; i++) {
            double spectralRadius =
                    Math.max(residual.get(variables, i), leastRadius(tile.firstSlot + i, residual.get(0, i)));
            rungeKutta.stepOverVolume[tile.firstSlot + i] = spectralRadius > 0 ? 1 / spectralRadius : 0;
        }
        double[][] state = rungeKutta.present();
        Columns next = rungeKutta.update(thread).eulerStep(tile, state, residual, 1);
        double changes = 0;
        double sizes = 0;
        for (int k = 0; k < variables; k++) {
            for (int i = 0; i < tile.size; i++) {
                double value = state[k][tile.firstSlot + i];
                changes += (next.get(k, i) - value) * (next.get(k, i) - value);
                sizes += value * value;
            }
        }
        squaredChanges[tile.index] = changes;
        squaredStates[tile.index] = sizes;
    }

    /** Half the speed of waves in the deepest water. A flood's front may reach a point within a step, however thin its own film is. */
    private double leastWaveSpeed() {
        if (!(residual.problem.law() instanceof Water water)) {
            return 0;
        }
        double[] depths = state()[0];
        deepest[0] = 0;
        for (int slot = 0; slot < residual.layout.points(); slot++) {
            deepest[0] = Math.max(deepest[0], depths[slot]);
        }
        ranks.max(deepest);
        return 0.5 * Math.sqrt(water.gravity() * deepest[0]);
    }

    /**
     * Dry land has no waves to limit its step. So it is given the spectral radius of the {@link #leastWaveSpeed}, or if a source fills it,
     * of the depth that one step will leave.
     */
    private double leastRadius(int slot, double gain) {
        if (!(residual.problem.law() instanceof Water water)) {
            return 0;
        }
        double volume = residual.layout.volumes[slot];
        double areaOverVolume = 2 * water.dimension() / residual.problem.cloud().spacing(residual.layout.pointAt(slot));
        double filling = residual.problem.hasSource() && gain > 0
                ? Math.cbrt(water.gravity() * gain / volume * areaOverVolume * areaOverVolume)
                : 0;
        return volume * Math.max(filling, areaOverVolume * leastWaveSpeed);
    }

    @Override
    public double[][] state() {
        return rungeKutta.present();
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

    @Override
    public void save(Map<String, Double> bookmark) {
        criterion.save(bookmark);
    }

    @Override
    public double timeAt(double fraction, double step) {
        return 0;
    }

    @Override
    public String when(double moment) {
        return "At step " + (long) steps;
    }
}
