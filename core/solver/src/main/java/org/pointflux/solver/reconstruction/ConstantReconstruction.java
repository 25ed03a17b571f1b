package org.pointflux.solver.reconstruction;

import java.util.List;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.Problem;

/** First order: the state is constant in each cell, so a face has the state of its point. */
final class ConstantReconstruction implements Reconstruction {
    record Builder(Problem problem) implements Reconstruction.Builder {
        @Override
        public Layout.Options layoutOptions() {
            return new Layout.Options(4096, /* fixedSumOrder= */ false, /* atCentroids= */ false);
        }

        @Override
        public Reconstruction build(Layout layout, Kernels kernels, TilePasses passes, List<TileBuffer> buffers) {
            return new ConstantReconstruction(buffers);
        }
    }

    private final List<PointStates> byThread;

    private ConstantReconstruction(List<TileBuffer> buffers) {
        byThread = buffers.stream().map(PointStates::new).toList();
    }

    @Override
    public double[][] prepare(double[][] state, boolean recalibrate) {
        return state;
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
