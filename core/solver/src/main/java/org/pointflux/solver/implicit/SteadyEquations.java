package org.pointflux.solver.implicit;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.run.ImplicitSystem;
import org.pointflux.solver.residual.Residual;

/** The solver's {@link ImplicitSystem}. It holds the present iterate and one trial. Every rank must make the same calls. */
public final class SteadyEquations implements ImplicitSystem {
    private final Residual residual;
    private final SteadyResidual equations;
    private final DoubleSupplier relativeResidual;
    private final int variables;
    private final double[] correction;
    private Iterate present;
    private Iterate trial;

    /** It is large, and a run that starts at its steady state never needs it. */
    private @Nullable LinearStep linearStep;

    private double[] scales = {};
    private double cfl = Double.NaN;
    private boolean hasTrial;

    /** Whether the slopes that the residual keeps are those of the present state. */
    private boolean isEvaluated;

    /** Takes over a state's arrays. */
    public SteadyEquations(Residual residual, double[][] state, DoubleSupplier relativeResidual) {
        this.residual = residual;
        this.relativeResidual = relativeResidual;
        equations = new SteadyResidual(residual);
        variables = equations.variables;
        present = new Iterate(residual.layout, variables, state);
        trial = present.sibling(residual.layout, variables);
        correction = new double[present.residual.length];
    }

    /** The present state, by slot. */
    public double[][] state() {
        return present.state;
    }

    /**
     * Evaluates the present state.
     *
     * @return the sums of the squares of the changes that an explicit local step would bring, and of the state
     */
    public double[] evaluate() {
        equations.evaluate(present);
        isEvaluated = true;
        return equations.sums(2, (from, to, sums) -> {
            for (int slot = from; slot < to; slot++) {
                for (int k = 0; k < variables; k++) {
                    double change = present.residual[slot * variables + k] / present.radii[slot];
                    sums[0] += change * change;
                    sums[1] += present.state[k][slot] * present.state[k][slot];
                }
            }
        });
    }

    @Override
    public double residual() {
        return relativeResidual.getAsDouble();
    }

    @Override
    public double solve(double number, boolean exact, double reduction, int iterations) {
        if (!(number > 0) || iterations < 1 || iterations > MOST_ITERATIONS) {
            throw new IllegalArgumentException("A solve needs a CFL number above 0 and from 1 to " + MOST_ITERATIONS
                    + " iterations, not " + number + " and " + iterations);
        }
        if (!isEvaluated) {
            equations.evaluate(present);
        }
        if (linearStep == null) {
            linearStep = new LinearStep(equations);
        }
        cfl = number;
        hasTrial = false;
        isEvaluated = false;
        scales = VariableScales.of(equations, present);
        return linearStep.solve(
                present, scales, trial.state, new LinearStep.Request(cfl, exact, reduction, iterations), correction);
    }

    @Override
    public Trial attempt(double fraction) {
        if (Double.isNaN(cfl)) {
            throw new IllegalStateException("An attempt needs a solve at the present state");
        }
        double damped = equations
                .sums(1, (from, to, count) -> {
                    DampedUpdate update = new DampedUpdate(equations.problem.law());
                    for (int slot = from; slot < to; slot++) {
                        count[0] += update.apply(present.state, slot, correction, fraction, trial.state) ? 1 : 0;
                    }
                })[0];
        equations.evaluate(trial);
        isEvaluated = false;
        hasTrial = true;
        double[] squares = equations.sums(3, this::addSquares);
        return new Trial(
                Math.sqrt(squares[1] / squares[0]),
                Math.sqrt(squares[2] / squares[0]),
                damped / equations.problem.cloud().share().wholeSize());
    }

    @Override
    public void accept() {
        if (!hasTrial) {
            throw new IllegalStateException("There is no attempt to accept");
        }
        // The latest evaluation was the trial's. The forces of a trial that is rejected must not reach the boundaries.
        residual.updateLaggedForces();
        Iterate old = present;
        present = trial;
        trial = old;
        hasTrial = false;
        cfl = Double.NaN;
    }

    /** Adds the squares of the present residual, of the trial's, and of the trial's with the pseudo-time term. */
    private void addSquares(int from, int to, double[] squares) {
        for (int slot = from; slot < to; slot++) {
            for (int k = 0; k < variables; k++) {
                double weight = 1 / (present.radii[slot] * scales[k]);
                double before = weight * present.residual[slot * variables + k];
                double after = weight * trial.residual[slot * variables + k];
                double unsteady = after - (trial.state[k][slot] - present.state[k][slot]) / (cfl * scales[k]);
                squares[0] += before * before;
                squares[1] += after * after;
                squares[2] += unsteady * unsteady;
            }
        }
    }
}
