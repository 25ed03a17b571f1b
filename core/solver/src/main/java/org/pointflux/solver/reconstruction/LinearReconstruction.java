package org.pointflux.solver.reconstruction;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.Limiter;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowRanges;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.WetRows;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.Problem;

/**
 * Second order (MUSCL): the state is linear in each cell. A pass over the tiles finds the gradients, limits them, and
 * keeps the slopes for all tiles to read.
 */
final class LinearReconstruction implements Reconstruction {
    static final class Builder implements Reconstruction.Builder {
        private final Problem problem;
        private final Limiter limiter;
        private final GradientWeights weights;
        private final Map<Tile, BoundaryEdges> boundaryEdges = new ConcurrentHashMap<>();

        Builder(Problem problem, Limiter limiter) {
            this.problem = problem;
            this.limiter = limiter;
            weights = new GradientWeights(problem, limiter);
        }

        /** A limiter magnifies round-off, so only a fixed order of the sums gives the same bits on any number of ranks. */
        @Override
        public Layout.Options layoutOptions() {
            return new Layout.Options(2048, /* fixedSumOrder= */ true, /* atCentroids= */ true);
        }

        @Override
        public void add(Tile tile, EdgeList edges) {
            weights.add(tile, edges);
            boundaryEdges.put(tile, new BoundaryEdges(edges, weights.normals, problem.keepsRange()));
        }

        @Override
        public GradientWeights weights() {
            return weights;
        }

        @Override
        public Reconstruction build(Layout layout, Kernels kernels, TilePasses passes, List<TileBuffer> buffers) {
            return new LinearReconstruction(this, layout, kernels, passes, buffers);
        }
    }

    private final TilePasses passes;
    private final LimiterTolerance tolerance;

    /** If the limiter is bounded, two rules follow it that no limiter of single variables could apply. */
    private final boolean bounded;

    /** For each tile, the stencils of its points, batch by batch. */
    private final GradientStencil[][] stencils;

    /** For each sloped variable and axis, the limited gradients by slot. */
    private final double[][] slopes;

    private final AxisSlopes axisSlopes;
    private final Worker[] workers;
    private final TilePasses.Task measure;
    private final TilePasses.Task findSlopes;

    /** What the limited slopes are multiplied by, or nothing. */
    private double[] factors = {};

    private TilePasses.Task further = (thread, tile) -> {};

    /** The slopes, and the results of that further task. */
    private double[][] prepared;

    /** The state of the pass under way. */
    private double[][] state = {};

    /** One thread's scratch space. */
    private record Worker(
            WetRows wet,
            RowRanges lanes,
            SlopedVariables variables,
            LimiterTolerance.Extremes extremes,
            Gradients gradients,
            Flattening flattening,
            BoundaryLimiter boundaryLimiter,
            FaceStates faces) {}

    private LinearReconstruction(
            Builder builder, Layout layout, Kernels kernels, TilePasses passes, List<TileBuffer> buffers) {
        Problem problem = builder.problem;
        this.passes = passes;
        bounded = builder.limiter.isBounded();
        tolerance = new LimiterTolerance(problem, layout.tiles.length);
        stencils = builder.weights.byTile(layout);
        slopes = layout.allocate(problem.stored() * problem.dimension());
        axisSlopes = new AxisSlopes(
                problem, layout, IntStream.range(0, problem.stored()).toArray());
        BoundaryEdges[] boundaryEdges =
                Stream.of(layout.tiles).map(builder.boundaryEdges::get).toArray(BoundaryEdges[]::new);
        int[] linkCounts = builder.weights.linkCounts();
        workers = buffers.stream()
                .map(buffer -> {
                    SlopedVariables variables = new SlopedVariables(problem, layout, kernels, buffer);
                    Gradients gradients = new Gradients(problem, layout, kernels, tolerance, linkCounts, slopes);
                    return new Worker(
                            buffer.wet,
                            new RowRanges(),
                            variables,
                            kernels.own(
                                    problem.stored(), () -> new LimiterTolerance.Extremes(problem, layout.stride())),
                            gradients,
                            new Flattening(problem.law(), gradients, kernels),
                            new BoundaryLimiter(problem, gradients, tolerance),
                            new LinearFaceStates(problem, layout, kernels, buffer, variables, slopes, boundaryEdges));
                })
                .toArray(Worker[]::new);
        measure = (thread, tile) -> measure(workers[thread], tile);
        findSlopes = (thread, tile) -> {
            findSlopes(workers[thread], tile);
            further.run(thread, tile);
        };
        prepared = slopes;
    }

    @Override
    public double[][] prepare(double[][] next, boolean recalibrate) {
        state = next;
        if (recalibrate) {
            passes.run(measure, state);
            tolerance.update();
            passes.run(findSlopes);
        } else {
            passes.run(findSlopes, state);
        }
        return prepared;
    }

    @Override
    public void prepareAlso(TilePasses.Task task, double[][] results) {
        further = task;
        prepared = Stream.of(slopes, results).flatMap(Stream::of).toArray(double[][]::new);
    }

    @Override
    public void scaleSlopes(double[] bySlot) {
        factors = bySlot;
    }

    @Override
    public FaceStates faceStates(int thread) {
        return workers[thread].faces;
    }

    private void measure(Worker worker, Tile tile) {
        if (worker.wet.isAllDry(tile, state)) {
            tolerance.leaveOut(tile);
            return;
        }
        worker.variables.load(tile, state);
        tolerance.measure(tile, worker.variables.table.columns, worker.extremes);
    }

    private void findSlopes(Worker worker, Tile tile) {
        if (worker.wet.isAllDry(tile, state)) {
            for (GradientStencil stencil : stencils[tile.index]) {
                stencil.clearAllBut(0, slopes, tile.firstSlot);
            }
            return;
        }
        worker.wet.load(tile, state);
        worker.variables.load(tile, state);
        worker.variables.blankDryPoints(tile, tolerance.dryBelow());
        for (GradientStencil stencil : stencils[tile.index]) {
            long wet = worker.wet.wetVectors(stencil.rows, stencil.count);
            stencil.clearAllBut(wet, slopes, tile.firstSlot);
            worker.lanes.start(wet, stencil.count);
            while (worker.lanes.next()) {
                findSlopes(worker, stencil, tile.firstSlot);
            }
        }
        for (int column = 0; factors.length > 0 && column < slopes.length; column++) {
            double[] slope = slopes[column];
            for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
                slope[slot] *= factors[slot];
            }
        }
        axisSlopes.apply(tile, slopes);
    }

    private void findSlopes(Worker worker, GradientStencil stencil, int firstSlot) {
        worker.gradients.find(stencil, worker.lanes, worker.variables.table.columns, firstSlot);
        if (bounded) {
            worker.flattening.apply(stencil);
            worker.boundaryLimiter.apply(stencil);
        }
        worker.gradients.finish(stencil, firstSlot);
    }
}
