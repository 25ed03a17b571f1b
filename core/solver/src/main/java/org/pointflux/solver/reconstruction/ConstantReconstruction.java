package org.pointflux.solver.reconstruction;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.Problem;

/** First order: the state is constant in each cell, so a face has the state of its point. */
final class ConstantReconstruction implements Reconstruction {
    static final class Builder implements Reconstruction.Builder {
        /** Only diffusion needs gradients at first order. */
        private final Optional<GradientWeights> weights;

        Builder(Problem problem) {
            weights = problem.law()
                    .diffusion()
                    .map(any -> new GradientWeights(problem, (rise, fall, above, below, tolerance) -> 1));
        }

        @Override
        public void add(Tile tile, EdgeList edges) {
            weights.ifPresent(all -> all.add(tile, edges));
        }

        @Override
        public GradientWeights weights() {
            return weights.orElseThrow();
        }

        @Override
        public Layout.Options layoutOptions() {
            return new Layout.Options(4096, /* fixedSumOrder= */ false, /* atCentroids= */ false);
        }

        @Override
        public Reconstruction build(Layout layout, Kernels kernels, TilePasses passes, List<TileBuffer> buffers) {
            return new ConstantReconstruction(passes, buffers);
        }
    }

    private final List<PointStates> byThread;

    private final TilePasses passes;

    /** The pass that {@link #prepareAlso} has asked for, its results, and the state that it is under way on. */
    private TilePasses.@Nullable Task further;

    private double[][] prepared = {};
    private double[][] state = {};

    private ConstantReconstruction(TilePasses passes, List<TileBuffer> buffers) {
        this.passes = passes;
        byThread = buffers.stream().map(PointStates::new).toList();
    }

    @Override
    public double[][] prepare(double[][] next, boolean recalibrate) {
        if (further == null) {
            return next;
        }
        state = next;
        passes.run(further, next);
        return prepared;
    }

    @Override
    public void prepareAlso(TilePasses.Task task, double[][] results) {
        prepared = results;
        further = (thread, tile) -> {
            byThread.get(thread).load(tile, state);
            task.run(thread, tile);
        };
    }

    @Override
    public FaceStates faceStates(int thread) {
        return byThread.get(thread);
    }

    private record PointStates(TileBuffer buffer) implements FaceStates {
        private static final double[][] NO_SLOPES = {};

        @Override
        public double[][] slopes() {
            return NO_SLOPES;
        }

        @Override
        public boolean arePointStates() {
            return true;
        }

        @Override
        public void load(Tile tile, double[][] state) {
            buffer.load(tile, state);
        }

        @Override
        public void atEdges(Tile tile, EdgeBlock block, Columns left, Columns right) {
            buffer.states.view(block.left, RowTable.Block.LEFT, left);
            buffer.states.view(block.right, RowTable.Block.RIGHT, right);
        }

        @Override
        public void atFace(TileFace face, double[][] state, double[] inside) {}

        @Override
        public void atPartner(TileFace face, double[][] state, double[] opposite) {}
    }
}
