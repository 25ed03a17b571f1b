package org.pointflux.solver.reconstruction;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pointflux.api.physics.Limiter;
import org.pointflux.solver.kernel.GradientBatch;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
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
        private final BoundaryNormals normals;
        private final Map<Tile, GradientStencil[]> stencils = new ConcurrentHashMap<>();
        private final Map<Tile, BoundaryEdges> boundaryEdges = new ConcurrentHashMap<>();

        Builder(Problem problem, Limiter limiter) {
            this.problem = problem;
            this.limiter = limiter;
            normals = new BoundaryNormals(problem.cloud().faces(), problem.dimension());
        }

        /** A limiter magnifies round-off, so only a fixed order of the sums gives the same bits on any number of ranks. */
        @Override
        public Layout.Options layoutOptions() {
            return new Layout.Options(2048, /* fixedSumOrder= */ true, /* atCentroids= */ true);
        }

        @Override
        public void add(Tile tile, EdgeList edges) {
            stencils.put(tile, GradientStencil.of(edges, tile.faces, normals));
            boundaryEdges.put(tile, new BoundaryEdges(edges, normals));
        }

        @Override
        public Reconstruction build(Layout layout, TilePasses passes, List<TileBuffer> buffers) {
            return new LinearReconstruction(this, layout, passes, buffers);
        }
    }

    private final TilePasses passes;
    private final LimiterTolerance tolerance;

    /** For each tile, the stencils of its points, batch by batch. */
    private final GradientStencil[][] stencils;

    /** For each sloped variable and axis, the limited gradients by slot. */
    private final double[][] slopes;

    private final Worker[] workers;
    private final TilePasses.Task measure;
    private final TilePasses.Task findSlopes;

    /** The state of the pass under way. */
    private double[][] state = {};

    /** One thread's scratch space. */
    private record Worker(SlopedVariables variables, Gradients gradients, SlopeLimiting limiting, FaceStates faces) {}

    private LinearReconstruction(Builder builder, Layout layout, TilePasses passes, List<TileBuffer> buffers) {
        Problem problem = builder.problem;
        this.passes = passes;
        tolerance = new LimiterTolerance(problem, layout.tiles.length);
        stencils = Stream.of(layout.tiles).map(builder.stencils::get).toArray(GradientStencil[][]::new);
        slopes = layout.allocate(problem.stored() * problem.dimension());
        BoundaryEdges[] boundaryEdges =
                Stream.of(layout.tiles).map(builder.boundaryEdges::get).toArray(BoundaryEdges[]::new);
        int mostLinks = Stream.of(stencils)
                .flatMap(Stream::of)
                .mapToInt(stencil -> stencil.links)
                .max()
                .orElse(0);
        workers = buffers.stream()
                .map(buffer -> {
                    SlopedVariables variables = new SlopedVariables(problem, layout, buffer);
                    Gradients gradients = new Gradients(problem, buffer.kernel.lanes, mostLinks);
                    return new Worker(
                            variables,
                            gradients,
                            new SlopeLimiting(problem, builder.limiter, tolerance, gradients, buffer.kernel.lanes),
                            new LinearFaceStates(problem, layout, buffer, variables, slopes, boundaryEdges));
                })
                .toArray(Worker[]::new);
        measure = (thread, tile) -> measure(workers[thread], tile);
        findSlopes = (thread, tile) -> findSlopes(workers[thread], tile);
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
        return slopes;
    }

    @Override
    public FaceStates faceStates(int thread) {
        return workers[thread].faces;
    }

    private void measure(Worker worker, Tile tile) {
        worker.variables.load(tile, state);
        tolerance.measure(tile, worker.variables.table.columns);
    }

    private void findSlopes(Worker worker, Tile tile) {
        worker.variables.load(tile, state);
        worker.variables.blankDryPoints(tile, tolerance.dryBelow());
        int done = 0;
        for (GradientStencil stencil : stencils[tile.index]) {
            worker.gradients.find(stencil, worker.variables.table);
            worker.limiting.apply(stencil);
            int count = Math.min(GradientBatch.SIZE, tile.size - done);
            worker.gradients.store(count, slopes, tile.firstSlot + done);
            done += count;
        }
    }
}
