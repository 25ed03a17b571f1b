package org.pointflux.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.run.Observer;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.run.SteadyGoal;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;

/**
 * A conservation law on its way through time, or to a steady state. It owns threads, so close it. One thread at a time
 * may use it.
 *
 * <pre>{@code
 * try (Simulation simulation = Simulation.builder(operators, law, flux, integrator)
 *         .defaultBoundary(wall)
 *         .start(initial)) {
 *     simulation.advanceTo(0.7, progress -> System.out.println(progress.time()));
 * }
 * }</pre>
 */
public final class Simulation implements Progress, AutoCloseable {
    /** Lets round-off pass when a step is compared with its limit. */
    private static final double SLACK = 1 + 1e-12;

    /** A step that is redone shrinks at least this much, even at a cfl of 1. */
    private static final double RETREAT = 0.95;

    /** A step this small a share of the time to go means that the run would never end. */
    private static final double HOPELESS = 1e-12;

    /** A residual this small a share of the state is round-off, and can fall no further. */
    private static final double ROUND_OFF = 1e-14;

    /** With every point at its own limit, second order can circle round the steady state and never reach it. */
    private static final double SLOPED_LOCAL_STEP = 2.0 / 3;

    /** Waves do not tell how fast a source acts, or a flood onto dry land begins. So many steps from time 0 sample them. */
    private static final double FEWEST_STEPS = 200;

    /** A stable step this many times the time aimed for means that there are no waves. */
    private static final double CALM = 1e6;

    /** A step that leaves a state not admissible even with the low-order flux is halved, down to this fraction. */
    private static final double DEEPEST_HALVING = 1e-6;

    private final Problem problem;
    private final Layout layout;
    private final StagePlan plan;
    private final Store store;
    private final Sweeps sweeps;
    private final Tally tally;
    private final CollapseWatch watch;
    private final Optional<SourceWatch> sourceWatch;
    private final Solution pattern;
    private final double cfl;
    private final double largestStep;
    private final double tolerance;

    /** Whether something besides the fluxes can overshoot the admissible states, so that a shorter step may help. */
    private final boolean mayOvershoot;

    private final double[] squares = new double[2];

    private double time;
    private double stableStep;
    private double residual = Double.NaN;

    Simulation(SimulationBuilder builder, Problem problem, Solution initial, Tally tally) {
        this.problem = problem;
        this.tally = tally;
        this.pattern = problem.localSteps() ? initial.asSteady() : initial;
        this.cfl = builder.cfl * (problem.localSteps() && problem.sloped() ? SLOPED_LOCAL_STEP : 1);
        this.largestStep = builder.largestStep;
        this.tolerance =
                builder.integrator.steadyGoal().map(SteadyGoal::tolerance).orElse(0.0);
        this.time = initial.time();
        this.plan = new StagePlan(builder.integrator);
        this.mayOvershoot = problem.source().isPresent() || problem.bodyForce().isPresent() || !plan.isConvex();
        this.layout = new Layout(problem, builder.context);
        if (problem.cloud().share().isDivided()) {
            double[] copies = {layout.slots() - layout.points()};
            problem.ranks().max(copies);
            builder.context.count("largest_halo", (long) copies[0]);
        }
        this.store = new Store(problem, layout, plan.registerCount(), initial);
        Inspection.firstFault(
                problem,
                layout,
                store.present(),
                (state, position) -> Failures.badStart(problem.law(), state, position));
        this.sweeps = new Sweeps(problem, layout, store, plan, builder.context.threads(), builder.usesVectors());
        this.sourceWatch = problem.source()
                .map(source -> new SourceWatch(problem, source, layout, store, sweeps.team, builder.context));
        try {
            evaluate();
            this.watch = new CollapseWatch(sweeps, builder.context);
        } catch (RuntimeException e) {
            sweeps.close();
            throw e;
        }
    }

    /**
     * Begins to describe a simulation.
     *
     * @param operators the points, edges and volumes
     * @param law the conservation law
     * @param flux a numerical flux for that law
     * @param integrator the stages of a time step
     * @return a builder
     */
    public static SimulationBuilder builder(
            Operators operators, ConservationLaw law, NumericalFlux flux, TimeIntegrator integrator) {
        return new SimulationBuilder(operators, law, flux, integrator);
    }

    /**
     * Takes steps until a time is reached exactly, or the state is steady.
     *
     * @param end the time; toward a steady state, the most steps in all
     * @param observers are shown the state after each step
     * @throws SimulationException if a state stops being admissible; the last good one is kept
     */
    public void advanceTo(double end, Observer... observers) {
        while (!hasReached(end)) {
            step(end);
            for (Observer observer : observers) {
                observer.observe(this);
            }
        }
    }

    /**
     * {@return whether no step is left before an end, because it has come or because the state is steady}
     *
     * @param end the time; toward a steady state, the most steps in all
     */
    public boolean hasReached(double end) {
        return time >= end || isSteady();
    }

    /** {@return whether a steady state was sought, and the residual has fallen far enough} */
    public boolean isSteady() {
        return residual <= tolerance;
    }

    /**
     * Takes one step, as long as is stable. It allocates nothing.
     *
     * @param end a later time that the step must not pass, and lands on exactly if it can reach it
     * @throws SimulationException if a state stops being admissible; the last good one is kept
     */
    public void step(double end) {
        if (!(end > time && Double.isFinite(end))) {
            throw new IllegalArgumentException("A step needs a finite end after t = " + time + ", not " + end);
        }
        long start = System.nanoTime();
        double step = longestStep(end);
        double goal = problem.schedule().isEmpty()
                ? end
                : Math.min(end, problem.schedule().get().stepEnd(time, step));
        double remaining = problem.localSteps() ? cfl / plan.longestStep : goal - time;
        step = takeStages(step * SLACK >= remaining ? remaining : step, remaining);
        store.makePresent(plan.registers[plan.stages.length]);
        time = problem.localSteps() ? time + 1 : step == remaining ? goal : time + step;
        tally.stepSize = step;
        tally.steps++;
        evaluate();
        if (!problem.localSteps()) {
            watch.observe(time, step, allowedStep());
            if (sourceWatch.isPresent()) {
                sourceWatch.get().observe(time, step);
            }
        }
        tally.nanos += System.nanoTime() - start;
    }

    /** The step that the waves of the latest state swept allow. */
    private double allowedStep() {
        return cfl * sweeps.stableStep() / plan.longestStep;
    }

    private double longestStep(double end) {
        double step = Math.min(largestStep, cfl * stableStep / plan.longestStep);
        if (problem.localSteps()) {
            return step;
        }
        boolean blind = problem.source().isPresent() || stableStep > CALM * Math.abs(end);
        return Math.min(end - time, blind && end != 0 ? Math.min(step, Math.abs(end) / FEWEST_STEPS) : step);
    }

    /** Does all stages, with a shorter step as often as they ask for one, and returns the step that served. */
    private double takeStages(double wanted, double remaining) {
        double step = wanted;
        while (true) {
            if (!(step > HOPELESS * remaining) || time + step == time) {
                throw Failures.collapsedStep(problem, step, sweeps.stiffestPosition(), time);
            }
            double shorter = attempt(step, mayOvershoot && step > DEEPEST_HALVING * wanted);
            if (shorter == step) {
                return step;
            }
            step = shorter;
            tally.redoneSteps++;
        }
    }

    /** Does all stages and returns the step, unless one finds it too long; then it returns a shorter one to try. */
    private double attempt(double step, boolean mayHalve) {
        long earlierFallbacks = tally.fallbacks;
        for (int stage = 0; stage < plan.stages.length; stage++) {
            sweeps.stage(stage, time, step);
            tally.stages++;
            // The first stage has the limit that the step was made from, unless a repair has changed its speeds.
            if (stage > 0 && isTooLong(stage, step)) {
                return Math.min(RETREAT * step, allowedStep());
            }
            for (int marked = sweeps.repair(mayHalve); marked != 0; marked = sweeps.repair(mayHalve)) {
                if (marked == Sweeps.BEYOND_REPAIR) {
                    // The flux was not at fault.
                    tally.fallbacks = earlierFallbacks;
                    return step / 2;
                }
                tally.fallbacks += marked;
                if (isTooLong(stage, step)) {
                    return Math.min(RETREAT * step, allowedStep());
                }
            }
        }
        return step;
    }

    private boolean isTooLong(int stage, double step) {
        return plan.stages[stage].step() * step > SLACK * SLACK * sweeps.stableStep();
    }

    private void evaluate() {
        sweeps.evaluate(time);
        stableStep = sweeps.stableStep();
        if (problem.localSteps()) {
            squares[0] = sum(store.squaredRates);
            squares[1] = sum(store.squaredStates);
            problem.ranks().sum(squares);
            double size = Math.sqrt(squares[0]);
            tally.peakResidual = Math.max(tally.peakResidual, size);
            residual = size <= ROUND_OFF * Math.sqrt(squares[1]) ? 0 : size / tally.peakResidual;
        }
    }

    private static double sum(double[] squares) {
        double sum = 0;
        for (double square : squares) {
            sum += square;
        }
        return sum;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public long steps() {
        return tally.steps;
    }

    @Override
    public double stepSize() {
        return tally.stepSize;
    }

    @Override
    public double residual() {
        return residual;
    }

    @Override
    public Solution solution() {
        double[][] conserved = new double[problem.variables()][problem.cloud().size()];
        for (int k = 0; k < conserved.length; k++) {
            for (int slot = 0; slot < layout.points(); slot++) {
                conserved[k][layout.partition.pointAt[slot]] = store.present()[k][slot];
            }
        }
        problem.cloud().share().fill(conserved);
        return pattern.with(time, conserved);
    }

    @Override
    public double[] values(int point) {
        double[] state = new double[problem.law().stateSize()];
        Inspection.read(problem, store.present(), layout.partition.slotOf[point], state);
        return new OutputValues(problem.law()).of(state);
    }

    @Override
    public Statistics statistics() {
        return sweeps.statistics();
    }

    @Override
    public double[] boundaryFlux(String boundary) {
        if (!problem.conditions().containsKey(boundary)) {
            throw new InputException(
                    Messages.unknown("boundary", boundary, problem.conditions().keySet()));
        }
        double[] total = new double[problem.variables()];
        List<Face> faces = problem.cloud().faces();
        for (int f = 0; f < faces.size(); f++) {
            for (int k = 0; faces.get(f).boundary().equals(boundary) && k < total.length; k++) {
                total[k] += store.outflows[f * total.length + k];
            }
        }
        problem.ranks().sum(total);
        return total;
    }

    /** {@return the names of the boundaries that are solid walls} */
    public List<String> walls() {
        return problem.cloud().faces().stream()
                .filter(face -> problem.condition(face).isWall())
                .map(Face::boundary)
                .distinct()
                .toList();
    }

    /** {@return why the edges are computed one by one, or nothing if the vector kernel computes them} */
    public Optional<String> scalarReason() {
        return problem.scalarReason();
    }

    /** {@return what the steps so far have cost} */
    public Effort effort() {
        return new Effort(tally.stages, tally.redoneSteps, tally.fallbacks, 1e-9 * tally.nanos);
    }

    /** {@return what {@link SimulationBuilder#resume} needs beside the solution; the keys are no part of the API} */
    public Map<String, Double> bookmark() {
        return tally.asMap();
    }

    @Override
    public void close() {
        sweeps.close();
    }
}
