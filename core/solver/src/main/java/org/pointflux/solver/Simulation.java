package org.pointflux.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.HeldState;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.run.Observer;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Quantity;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.run.WaterBalance;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.kernel.VectorSupport;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.march.Counters;
import org.pointflux.solver.march.Marcher;
import org.pointflux.solver.march.MassBalance;
import org.pointflux.solver.march.StateStatistics;
import org.pointflux.solver.march.StepControl;
import org.pointflux.solver.problem.Axis;
import org.pointflux.solver.problem.Failures;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.problem.SlowFlow;
import org.pointflux.solver.problem.ViscousWalls;
import org.pointflux.solver.quantity.Quantities;
import org.pointflux.solver.residual.CrossSections;
import org.pointflux.solver.residual.Residual;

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
    private final Problem problem;
    private final Residual residual;
    private final Marcher marcher;
    private final List<Quantity> reported;
    private final Quantities quantities;
    private final Counters counters;
    private final Context context;

    /** Reads single points, on the caller's thread. */
    private final States reader;

    /** The initial solution, whose fixed fields every later one has too. */
    private final Solution pattern;

    private final boolean scalar;
    private boolean warnedOfSlowFlow;

    Simulation(
            Problem problem,
            StepControl control,
            Solution initial,
            List<Quantity> reported,
            Map<String, Double> bookmark,
            boolean scalar,
            Context context) {
        this.problem = problem;
        this.reported = reported;
        counters = new Counters(bookmark);
        this.scalar = scalar;
        this.context = context;
        pattern = problem.steady() ? initial.asSteady() : initial;
        reader = new States(problem.law());
        residual = new Residual(problem, Kernels.of(problem, scalar), context);
        try {
            if (problem.cloud().share().isDivided()) {
                double[] copies = {residual.layout.slots() - residual.layout.points()};
                problem.ranks().max(copies);
                context.count("largest_halo", (long) copies[0]);
            }
            double[][] state = admissibleState(initial, "The initial state");
            residual.startLaggedForces(bookmark, state);
            marcher = Marcher.of(residual, state, initial.time(), control, counters, context);
            quantities = new Quantities(reported, residual, initial, marcher.state(), context);
            warnedOfSlowFlow = SlowFlow.warn(problem, initial, context);
        } catch (RuntimeException e) {
            residual.close();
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
        return time() >= end || isSteady();
    }

    /** {@return whether a steady state was sought, and the residual has fallen far enough} */
    public boolean isSteady() {
        return marcher.isSteady();
    }

    /**
     * Takes one step, as long as is stable. An explicit step allocates nothing.
     *
     * @param end a later time that the step must not pass, and lands on exactly if it can reach it
     * @throws SimulationException if a state stops being admissible; the last good one is kept
     */
    public void step(double end) {
        if (!(end > time() && Double.isFinite(end))) {
            throw new IllegalArgumentException("A step needs a finite end after t = " + time() + ", not " + end);
        }
        long start = System.nanoTime();
        marcher.step(end);
        counters.nanos += System.nanoTime() - start;
        quantities.update(marcher.state(), time());
        // A flow that starts from rest shows its speed only now.
        if (isSteady() && !warnedOfSlowFlow) {
            warnedOfSlowFlow = SlowFlow.warn(problem, solution(), context);
        }
    }

    /**
     * Evaluates the scheme's right-hand side for any state, without taking a step. The simulation goes on as if it had
     * not been asked. Under MPI every rank must ask.
     *
     * @param state a state on the same points; boundary values and sources see its time, or 0 in a steady run
     * @return for each conserved variable and point, du/dt from the fluxes and the explicit source. A law's stiff
     *     source, such as friction, has no rate of its own and is left out.
     * @throws InputException if the state is not admissible
     */
    public double[][] ratesOfChange(Solution state) {
        problem.requireFit(state);
        double[][] bySlot = admissibleState(state, "The state");
        Layout layout = residual.layout;
        double[][] rates = layout.allocate(problem.variables());
        try {
            residual.evaluate(bySlot, problem.steady() ? 0 : state.time(), (thread, tile, values) -> {
                for (int k = 0; k < rates.length; k++) {
                    for (int i = 0; i < tile.size; i++) {
                        rates[k][tile.firstSlot + i] = values.get(k, i) / layout.volumes[tile.firstSlot + i];
                    }
                }
            });
        } catch (RuntimeException e) {
            // After a failure on one rank, the others would not take part in another evaluation.
            if (!problem.cloud().share().isDivided()) {
                marcher.refresh();
            }
            throw e;
        }
        marcher.refresh();
        return layout.byPoint(rates);
    }

    /** A solution by slot, which must be admissible at the rank's own points. */
    private double[][] admissibleState(Solution solution, String name) {
        double[][] state = residual.layout.bySlot(solution);
        context.forRanges(problem.cloud().size(), (from, to) -> {
            double[] point = new double[problem.law().stateSize()];
            for (int i = from; i < to; i++) {
                if (problem.cloud().share().owns(i)) {
                    reader.read(state, residual.layout.slotOf(i), point);
                    if (!reader.isAdmissible(point)) {
                        throw Failures.badInput(
                                name, problem.law(), point, problem.cloud().position(i));
                    }
                }
            }
        });
        return state;
    }

    @Override
    public double time() {
        return marcher.time();
    }

    @Override
    public long steps() {
        return counters.steps;
    }

    @Override
    public double stepSize() {
        return counters.stepSize;
    }

    @Override
    public double residual() {
        return marcher.relativeResidual();
    }

    @Override
    public Solution solution() {
        return quantities.extend(pattern.with(time(), residual.layout.byPoint(marcher.state())));
    }

    /**
     * Evaluates this simulation's {@linkplain Quantity#field fields} on another state, such as an exact solution. Those
     * that depend on the past are left out. Under MPI every rank must ask.
     *
     * @param state a state on the same points
     * @return that state with the fields
     */
    public Solution withFields(Solution state) {
        problem.requireFit(state);
        return quantities.withFields(state);
    }

    /** {@return the fields, integrals and running quantities that it reports} */
    public List<Quantity> quantities() {
        return reported;
    }

    @Override
    public List<String> variables() {
        return quantities.variables();
    }

    @Override
    public Map<String, Double> integrals() {
        return quantities.integrals();
    }

    @Override
    public double[][] valuesAt(int[] points) {
        quantities.prepare();
        return Progress.super.valuesAt(points);
    }

    @Override
    public double[] values(int point) {
        double[] state = new double[problem.law().stateSize()];
        reader.read(marcher.state(), residual.layout.slotOf(point), state);
        return quantities.extend(new OutputValues(problem.law()).of(state), residual.layout.slotOf(point));
    }

    /**
     * {@return a gauge of how much of the first conserved variable now crosses each of some segments in a unit of time} It sums the numerical
     * fluxes, without diffusion. A flow is positive from left to right, as seen from a segment's first end. Under MPI every rank must read it.
     *
     * @param segments for each, x and y of one end and then of the other
     */
    public Supplier<double[]> flowsAcross(List<double[]> segments) {
        if (problem.dimension() != 2
                || segments.stream().anyMatch(ends -> ends.length != 4 || (ends[0] == ends[2] && ends[1] == ends[3]))) {
            throw new IllegalArgumentException("A cross-section needs two different ends, in two dimensions");
        }
        CrossSections sections = new CrossSections(residual, segments);
        return () -> sections.flows(marcher.state());
    }

    @Override
    public Statistics statistics() {
        return quantities.extend(StateStatistics.of(residual, marcher.state()));
    }

    @Override
    public double[] boundaryFlux(String boundary) {
        requireBoundary(boundary);
        return residual.boundaryFlux(boundary);
    }

    @Override
    public double[] diffusiveFlux(String boundary) {
        requireBoundary(boundary);
        return residual.diffusiveFlux(boundary);
    }

    /**
     * {@return the part of {@link #diffusiveFlux} that leaves through one face} In a body of revolution that is a whole ring.
     *
     * @param face its place among the cloud's faces; under MPI, of a point that this rank owns
     */
    public double[] diffusiveFaceFlux(int face) {
        return IntStream.range(0, problem.variables())
                .mapToDouble(variable -> residual.diffusiveFaceFlux(face, variable))
                .toArray();
    }

    /**
     * {@return the values at which a boundary's condition holds its points, if it has any}
     *
     * @param boundary the boundary's name
     */
    public Optional<HeldState> heldState(String boundary) {
        requireBoundary(boundary);
        return Objects.requireNonNull(problem.boundaries().byName().get(boundary))
                .heldState();
    }

    @Override
    public double[] boundaryTorque(String boundary, double[] center, double ambientPressure) {
        requireBoundary(boundary);
        return residual.boundaryTorque(boundary, center, ambientPressure);
    }

    private void requireBoundary(String boundary) {
        if (!problem.boundaries().byName().containsKey(boundary)) {
            throw new InputException(Messages.unknown(
                    "boundary", boundary, problem.boundaries().byName().keySet()));
        }
    }

    /**
     * Checks the budget of the first conserved variable, such as the mass. Under MPI every rank must ask.
     *
     * @return in time, the change of its total that boundaries and sources do not explain, as a fraction of all that was
     *     there at the start or has entered. Toward a steady state, the difference of what enters and what leaves, as a
     *     fraction of the larger; NaN if the domain is closed, or the law's stiff source changes that variable.
     */
    public double balance() {
        return problem.steady()
                ? MassBalance.whenSteady(residual, marcher.state())
                : MassBalance.inTime(residual, marcher.state(), counters);
    }

    /** {@return the volumes that have entered and left, if the law is shallow water and the run follows time} Under MPI every rank must ask. */
    public Optional<WaterBalance> waterBalance() {
        return Optional.ofNullable(counters.water).map(books -> books.balance(marcher.state()));
    }

    /** {@return the names of the boundaries that are solid walls} */
    public List<String> walls() {
        return problem.cloud().faces().stream()
                .filter(face -> problem.boundaries().at(face).isWall())
                .filter(face -> !(problem.boundaries().at(face) instanceof Axis))
                .map(Face::boundary)
                .distinct()
                .toList();
    }

    /** {@return the names of the no-slip walls whose boundary layers span only a point or two} Every rank must ask. */
    public List<String> unresolvedWalls() {
        return ViscousWalls.unresolved(problem, this::solution);
    }

    /** {@return the names of the boundaries that are inlets or outlets, sorted} */
    public List<String> ductEnds() {
        return problem.boundaries().byName().entrySet().stream()
                .filter(boundary -> boundary.getValue().isDuctEnd())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** {@return why the edges are computed one by one, or nothing if the vector kernel computes them} */
    public Optional<String> scalarReason() {
        if (scalar) {
            return Optional.of("it was asked for");
        }
        return VectorSupport.obstacle()
                .or(() -> Optional.ofNullable(obstacles().get(Kernels.FLUX))
                        .map(obstacle -> "the flux cannot be compiled: " + obstacle.replaceFirst("\\.$", "")));
    }

    /**
     * Says which components could not be compiled, and so run as they are written, several times as slowly.
     *
     * @return for each, such as "the flux" or "the source": which method and line is in the way, and what to write
     *     instead
     */
    public Map<String, String> obstacles() {
        Map<String, String> obstacles = new LinkedHashMap<>(residual.kernels.obstacles());
        if (residual.kernels.blockMethod(problem.flux()::blocks).isPresent()) {
            obstacles.remove(Kernels.FLUX);
        }
        return Collections.unmodifiableMap(obstacles);
    }

    /** {@return what the steps so far have cost} */
    public Effort effort() {
        return new Effort(
                counters.stages,
                counters.redoneSteps,
                counters.fallbacks,
                counters.dampedPoints,
                1e-9 * counters.nanos);
    }

    /** {@return what {@link SimulationBuilder#resume} needs beside the solution; the keys are no part of the API} Under MPI every rank must ask. */
    public Map<String, Double> bookmark() {
        Map<String, Double> bookmark = new TreeMap<>(counters.asMap());
        bookmark.putAll(residual.bookmark());
        marcher.save(bookmark);
        return bookmark;
    }

    @Override
    public void close() {
        quantities.close();
        residual.close();
    }
}
