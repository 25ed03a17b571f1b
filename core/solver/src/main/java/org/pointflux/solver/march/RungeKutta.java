package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Magnetofluid;
import org.pointflux.api.run.EmbeddedMethod;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.parallel.TileMaximum;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.Failures;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.Residual;

/**
 * The stages of one explicit step. A stage that leaves a state not admissible is repaired by the {@link Fallback}. A
 * step that breaks the CFL condition in a later stage, or that the {@link ErrorControl} rejects, is begun again, shorter.
 */
final class RungeKutta {
    /** What the time means to the marcher that takes the steps. */
    interface Clock {
        /** The time that boundary values and sources see, a fraction into a step of some length. */
        double timeAt(double fraction, double step);

        /** The words with which a message about a time begins. */
        String when(double moment);
    }

    /** Lets round-off pass when a step is compared with its limit. */
    private static final double SLACK = 1 + 1e-12;

    /** A step that is redone shrinks at least by this factor, even at a CFL number of 1. */
    private static final double RETREAT = 0.95;

    /** A step that is this small a fraction of the time to go means that the run would never end. */
    private static final double HOPELESS = 1e-12;

    /** A step that leaves a state not admissible even with the low-order flux is halved, down to this fraction. */
    private static final double DEEPEST_HALVING = 1e-6;

    // The entries of the message by which the ranks agree.
    private static final int INVERSE_STEP = 0;
    private static final int TROUBLE = 1;

    /** By slot, what a step of length 1 multiplies the residual by. It is one over the volume unless a marcher sets it. */
    final double[] stepOverVolume;

    private final Residual residual;
    private final Clock clock;
    private final Counters counters;
    private final double cfl;
    private final StagePlan plan;
    private final Registers registers;
    private final StageUpdate[] updates;
    private final Fallback fallback;
    private final boolean mayFallBack;
    private final @Nullable ErrorControl errorControl;

    /** Null with local steps, which keep no total. */
    private final @Nullable MassLedger ledger;

    /** Whether a stage can overshoot the admissible states even with the low-order flux, so that a shorter step may help. */
    private final boolean mayOvershoot;

    /** Of one over each point's longest stable step, which is its spectral radius times {@link #stepOverVolume}. */
    private final TileMaximum inverseStep;

    /** Over all ranks, as of the latest pass: the greatest inverse step, and 1 if a state is not admissible. */
    private final double[] worst = new double[2];

    private final Residual.Sink keepPresent;
    private final Residual.Sink finishStage;
    private final TilePasses.Task finishFirstStage;

    // The arguments of the pass under way. A lambda that captured them would be allocated for each pass.
    private Residual.Sink beforeLimit = (thread, tile, values) -> {};
    private int stage;
    private double step;

    RungeKutta(Residual residual, double[][] state, StepControl control, double cfl, Clock clock, Counters counters) {
        Problem problem = residual.problem;
        Layout layout = residual.layout;
        this.residual = residual;
        this.clock = clock;
        this.counters = counters;
        this.cfl = cfl;
        plan = new StagePlan(control.integrator());
        registers = new Registers(plan, layout, problem.variables(), state);
        stepOverVolume = layout.allocate();
        Arrays.setAll(stepOverVolume, slot -> slot < layout.points() ? 1 / layout.volumes[slot] : 0);
        errorControl = control.errorTolerance().isPresent() ? errorControl(control) : null;
        ErrorEstimate error = errorControl == null ? null : errorControl.estimate;
        updates = IntStream.range(0, residual.passes.threads())
                .mapToObj(thread -> new StageUpdate(residual, thread, plan, registers, stepOverVolume, error))
                .toArray(StageUpdate[]::new);
        mayFallBack = control.mayFallBack();
        fallback = new Fallback(problem, layout, control.integrator(), clock);
        mayOvershoot = problem.source().isPresent()
                || problem.bodyForce().isPresent()
                || problem.law().diffusion().isPresent()
                || problem.law() instanceof Magnetofluid
                || !plan.blendsAdmissibleStates()
                || problem.relaxesBoundaryCells();
        inverseStep = new TileMaximum(problem.cloud(), layout);
        ledger = problem.steady() ? null : new MassLedger(residual, plan, state, counters);
        keepPresent = (thread, tile, values) -> {
            updates[thread].keep(tile, values);
            if (ledger != null) {
                ledger.keepPresent(tile);
            }
            beforeLimit.accept(thread, tile, values);
            updates[thread].reportInverseStep(tile, values, inverseStep);
        };
        finishStage = (thread, tile, values) -> {
            updates[thread].reportInverseStep(tile, values, inverseStep);
            fallback.report(tile, updates[thread].finish(tile, stage, values, step));
            if (ledger != null) {
                ledger.noteStage(tile, stage, updates[thread].stiffRate(tile, stage, step));
            }
        };
        finishFirstStage = (thread, tile) -> {
            fallback.report(tile, updates[thread].finish(tile, 0, updates[thread].kept(tile), step));
            if (ledger != null) {
                ledger.noteFirstStage(tile, updates[thread].stiffRate(tile, 0, step));
            }
        };
    }

    private ErrorControl errorControl(StepControl control) {
        EmbeddedMethod embedded = control.integrator().embedded().orElseThrow();
        return new ErrorControl(
                new ErrorEstimate(residual, plan, embedded, stepOverVolume),
                Math.min(embedded.order(), control.integrator().order()),
                control.errorTolerance().orElseThrow(),
                counters);
    }

    double[][] present() {
        return registers.of(0);
    }

    StageUpdate update(int thread) {
        return updates[thread];
    }

    /**
     * Evaluates the present state. That gives the limit on the next step, and the residual for its first stage.
     *
     * @param first sees each tile's residual before the limit is found
     */
    void evaluate(Residual.Sink first) {
        beforeLimit = first;
        residual.evaluate(present(), clock.timeAt(0, 0), keepPresent);
        agree();
    }

    /** The longest stable forward Euler step from the state last evaluated; see {@link Residual.Sink#accept}. */
    double stableStep() {
        return 1 / worst[INVERSE_STEP];
    }

    /** The longest whole step that the CFL number allows from that state. */
    double allowedStep() {
        return allowedStep(stableStep());
    }

    double allowedStep(double stableStep) {
        return cfl * stableStep / plan.longestStep;
    }

    /** The step to try from a time: the wanted one, or a shorter one if its error is expected to be too large. */
    double accurateStep(double start, double wanted, double remaining) {
        return errorControl == null
                ? wanted
                : errorControl.begin(wanted, 2 * HOPELESS * Math.max(remaining, Math.abs(start)));
    }

    /** The position of the point that limits the step. */
    double[] limitingPosition() {
        return inverseStep.position();
    }

    /**
     * Takes one step from the present state, which must have been evaluated, and returns its length.
     *
     * @param remaining the longest step, which is taken exactly if the wanted one comes within round-off of it
     */
    double step(double start, double wanted, double remaining) {
        double first = wanted * SLACK >= remaining ? remaining : wanted;
        step = first;
        fallback.releaseMarks();
        while (true) {
            if (!(step > HOPELESS * remaining) || start + step == start) {
                throw Failures.collapsedStep(clock.when(start), step, limitingPosition());
            }
            long earlierFallbacks = counters.fallbacks;
            double shorter = attempt(mayOvershoot && step > DEEPEST_HALVING * first);
            if (!mayFallBack && counters.fallbacks > earlierFallbacks) {
                // Only now is it known that the low-order flux would help, rather than a shorter step.
                throw fallback.refusal();
            }
            if (shorter == step) {
                break;
            }
            step = shorter;
            counters.redoneSteps++;
        }
        registers.acceptStep();
        if (ledger != null) {
            ledger.accept(step);
        }
        counters.stepSize = step;
        counters.steps++;
        return step;
    }

    /** Does all stages and returns the step, unless one finds it too long; then it returns a shorter one to try. */
    private double attempt(boolean mayHalve) {
        long earlierFallbacks = counters.fallbacks;
        fallback.beginStep();
        for (stage = 0; stage < plan.stages.length; stage++) {
            computeStage();
            // The first stage has the limit that the step was made from, unless a repair changes its speeds.
            if (stage > 0 && isTooLong()) {
                return Math.min(RETREAT * step, allowedStep());
            }
            while (worst[TROUBLE] > 0) {
                int marked = fallback.mark(registers.of(stage + 1), timeOf(stage + 1), mayHalve);
                if (marked == Fallback.IN_VAIN) {
                    // The flux was not at fault.
                    counters.fallbacks = earlierFallbacks;
                    return step / 2;
                }
                if (marked == 0) {
                    break;
                }
                counters.fallbacks += marked;
                residual.evaluateMarked(registers.of(stage), timeOf(stage), fallback.marks, finishStage);
                agree();
                if (isTooLong()) {
                    fallback.holdMarks();
                    return Math.min(RETREAT * step, allowedStep());
                }
            }
        }
        return errorControl == null ? step : errorControl.judge(step);
    }

    private void computeStage() {
        fallback.clear();
        if (stage == 0) {
            residual.restoreFields(present(), timeOf(0));
            residual.passes.run(finishFirstStage);
        } else {
            residual.evaluateNearby(registers.of(stage), timeOf(stage), finishStage);
        }
        agree();
        counters.stages++;
    }

    private boolean isTooLong() {
        return plan.stages[stage].step() * step > SLACK * SLACK * stableStep();
    }

    private double timeOf(int state) {
        return clock.timeAt(plan.times[state], step);
    }

    /** Makes the findings of the latest pass the same on all ranks, in one message. */
    private void agree() {
        worst[INVERSE_STEP] = inverseStep.onThisRank();
        worst[TROUBLE] = fallback.isNeeded() ? 1 : 0;
        residual.problem.ranks().max(worst);
    }
}
