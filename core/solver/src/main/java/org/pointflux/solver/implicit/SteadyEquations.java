package org.pointflux.solver.implicit;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.run.ImplicitSystem;
import org.pointflux.solver.residual.EnclosedMass;
import org.pointflux.solver.residual.Residual;

/** The solver's {@link ImplicitSystem}. It holds the present iterate and one trial. Every rank must make the same calls. */
public final class SteadyEquations implements ImplicitSystem {
    private final SteadyResidual equations;
    private final DoubleSupplier relativeResidual;
    private final EnclosedMass mass;
    private final int variables;
    private final double[] correction;
    public final SlopeDamping slopes;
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
        this.relativeResidual = relativeResidual;
        equations = new SteadyResidual(residual);
        mass = new EnclosedMass(residual);
        variables = equations.variables;
        present = new Iterate(residual.layout, variables, state);
        trial = present.sibling(residual.layout, variables);
        slopes = new SlopeDamping(equations);
        correction = new double[present.residual.length];
    }

    /** The present state, by slot. */
    public double[][] state() {
        return present.state;
    }

    /**
     * Evaluates the present state.
     *
     * @param again whether to do so even if it was the latest one that this evaluated
     * @return the sums of the squares of the changes that an explicit local step would bring, and of the state
     */
    public double[] evaluate(boolean again) {
        if (again || !isEvaluated) {
            equations.evaluate(present);
        }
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

    /** How often the residual has been evaluated since this was last asked. */
    public long takeEvaluations() {
        long count = equations.evaluations;
        equations.evaluations = 0;
        return count;
    }

    @Override
    public double residual() {
        return relativeResidual.getAsDouble();
    }

    @Override
    public double solve(double number, double exactness, double reduction, int iterations) {
        if (!(number > 0 && exactness >= 0 && exactness <= 1) || iterations < 1 || iterations > MOST_ITERATIONS) {
            throw new IllegalArgumentException("A solve needs a CFL number above 0, an exactness from 0 to 1, and 1 to "
                    + MOST_ITERATIONS + " iterations, not " + number + ", " + exactness + " and " + iterations);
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
                present,
                scales,
                trial.state,
                new LinearStep.Request(cfl, exactness, reduction, iterations),
                correction);
    }

    @Override
    public double attempt(double fraction) {
        if (Double.isNaN(cfl)) {
            throw new IllegalStateException("An attempt needs a solve at the present state");
        }
        equations.tiles.forEach((tile, from, to) -> {
            DampedUpdate update = new DampedUpdate(equations.problem.law());
            for (int slot = from; slot < to; slot++) {
                update.apply(present.state, slot, correction, fraction, trial.state);
            }
        });
        mass.restore(trial.state, mass.of(present.state));
        equations.evaluate(trial);
        isEvaluated = false;
        hasTrial = true;
        double[] squares = equations.sums(2, this::addSquares);

        return Math.sqrt(squares[1] / squares[0]);
    }

    @Override
    public void accept() {
        if (!hasTrial) {
            throw new IllegalStateException("There is no attempt to accept");
        }
        // The latest evaluation was the trial's. The forces of a trial that is rejected must not reach the boundaries.
        equations.terms.updateLaggedForces();
        Iterate old = present;
        present = trial;
        trial = old;
        isEvaluated = !equations.terms.hasLaggedForces();
        hasTrial = false;
        cfl = Double.NaN;
    }

    @Override
    public void keepSlopes(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("The share of the slopes must be from 0 to 1, not " + share);
        }
        slopes.keepEverywhere(share);
        hasTrial = false;
        isEvaluated = false;
    }

    @Override
    public void dampSlopes() {
        slopes.dampWorst(present, VariableScales.of(equations, present));
        hasTrial = false;
        isEvaluated = false;
    }

    /** Adds the squares of the present residual, and of the trial's with the pseudo-time term. */
    private void addSquares(int from, int to, double[] squares) {
        for (int slot = from; slot < to; slot++) {
            for (int k = 0; k < variables; k++) {
                double weight = 1 / (present.radii[slot] * scales[k]);
                double before = weight * present.residual[slot * variables + k];
                double after = weight * trial.residual[slot * variables + k];
                double unsteady = after - (trial.state[k][slot] - present.state[k][slot]) / (cfl * scales[k]);
                squares[0] += before * before;
                squares[1] += unsteady * unsteady;
            }
        }
    }
}
