package org.pointflux.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Observer;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;

/**
 * A conservation law on its way through time. It owns threads, so close it. One thread at a time may use it.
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

    private final Problem problem;
    private final Layout layout;
    private final StagePlan plan;
    private final Store store;
    private final Sweeps sweeps;
    private final double cfl;
    private final double largestStep;

    private double time;
    private double stepSize;
    private double stableStep;
    private long steps;
    private long stages;
    private long redoneSteps;
    private long nanos;

    private Simulation(Builder builder, Problem problem, Solution initial) {
        this.problem = problem;
        this.cfl = builder.cfl;
        this.largestStep = builder.largestStep;
        this.time = initial.time();
        this.plan = new StagePlan(builder.integrator);
        this.layout = new Layout(problem, builder.context);
        this.store = new Store(problem, layout, plan.registerCount());
        for (int k = 0; k < problem.variables(); k++) {
            for (int slot = 0; slot < layout.points(); slot++) {
                store.present()[k][slot] = initial.conserved(k, layout.partition.pointAt[slot]);
            }
        }
        Inspection.firstFault(
                problem,
                layout,
                store.present(),
                (state, position) -> Failures.badStart(problem.law(), state, position));
        this.sweeps = new Sweeps(problem, layout, store, plan, builder.context.threads(), builder.usesVectors());
        try {
            evaluate();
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
    public static Builder builder(
            Operators operators, ConservationLaw law, NumericalFlux flux, TimeIntegrator integrator) {
        return new Builder(operators, law, flux, integrator);
    }

    /**
     * Takes steps until a time is reached exactly.
     *
     * @param end the time
     * @param observers are shown the state after each step
     * @throws SimulationException if a state stops being admissible; the last good one is kept
     */
    public void advanceTo(double end, Observer... observers) {
        while (time < end) {
            step(end);
            for (Observer observer : observers) {
                observer.observe(this);
            }
        }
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
        double remaining = end - time;
        double step = Math.min(largestStep, cfl * stableStep / plan.longestStep);
        step = step * SLACK >= remaining ? remaining : step;
        while (!attempt(step, remaining)) {
            step = Math.min(RETREAT * step, cfl * sweeps.stableStep() / plan.longestStep);
            redoneSteps++;
        }
        store.makePresent(plan.registers[plan.stages.length]);
        time = step == remaining ? end : time + step;
        stepSize = step;
        steps++;
        evaluate();
        nanos += System.nanoTime() - start;
    }

    /** Does all stages, unless one finds the step too long for its own state. */
    private boolean attempt(double step, double remaining) {
        if (!(step > HOPELESS * remaining) || time + step == time) {
            throw Failures.collapsedStep(step, sweeps.stiffestPosition(), time);
        }
        for (int stage = 0; stage < plan.stages.length; stage++) {
            sweeps.stage(stage, time, step);
            stages++;
            if (stage > 0 && plan.stages[stage].step() * step > SLACK * SLACK * sweeps.stableStep()) {
                return false;
            }
            sweeps.requireAdmissible();
        }
        return true;
    }

    private void evaluate() {
        sweeps.evaluate(time);
        stableStep = sweeps.stableStep();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public double stepSize() {
        return stepSize;
    }

    @Override
    public Solution solution() {
        double[][] conserved = new double[problem.variables()][layout.points()];
        for (int k = 0; k < conserved.length; k++) {
            for (int slot = 0; slot < layout.points(); slot++) {
                conserved[k][layout.partition.pointAt[slot]] = store.present()[k][slot];
            }
        }
        return Solution.of(problem.operators(), problem.law(), time, conserved);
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
        return total;
    }

    /** {@return why the edges are computed one by one, or nothing if the vector kernel computes them} */
    public Optional<String> scalarReason() {
        return problem.scalarReason();
    }

    /** {@return what the steps so far have cost} */
    public Effort effort() {
        return new Effort(stages, redoneSteps, 1e-9 * nanos);
    }

    @Override
    public void close() {
        sweeps.close();
    }

    /** The choices that make a simulation. */
    public static final class Builder {
        private final Operators operators;
        private final ConservationLaw law;
        private final NumericalFlux flux;
        private final TimeIntegrator integrator;
        private final Map<String, BoundaryCondition> conditions = new HashMap<>();
        private @Nullable BoundaryCondition defaultCondition;
        private Context context = Context.standard();
        private double cfl = 0.9;
        private double largestStep = Double.POSITIVE_INFINITY;
        private boolean scalar;

        private Builder(Operators operators, ConservationLaw law, NumericalFlux flux, TimeIntegrator integrator) {
            if (law.dimension() != operators.cloud().dimension()) {
                throw new InputException("The law has " + law.dimension() + " dimensions, but the cloud has "
                        + operators.cloud().dimension() + ".");
            }
            this.operators = operators;
            this.law = law;
            this.flux = flux;
            this.integrator = integrator;
        }

        /**
         * Sets the condition on one boundary.
         *
         * @param name the boundary's name
         * @param condition the condition
         * @return this builder
         */
        public Builder boundary(String name, BoundaryCondition condition) {
            List<String> names = operators.cloud().boundaries();
            if (!names.contains(name)) {
                throw new InputException(Messages.unknown("boundary", name, names));
            }
            conditions.put(name, condition);
            return this;
        }

        /**
         * Sets the condition on the boundaries that have none of their own.
         *
         * @param condition the condition
         * @return this builder
         */
        public Builder defaultBoundary(BoundaryCondition condition) {
            defaultCondition = condition;
            return this;
        }

        /**
         * Sets the share of the stable step that is taken. The default is 0.9.
         *
         * @param share above 0, and at most 1
         * @return this builder
         */
        public Builder cfl(double share) {
            if (!(share > 0 && share <= 1)) {
                throw new IllegalArgumentException("cfl must be above 0 and at most 1, not " + share);
            }
            cfl = share;
            return this;
        }

        /**
         * Limits the step further, for boundary values or sources that change faster than the waves move.
         *
         * @param step the longest step
         * @return this builder
         */
        public Builder largestStep(double step) {
            if (!(step > 0)) {
                throw new IllegalArgumentException("The largest step must be positive, not " + step);
            }
            largestStep = step;
            return this;
        }

        /**
         * Sets the threads and the receiver of warnings. The default is {@link Context#standard()}.
         *
         * @param threadsAndWarnings the context
         * @return this builder
         */
        public Builder context(Context threadsAndWarnings) {
            context = threadsAndWarnings;
            return this;
        }

        /**
         * Chooses the scalar kernel even where vectors are usable.
         *
         * @param wanted whether to
         * @return this builder
         */
        public Builder scalarKernel(boolean wanted) {
            scalar = wanted;
            return this;
        }

        /**
         * Starts at time 0.
         *
         * @param initial the state then
         * @return the simulation
         * @throws InputException if a boundary has no condition, or the state is not admissible
         */
        public Simulation start(StateField initial) {
            return start(Solution.sample(operators, law, 0, initial));
        }

        /**
         * Starts from a solution on the same points, at its time.
         *
         * @param initial the solution
         * @return the simulation
         * @throws InputException if a boundary has no condition, or the state is not admissible
         */
        public Simulation start(Solution initial) {
            if (initial.operators().cloud().size() != operators.cloud().size()
                    || !initial.law().conserved().equals(law.conserved())) {
                throw new IllegalArgumentException("The initial solution has other points or variables");
            }
            Map<String, BoundaryCondition> all = new HashMap<>();
            for (String name : operators.cloud().boundaries()) {
                BoundaryCondition condition = conditions.getOrDefault(name, defaultCondition);
                if (condition == null) {
                    throw new InputException(
                            "The boundary \"" + name + "\" has no condition. Give it one, or set a default.");
                }
                all.put(name, condition);
            }
            return new Simulation(this, new Problem(operators, law, flux, all, scalarReason()), initial);
        }

        private boolean usesVectors() {
            return !scalar && VectorSupport.obstacle().isEmpty();
        }

        private Optional<String> scalarReason() {
            if (!usesVectors()) {
                return scalar ? Optional.of("it was asked for") : VectorSupport.obstacle();
            }
            return flux.blocks().isPresent()
                    ? Optional.empty()
                    : Optional.of("this flux has no block method for this equation");
        }
    }
}
