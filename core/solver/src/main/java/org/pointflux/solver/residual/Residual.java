package org.pointflux.solver.residual;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.diffusion.DiffusiveTerms;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.LowMachFlux;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.Reconstruction;

/**
 * Evaluates {@code R(u, t)} for any state, on all threads and ranks, without allocating. Every rank must make the same
 * calls. It owns threads, so close it.
 *
 * <p>A state is an array by slot for each stored entry: the conserved variables, then the law's fields. Only its halo
 * and its varying fields are written to. The result is handed on tile by tile, while that is still in the cache, so that a marcher can fuse its
 * update with the evaluation.
 */
public final class Residual implements AutoCloseable {
    /** Takes the residual of one tile, on the thread that computed it. */
    public interface Sink {
        /**
         * Takes the residual.
         *
         * @param residual a row for each of the tile's own points, from its first slot on. There is a column for each
         *     conserved variable, and then one with the <em>spectral radius</em>: the sum of area times wave speed over
         *     the point's faces, or less in a {@linkplain Problem#relaxesBoundaryCells boundary cell}. Volume over
         *     spectral radius is the point's longest stable forward Euler step. Diffusion adds area times
         *     diffusivity over distance to it, and a last column has that part alone.
         */
        void accept(int thread, Tile tile, Columns residual);
    }

    public final Problem problem;
    public final Kernels kernels;
    public final Layout layout;
    public final TilePasses passes;

    private final List<TileBuffer> buffers;
    private final Reconstruction reconstruction;
    private final BoundaryFluxes boundaryFluxes;
    private final LaggedForces laggedForces;
    private final MassSupply massSupply;
    private final Sections sections;
    private final Inflows inflows;
    private final VaryingFields varyingFields;
    private final @Nullable GreatestMach greatestMach;
    private final TileResidual[] workers;
    private final TilePasses.Task everywhere;
    private final TilePasses.Task nearMarks;

    // The arguments of the pass under way. A lambda that captured them would be allocated for each pass.
    private double[][] state = {};
    private double time;
    private Sink sink = (thread, tile, residual) -> {};
    private final double[][] marks = {{}};

    public Residual(Problem problem, Kernels kernels, Context context) {
        this.problem = problem;
        this.kernels = kernels;
        Reconstruction.Builder scheme = Reconstruction.builder(problem);
        Optional<DiffusiveTerms.Builder> diffusive =
                problem.law().diffusion().map(any -> new DiffusiveTerms.Builder(problem));
        layout = new Layout(
                problem,
                scheme.layoutOptions(),
                (tile, edges) -> {
                    scheme.add(tile, edges);
                    diffusive.ifPresent(builder -> builder.add(tile, edges));
                },
                context);
        passes = new TilePasses(problem.cloud().share(), layout, context.threads());
        try {
            Optional<DiffusiveTerms> diffusion =
                    diffusive.map(builder -> builder.build(layout, passes, scheme.weights()));
            TileResidual.Shared shared = new TileResidual.Shared(problem, layout, kernels, diffusion);
            boundaryFluxes = shared.boundaryFluxes();
            laggedForces = shared.faces().laggedForces;
            massSupply = shared.massSupply();
            sections = shared.faces().sections;
            inflows = shared.inflows();
            buffers = Stream.generate(() -> new TileBuffer(problem, layout, kernels))
                    .limit(passes.threads())
                    .toList();
            varyingFields = new VaryingFields(problem, layout, kernels, passes);
            greatestMach = problem.flux() instanceof LowMachFlux scaled && scaled.followsTheFlow()
                    ? new GreatestMach(scaled, problem, layout, kernels, passes)
                    : null;
            reconstruction = scheme.build(layout, kernels, passes, buffers);
            workers = IntStream.range(0, passes.threads())
                    .mapToObj(thread -> new TileResidual(
                            problem, layout, kernels, shared, buffers.get(thread), reconstruction.faceStates(thread)))
                    .toArray(TileResidual[]::new);
            diffusion.ifPresent(terms -> reconstruction.prepareAlso(
                    (thread, tile) -> Objects.requireNonNull(workers[thread].parts.diffusion())
                            .findGradients(tile),
                    terms.gradients));
        } catch (RuntimeException e) {
            passes.close();
            throw e;
        }
        everywhere = (thread, tile) -> sink.accept(thread, tile, workers[thread].compute(tile, state, time, null));
        nearMarks = (thread, tile) -> {
            if (workers[thread].loadMarks(tile, marks[0])) {
                sink.accept(thread, tile, workers[thread].compute(tile, state, time, marks[0]));
            }
        };
    }

    /** Evaluates a state, with the limiter's tolerance and the flux's least Mach number measured on that state. */
    public void evaluate(double[][] at, double when, Sink into) {
        setArguments(at, when, into);
        if (greatestMach != null) {
            greatestMach.update(at);
        }
        passes.run(everywhere, reconstruction.prepare(at, /* recalibrate= */ true));
    }

    /**
     * Evaluates a state near the one that {@link #evaluate} last saw, with the same tolerance. That serves the later
     * stages of a step, and differences for a Jacobian.
     */
    public void evaluateNearby(double[][] at, double when, Sink into) {
        setArguments(at, when, into);
        passes.run(everywhere, reconstruction.prepare(at, /* recalibrate= */ false));
    }

    /**
     * Evaluates a state once more, with the first-order Lax-Friedrichs flux at all faces of some marked points. Tiles
     * that this does not change are left out. The state must not have changed since it was evaluated.
     *
     * @param marked by slot, 1 for a marked point and 0 for any other
     */
    public void evaluateMarked(double[][] at, double when, double[] marked, Sink into) {
        boolean prepared = at == state;
        setArguments(at, when, into);
        if (!prepared) {
            passes.exchange(reconstruction.prepare(at, /* recalibrate= */ false));
        }
        marks[0] = marked;
        passes.run(nearMarks, marks);
    }

    /** Takes a state's varying fields back to its time, after evaluations of other states that share their arrays. */
    public void restoreFields(double[][] of, double when) {
        varyingFields.update(of, when);
    }

    /**
     * Shows the wall forces of the latest evaluation to the boundary conditions that depend on one. Evaluations hold those
     * forces fixed, so a steady marcher calls this once a step, before it evaluates the new state.
     */
    public void updateLaggedForces() {
        laggedForces.update(boundaryFluxes);
    }

    /** Whether any boundary condition depends on a force, so that {@link #updateLaggedForces} changes the residual. */
    public boolean hasLaggedForces() {
        return laggedForces.exist();
    }

    /**
     * Takes the lagged forces from a bookmark, or else from the first state. Without them, a start from the steady state of
     * a condition that ignores the force would pass for converged.
     */
    public void startLaggedForces(Map<String, Double> bookmark, double[][] first) {
        if (!laggedForces.restore(bookmark)) {
            evaluate(first, 0, (thread, tile, residual) -> {});
            updateLaggedForces();
        }
    }

    /** The lagged forces, as entries of a simulation's bookmark. */
    public Map<String, Double> bookmark() {
        return laggedForces.bookmark();
    }

    /** What leaves through a boundary of the whole cloud, as of the latest evaluation. */
    public double[] boundaryFlux(String boundary) {
        return boundaryFluxes.through(boundary);
    }

    /** The diffusive part of {@link #boundaryFlux}. */
    public double[] diffusiveFlux(String boundary) {
        return boundaryFluxes.diffusiveThrough(boundary);
    }

    /** The diffusive part of {@link #faceFlux}. */
    public double diffusiveFaceFlux(int face, int variable) {
        return boundaryFluxes.diffusiveAt(face, variable);
    }

    /** What leaves through one of the rank's own faces, by its place in the cloud's list, as of the latest evaluation. */
    public double faceFlux(int face, int variable) {
        return boundaryFluxes.at(face, variable);
    }

    /** For each place among a tile's edges, the flow of the first variable from left to right, in the state last evaluated. */
    double[] edgeFluxes(Tile tile, double[][] at) {
        return workers[0].edgeFluxes(tile, at);
    }

    /** See {@link Reconstruction#scaleSlopes}. */
    public void scaleSlopes(double[] factors) {
        reconstruction.scaleSlopes(factors);
    }

    public MassSupply massSupply() {
        return massSupply;
    }

    /** Makes a thread's way to the Jacobian. Using it spoils {@link #boundaryFlux} until the next evaluation. */
    public FirstOrderJacobian jacobian(int thread) {
        return new FirstOrderJacobian(problem, layout, kernels, workers[thread]);
    }

    /** The torque on a boundary of the whole cloud, less that of an ambient pressure, as of the latest evaluation. */
    public double[] boundaryTorque(String boundary, double[] center, double ambientPressure) {
        return boundaryFluxes.torque(boundary, center, ambientPressure, layout);
    }

    /** Whether the tile that a thread has just handed to a sink is dry, with nothing added: its residual and spectral radius are 0. */
    public boolean isIdle(int thread) {
        return workers[thread].wasIdle;
    }

    /** A thread's buffer. A sink may use it as scratch space, which spares the cache. */
    public TileBuffer buffer(int thread) {
        return buffers.get(thread);
    }

    private void setArguments(double[][] at, double when, Sink into) {
        state = at;
        time = when;
        sink = into;
        varyingFields.update(at, when);
        sections.update(at, when);
        inflows.update(when);
    }

    @Override
    public void close() {
        passes.close();
    }
}
