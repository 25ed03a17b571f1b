package org.pointflux.solver.march;

import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.Tile;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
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
 * A step that is too long for the integrator is one of the {@link SuperSteps}.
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
    private static final int INVERSE_WAVE_STEP = 2;

    /** By slot, what a step of length 1 multiplies the residual by. It is one over the volume unless a marcher sets it. */
    final double[] stepOverVolume;

    private final Residual residual;
    private final Clock clock;
    private final Counters counters;
    private final double cfl;
    private final StagePlan ordinary;
    private final Registers registers;

    /** For each thread, the updates of the ordinary plan and of super-steps; and those of the step under way. */
    private final StageUpdate[] ordinaryUpdates;

    private final StageUpdate[] superUpdates;
    private StageUpdate[] updates;
    private final @Nullable SuperSteps superSteps;
    private final @Nullable ScalarBounds bounds;
    private final Fallback fallback;
    private final boolean mayFallBack;
    private final @Nullable ErrorControl errorControl;

    /** Null with local steps, which keep no total. */
    private final @Nullable MassLedger ledger;

    /** Whether a stage can overshoot the admissible states even with the low-order flux, so that a shorter step may help. */
    private final boolean mayOvershoot;

    /** Of one over each point's longest stable step, which is its spectral radius times {@link #stepOverVolume}. */
    private final TileMaximum inverseStep;

    /** The same without diffusion. */
    private final TileMaximum inverseWaveStep;

    /** Over all ranks, as of the latest pass: the greatest inverse steps, and 1 if a state is not admissible. */
    private final double[] worst = new double[3];

    /** By tile, whether it is {@linkplain Residual#isIdle idle} in the present state, and has been in all stages of this step. */
    private final boolean[] idleAtStart;

    private final boolean[] idleSoFar;

    private final Residual.Sink keepPresent;
    private final Residual.Sink finishStage;
    private final TilePasses.Task finishFirstStage;

    // The arguments of the pass under way. A lambda that captured them would be allocated for each pass.
    private Residual.Sink beforeLimit = (thread, tile, values) -> {};
    private int stage;
    private double step;

    RungeKutta(
            Residual residual,
            double[][] state,
            StepControl control,
            double cfl,
            Clock clock,
            Counters counters,
            Context context) {
        Problem problem = residual.problem;
        Layout layout = residual.layout;
        this.residual = residual;
        this.clock = clock;
        this.counters = counters;
        this.cfl = cfl;
        ordinary = new StagePlan(control.integrator());
        boolean stabilises = control.superSteps()
                && problem.law().diffusion().isPresent()
                && !problem.steady()
                && control.errorTolerance().isEmpty();
        superSteps = stabilises ? new SuperSteps(ordinary, cfl, counters, context) : null;
        bounds = stabilises && problem.variables() == 1 ? new ScalarBounds(residual) : null;
        int count = Math.max(ordinary.registerCount(), stabilises ? SuperSteps.WIDEST.registerCount() : 0);
        registers = new Registers(ordinary, count, layout, problem.variables(), state);
        stepOverVolume = layout.allocate();
        Arrays.setAll(stepOverVolume, slot -> slot < layout.points() ? 1 / layout.volumes[slot] : 0);
        errorControl = control.errorTolerance().isPresent() ? errorControl(control) : null;
        ordinaryUpdates = updates(ordinary);
        superUpdates = stabilises ? updates(SuperSteps.WIDEST) : ordinaryUpdates;
        updates = ordinaryUpdates;
        mayFallBack = control.mayFallBack();
        fallback = new Fallback(problem, layout, control.integrator(), clock);
        mayOvershoot = problem.hasSource()
                || problem.bodyForce().isPresent()
                || problem.law().diffusion().isPresent()
                || problem.law() instanceof Magnetofluid
                || !ordinary.blendsAdmissibleStates()
                || problem.relaxesBoundaryCells();
        idleAtStart = new boolean[layout.tiles.length];
 idleSoFar = new boolean[layout.tiles.length];
 inverseStep = new TileMaximum(problem.cloud(), layout);
        inverseWaveStep = new TileMaximum(problem.cloud(), layout);
        int mostStages = Math.max(ordinary.stages.length, stabilises ? SuperSteps.MOST_STAGES : 0);
        ledger = problem.steady() ? null : new MassLedger(residual, mostStages, state, clock.timeAt(0.5, 0), counters);
        keepPresent = (thread, tile, values) -> {
            idleAtStart[tile.index] = residual.isIdle(thread);
            updates[thread].keep(tile, values);
            if (ledger != null) {
                ledger.keepPresent(tile);
            }
            beforeLimit.accept(thread, tile, values);
            reportInverseStep(thread, tile, values);
            if (stabilises) {
                updates[thread].reportInverseWaveStep(tile, values, inverseWaveStep);
            }
        };
        finishStage = (thread, tile, values) -> {
            if (isSuperStep()) {
                updates[thread].reportInverseWaveStep(tile, values, inverseWaveStep);
            }
            reportInverseStep(thread, tile, values);
            idleSoFar[tile.index] &= residual.isIdle(thread);
            double stiffRate = finish(thread, tile, values);
            if (ledger != null) {
                ledger.noteStage(tile, stage, stiffRate);
            }
        };
        finishFirstStage = (thread, tile) -> {
            idleSoFar[tile.index] = idleAtStart[tile.index] && errorControl == null;
            double stiffRate = finish(thread, tile, updates[thread].kept(tile));
            if (ledger != null) {
                ledger.noteFirstStage(tile, stiffRate);
            }
        };
    }

    private void reportInverseStep(int thread, Tile tile, Columns values) {
        if (residual.isIdle(thread)) {
            inverseStep.report(tile, 0, tile.firstSlot);
        } else {
            updates[thread].reportInverseStep(tile, values, inverseStep);
        }
    }

    /** Makes a tile's result of the stage under way, and returns its {@link StageUpdate#stiffRate}. */
    private double finish(int thread, Tile tile, Columns values) {
        if (idleSoFar[tile.index]) {
            updates[thread].finishIdle(tile, stage);
            fallback.report(tile, /* admissible= */ true);
            return 0;
        }
        fallback.report(tile, updates[thread].finish(tile, stage, values, step));
        return updates[thread].stiffRate(tile, stage, step);
    }

    private StageUpdate[] updates(StagePlan plan) {
        ErrorEstimate error = errorControl == null ? null : errorControl.estimate;
        return IntStream.range(0, residual.passes.threads())
                .mapToObj(thread -> new StageUpdate(residual, thread, plan, registers, stepOverVolume, error))
                .toArray(StageUpdate[]::new);
    }

    private ErrorControl errorControl(StepControl control) {
        EmbeddedMethod embedded = control.integrator().embedded().orElseThrow();
        return new ErrorControl(
                new ErrorEstimate(residual, ordinary, embedded, stepOverVolume),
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
        return cfl * stableStep / ordinary.longestStep;
    }

    /** The longest step from that state that is not above a limit: a super-step if that pays, and else the integrator's. */
    double longestStep(double limit) {
        double longer = superSteps == null ? 0 : Math.min(limit, superSteps.longest(stableStep(), waveStep()));
        return superSteps != null && longer > allowedStep() && superSteps.pays(longer, stableStep())
                ? longer
                : Math.min(limit, allowedStep());
    }

    /** The longest whole step that the waves allow from that state, with diffusion counted only if it can hold the steps back. */
    double stepOfWaves() {
        return allowedStep(superSteps == null ? stableStep() : waveStep());
    }

    /** The longest stable forward Euler step if there were no diffusion. It is known only where super-steps are allowed. */
    private double waveStep() {
        return 1 / worst[INVERSE_WAVE_STEP];
    }

    void save(Map<String, Double> bookmark) {
        
        if (superSteps != null) {
            superSteps.save(bookmark);
        }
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
        double stableAtStart = stableStep();
        boolean mayBeSuper = true;
        while (true) {
            if (!(step > HOPELESS * remaining) || start + step == start) {
                throw Failures.collapsedStep(clock.when(start), step, limitingPosition());
            }
            choosePlan(Math.min(stableAtStart, stableStep()), mayBeSuper);
            mayBeSuper = isSuperStep();
            long earlierFallbacks = counters.fallbacks;
            double shorter = attempt(mayOvershoot && step > DEEPEST_HALVING * first);
            if (!mayFallBack && counters.fallbacks > earlierFallbacks) {
                // Only now is it known that the low-order flux would help, rather than a shorter step.
                throw fallback.refusal();
            }
            if (shorter == step) {
                break;
            }
            if (superSteps != null && isSuperStep()) {
                superSteps.retreat(shorter, stableAtStart);
            }
            step = shorter;
            counters.redoneSteps++;
        }
        registers.acceptStep();
        if (ledger != null) {
            ledger.accept(step, registers.plan);
        }
        if (superSteps != null) {
            superSteps.noteStep(step);
        }
        counters.stepSize = step;
        counters.steps++;
        return step;
    }

    /** A step that has failed with the integrator's stages keeps them: a fault of the waves is no reason for a super-step. */
    private void choosePlan(double stableStep, boolean mayBeSuper) {
        if (superSteps == null || !mayBeSuper || step <= SLACK * allowedStep(stableStep)) {
            registers.plan = ordinary;
            updates = ordinaryUpdates;
        } else {
            registers.plan = superSteps.plan(step, stableStep);
            updates = superUpdates;
        }
    }

    private boolean isSuperStep() {
        return registers.plan != ordinary;
    }

    /** Does all stages and returns the step, unless one finds it too long; then it returns a shorter one to try. */
    private double attempt(boolean mayHalve) {
        long earlierFallbacks = counters.fallbacks;
        fallback.beginStep();
        StagePlan plan = registers.plan;
        for (stage = 0; stage < plan.stages.length; stage++) {
            computeStage();
            // The first stage has the limit that the step was made from, unless a repair changes its speeds.
            if (stage > 0 && isTooLong()) {
                return shorterStep();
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
                    return shorterStep();
                }
            }
        }
        if (bounds != null
                && isSuperStep()
                && !bounds.hold(
                        present()[0],
                        registers.of(1)[0],
                        plan.longestStep,
                        registers.of(plan.stages.length)[0])) {
            return step / 2;
        }
        return errorControl == null ? step : errorControl.judge(step);
    }

    private double shorterStep() {
        return isSuperStep()
                ? Math.min(RETREAT * step, cfl * Math.min(waveStep(), stableStep() / registers.plan.longestStep))
                : Math.min(RETREAT * step, allowedStep());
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
        return registers.plan.stages[stage].step() * step > SLACK * SLACK * stableStep()
                || (isSuperStep() && step > SLACK * SLACK * waveStep());
    }

    private double timeOf(int state) {
        return clock.timeAt(registers.plan.times[state], step);
    }

    /** Makes the findings of the latest pass the same on all ranks, in one message. */
    private void agree() {
        worst[INVERSE_STEP] = inverseStep.onThisRank();
        worst[INVERSE_WAVE_STEP] = inverseWaveStep.onThisRank();
        worst[TROUBLE] = fallback.isNeeded() ? 1 : 0;
        residual.problem.ranks().max(worst);
    }
}
