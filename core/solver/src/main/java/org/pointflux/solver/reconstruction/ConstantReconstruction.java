package org.pointflux.solver.reconstruction;

import java.util.List;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.Layout;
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
        public Reconstruction build(Layout layout, TilePasses passes, List<TileBuffer> buffers) {
            return new ConstantReconstruction(problem.law(), buffers);
        }
    }

    private final List<PointStates> byThread;

    private ConstantReconstruction(ConservationLaw law, List<TileBuffer> buffers) {
        byThread = buffers.stream().map(buffer -> new PointStates(law, buffer)).toList();
    }

    @Override
    public double[][] prepare(double[][] state, boolean recalibrate) {
        return state;
    }

    @Override
    public FaceStates faceStates(int thread) {
        return byThread.get(thread);
    }

    private static final class PointStates implements FaceStates {
        private final TileBuffer buffer;
        private final int stateSize;
        private final boolean mayBeOverwritten;
        private final Columns leftBlock;
        private final Columns rightBlock;

        PointStates(ConservationLaw law, TileBuffer buffer) {
            this.buffer = buffer;
            stateSize = law.stateSize();
            mayBeOverwritten = law.balance().isPresent();
            leftBlock = Columns.allocate(stateSize, BlockFlux.MOST_EDGES);
            rightBlock = Columns.allocate(stateSize, BlockFlux.MOST_EDGES);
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
            if (mayBeOverwritten) {
                block.left.copy(buffer.states, stateSize, left.moveTo(leftBlock, 0));
                block.right.copy(buffer.states, stateSize, right.moveTo(rightBlock, 0));
            } else {
                block.left.view(buffer.states, stateSize, leftBlock, left);
                block.right.view(buffer.states, stateSize, rightBlock, right);
            }
        }

        @Override
        public void atFace(TileFace face, double[][] state, double[] inside) {}

        @Override
        public void atPartner(TileFace face, double[][] state, double[] opposite) {}
    }
}
