package org.pointflux.solver;

import java.util.ArrayList;
import org.pointflux.api.Field;
import org.pointflux.solver.problem.Inflow;
import java.util.function.IntToDoubleFunction;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.Source;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Quantity;
import org.pointflux.api.run.Schedule;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.cells.Revolution;
import org.pointflux.solver.march.StepControl;
import org.pointflux.solver.problem.BoundaryConditions;
import org.pointflux.solver.problem.ConductingWalls;
import org.pointflux.solver.problem.LowMachFlux;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.problem.ViscousWalls;

/** The choices that make a {@link Simulation}. */
public final class SimulationBuilder {
    private static final String DEFAULT_LIMITER = "barth";
    private static final double DEFAULT_CFL = 0.9;

    private final TimeIntegrator integrator;
    private Context context = Context.standard();
    private double cfl = DEFAULT_CFL;
    private double largestStep = Double.POSITIVE_INFINITY;

    private final Operators operators;
    private final ConservationLaw law;
    private final NumericalFlux flux;
    private final Map<String, BoundaryCondition> conditions = new HashMap<>();
    private @Nullable BoundaryCondition defaultCondition;
    private Optional<Source> source = Optional.empty();
    private final List<Inflow> inflows = new ArrayList<>();
    private Optional<Schedule> schedule = Optional.empty();
    private Optional<Limiter> limiter = Optional.empty();
    private OptionalDouble errorTolerance = OptionalDouble.empty();
    private boolean mayFallBack = true;
    private boolean superSteps = true;
    private List<Quantity> quantities = List.of();
    private boolean scalar;
    private boolean lowMach;
    private int order = 1;

    SimulationBuilder(Operators operators, ConservationLaw law, NumericalFlux flux, TimeIntegrator integrator) {
        if (law.dimension() != operators.cloud().dimension()) {
            throw new InputException("The law has " + law.dimension() + " dimensions, but the cloud has "
                    + operators.cloud().dimension() + ".");
        }
        if (law.diffusion().isPresent() && !operators.section().stencil().hasOffsets()) {
            throw new InputException(
                    "Diffusion needs cells whose faces lie across their edges, and these operators have none. Use operators.type = \"voronoi\".");
        }
        this.operators = law.axisymmetry().isPresent() ? Revolution.of(operators, context) : operators.section();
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
    public SimulationBuilder boundary(String name, BoundaryCondition condition) {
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
    public SimulationBuilder defaultBoundary(BoundaryCondition condition) {
        defaultCondition = condition;
        return this;
    }

    /**
     * Sets a source term. A step is then at most 1/200 of the time that it aims for; see also {@link #largestStep}.
     *
     * @param term the source
     * @return this builder
     */
    public SimulationBuilder source(Source term) {
        source = Optional.of(term);
        return this;
    }

    /**
     * Adds a flow of the first conserved variable into a region, such as a discharge of water. It is exact whatever the cloud, and brings no
     * momentum. The steps are limited as by a {@link #source}. Under MPI every rank must call it.
     *
     * @param name its name in the {@link Simulation#waterBalance()}
     * @param rate the amount in each unit of time, which may depend on time but not on place
     * @param weight for each point, 0 outside the region; the points share the flow by their volumes times this
     * @return this builder
     * @throws InputException if no point has a weight
     */
    public SimulationBuilder inflow(String name, Field rate, IntToDoubleFunction weight) {
        inflows.add(Inflow.over(operators, name, rate, weight));
        return this;
    }

    /**
     * Makes the steps follow boundary values or sources that change in time. A steady run ignores it.
     *
     * @param forcing says how far each step may go
     * @return this builder
     */
    public SimulationBuilder schedule(Schedule forcing) {
        schedule = Optional.of(forcing);
        return this;
    }

    /**
     * Sets the order in space. The default is 1. Order 2 is reached only on operators whose faces have centroids, such
     * as {@code voronoi}.
     *
     * @param wanted 1 or 2
     * @return this builder
     */
    public SimulationBuilder order(int wanted) {
        if (wanted != 1 && wanted != 2) {
            throw new IllegalArgumentException("The order must be 1 or 2, not " + wanted);
        }
        order = wanted;
        return this;
    }

    /**
     * Sets the slope limiter of order 2. The default is {@code barth}. Order 1 has no slopes, and warns that it ignores one.
     *
     * @param slopeLimiter the limiter
     * @return this builder
     */
    public SimulationBuilder limiter(Limiter slopeLimiter) {
        limiter = Optional.of(slopeLimiter);
        return this;
    }

    /**
     * Sets the CFL number: the fraction of the longest stable step that is taken. The default is 0.9.
     *
     * @param number above 0, and at most 1
     * @return this builder
     */
    public SimulationBuilder cfl(double number) {
        if (!(number > 0 && number <= 1)) {
            throw new IllegalArgumentException("cfl must be above 0 and at most 1, not " + number);
        }
        cfl = number;
        return this;
    }

    /**
     * Limits the step further, for a source that changes the state faster than the waves do.
     *
     * @param step the longest step
     * @return this builder
     */
    public SimulationBuilder largestStep(double step) {
        if (!(step > 0)) {
            throw new IllegalArgumentException("The largest step must be positive, not " + step);
        }
        largestStep = step;
        return this;
    }

    /**
     * Shortens the steps until the error of each, as the integrator's embedded method estimates it, is within a
     * tolerance. The CFL condition still holds.
     *
     * @param tolerance the greatest error at any point, as a fraction of the variable's greatest size; at least 1e-13
     * @return this builder
     * @throws InputException if the integrator has no embedded method, or seeks a steady state
     */
    public SimulationBuilder errorTolerance(double tolerance) {
        if (!(tolerance >= 1e-13)) {
            throw new IllegalArgumentException("The error tolerance must be at least 1e-13, not " + tolerance);
        }
        if (integrator.steadyGoal().isPresent() || integrator.embedded().isEmpty()) {
            throw new InputException(
                    "Only an integrator that follows time, and has an embedded method, can control its error.");
        }
        errorTolerance = OptionalDouble.of(tolerance);
        return this;
    }

    /**
     * Says what happens where the flux leaves a state that is not admissible. By default first-order LLF takes over.
     *
     * @param allowed false to end the run there instead, which tests a flux on its own
     * @return this builder
     */
    public SimulationBuilder fallback(boolean allowed) {
        mayFallBack = allowed;
        return this;
    }

    /**
     * Says what happens where diffusion limits the step far more than the waves do. By default stabilised stages of second order
     * then stand in for the integrator's, unless there is an {@link #errorTolerance}.
     *
     * @param allowed false to keep the integrator, and its short steps
     * @return this builder
     */
    public SimulationBuilder superSteps(boolean allowed) {
        superSteps = allowed;
        return this;
    }

    /**
     * Scales the flux's dissipation by the local Mach number, which a slow flow needs for true pressures and forces.
     *
     * @param wanted whether to
     * @return this builder
     * @throws InputException if the law is no gas, or the flux smears a contact at rest
     */
    public SimulationBuilder lowMach(boolean wanted) {
        if (wanted) {
            LowMachFlux.require(law, flux);
        }
        lowMach = wanted;
        return this;
    }

    /**
     * Sets the fields, integrals and running quantities to report. If the first solution has a variable with the name of
     * a running one, as {@link Simulation#solution()} does, that goes on from there.
     *
     * @param reported the quantities, in the order of their columns
     * @return this builder
     */
    public SimulationBuilder quantities(List<Quantity> reported) {
        quantities = List.copyOf(reported);
        return this;
    }

    /**
     * Sets the threads and the receiver of warnings. The default is {@link Context#standard()}.
     *
     * @param threadsAndWarnings the context
     * @return this builder
     */
    public SimulationBuilder context(Context threadsAndWarnings) {
        context = threadsAndWarnings;
        return this;
    }

    /**
     * Chooses the scalar kernel, which calls the components' plain methods as they are written, and so lets a debugger stop in them.
     *
     * @param wanted whether to
     * @return this builder
     */
    public SimulationBuilder scalarKernel(boolean wanted) {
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
        return resume(initial, Map.of());
    }

    /**
     * Goes on where an equal simulation stood, with the same bits as if that had gone on itself.
     *
     * @param solution its {@link Simulation#solution()}
     * @param bookmark its {@link Simulation#bookmark()}
     * @return the simulation
     * @throws InputException if a boundary has no condition, or the state is not admissible
     */
    public Simulation resume(Solution solution, Map<String, Double> bookmark) {
        BoundaryConditions boundaries =
                new BoundaryConditions(operators.section().cloud(), law, conditions, defaultCondition, context);
        boundaries
                .byName()
                .forEach((name, condition) -> condition
                        .caveat()
                        .ifPresent(text -> context.warn("On the boundary \"" + name + "\": " + text)));
        if (order == 2 && !operators.stencil().hasOffsets()) {
            context.warn(
                    "These operators have no face centroids, so the scheme stays at first order. For order 2, use operators.type = \"voronoi\".");
        }
        if (order == 1 && limiter.isPresent()) {
            context.warn("The limiter has no effect at order 1. For it to act, use scheme.order = 2.");
        }
        if (errorTolerance.isPresent() && law.stiffSource().filter(stiff -> stiff.order() < 2).isPresent()) {
            context.warn(
                    "The error control does not see the law's stiff source, whose error is of first order in the step.");
        }
        if (errorTolerance.isPresent() && superSteps && law.diffusion().isPresent()) {
            context.note(
                    "With an error tolerance there are no super-steps, so strong diffusion will keep the steps short.");
        }
        boolean implicit = integrator.steadyGoal().isPresent()
                && integrator.implicitMethod().isPresent();
        if (implicit && (cfl != DEFAULT_CFL || Double.isFinite(largestStep))) {
            context.warn("An implicit method chooses its own steps, so time.cfl and time.largest-step have no effect.");
        }
        Problem problem = new Problem(
                operators,
                law,
                lowMach ? new LowMachFlux(law, flux, implicit) : flux,
                boundaries,
 source,
 List.copyOf(inflows),
 order == 2 ? Optional.of(limiter.orElseGet(SimulationBuilder::defaultLimiter)) : Optional.empty(),
                integrator.steadyGoal().isPresent());
        problem.requireFit(solution);
        problem.requireSteadyFields();
        if (implicit) {
            problem.requireWet(solution);
        }
        ConductingWalls.warnOfCrossingField(problem, solution, context);
        ViscousWalls.warnOfDissipation(problem, context);
        StepControl control =
                new StepControl(integrator, cfl, largestStep, schedule, errorTolerance, mayFallBack, superSteps);
        return new Simulation(problem, control, withOwnVolumes(solution), quantities, bookmark, scalar, context);
    }

    /** A program may have sampled its solution on the plane cells, and those that it gets back must have the rings' volumes. */
    private Solution withOwnVolumes(Solution given) {
        if (given.operators().isRevolved() == operators.isRevolved()) {
            return given;
        }
        double[][] conserved =
                new double[law.conserved().size()][operators.cloud().size()];
        for (int k = 0; k < conserved.length; k++) {
            for (int i = 0; i < conserved[k].length; i++) {
                conserved[k][i] = given.conserved(k, i);
            }
        }
        Map<String, double[]> fields = new LinkedHashMap<>();
        given.variables().stream().skip(law.outputs().size()).forEach(name -> fields.put(name, given.values(name)));
        return Solution.of(operators, law, given.time(), conserved).withFields(fields);
    }

    private static Limiter defaultLimiter() {
        return Catalog.load().builtIns().limiter(DEFAULT_LIMITER, Map.of());
    }
}
