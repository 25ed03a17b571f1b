package org.pointflux.solver.residual;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.diffusion.TileDiffusion;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowRanges;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.WetRows;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.FaceStates;

/** Sums the numerical fluxes across a tile's edges, block by block. */
final class EdgeLoop {
    private final RowTable states;
    private final WetRows wet;
    private final FaceStates faceStates;
    private final FluxSums sums;
    private final FluxLoop chosen;
    private final FluxLoop lowOrder;
    private final @Nullable PlainFlux plain;
    private final @Nullable BlockMethod blockMethod;

    /** Whether a block method's balance would overwrite the states of the points. */
    private final boolean copiesStates;

    private final @Nullable TileDiffusion diffusion;
    private final double[] rowMarks;
    private final EdgeBlock block = new EdgeBlock();
    private final RowRanges ranges = new RowRanges();
    private final FluxLoop.Windows left = new FluxLoop.Windows();
    private final FluxLoop.Windows right = new FluxLoop.Windows();

    /** For the marked edges of a block method: the sums at both ends, as they were before it ran. */
    private final Columns[] earlierSums;

    /** Takes the array in which the rows that need the low-order flux will be marked. */
    EdgeLoop(Problem problem, Layout layout, Kernels kernels, TileResidual.Parts parts, double[] rowMarks) {
        this.rowMarks = rowMarks;
        states = parts.buffer().states;
        wet = parts.buffer().wet;
        faceStates = parts.faceStates();
        sums = parts.sums();
        chosen = parts.chosen();
        lowOrder = parts.lowOrder();
        diffusion = parts.diffusion();
        Optional<BlockFlux> own = kernels.blockMethod(problem.flux()::blocks);
        boolean seesPoints =
                faceStates.arePointStates() && problem.law().balance().isEmpty();
        plain = own.isPresent() || chosen.isCompiled()
                ? null
                : new PlainFlux(problem, block, seesPoints ? layout.capacity() : 0);
        blockMethod = own.or(() -> Optional.ofNullable(plain))
                .map(blocks -> new BlockMethod(problem, blocks, faceStates.arePointStates(), kernels))
                .orElse(null);
        copiesStates = blockMethod != null
                && faceStates.arePointStates()
                && problem.law().balance().isPresent();
        earlierSums = Stream.generate(() -> Columns.allocate(problem.variables() + 1, BlockFlux.MOST_EDGES))
                .limit(2)
                .toArray(Columns[]::new);
    }

    /** Adds the fluxes, and area times wave speed. With marks, the edges at marked rows take the low-order flux. */
    void add(Tile tile, boolean marked) {
        if (plain != null) {
            plain.load(tile.paddedRows(), states.columns);
        }
        if (diffusion != null) {
            diffusion.load(tile);
        }
        for (int b = 0; b < tile.edges.blockCount(); b++) {
            block.moveTo(tile.edges, b);
            ranges.start(wet.wetVectors(block), block.count());
            while (ranges.next()) {
                block.narrow(ranges.from(), ranges.to());
                addBlock(tile, marked);
            }
        }
    }

    private void addBlock(Tile tile, boolean marked) {
        sums.open(block, left.sums(), right.sums());
        findStates(tile);
        if (marked) {
            addMarked(block.count());
        } else {
            addChosen();
        }
        if (diffusion != null) {
            addDiffusion(diffusion, marked);
        }
        sums.close(block);
    }

    private void addChosen() {
        if (blockMethod != null) {
            blockMethod.add(block.count(), block.geometry, left, right);
        } else {
            chosen.add(0, block.count(), block.geometry, left, right);
        }
    }

    /** For each place among a tile's edges, area times the first variable's flux. */
    double[] firstFluxes(Tile tile) {
        double[] fluxes = new double[tile.edges.places()];
        if (plain != null) {
            plain.load(tile.paddedRows(), states.columns);
        }
        for (int b = 0; b < tile.edges.blockCount(); b++) {
            block.moveTo(tile.edges, b);
            if (wet.wetVectors(block) != 0) {
                sums.openSpare(block.count(), left.sums(), right.sums());
                findStates(tile);
                addChosen();
                System.arraycopy(left.sums().array(), left.sums().start(0), fluxes, block.place(), block.count());
            }
        }
        return fluxes;
    }

    /** The edges at marked rows take two-point differences alone. */
    private void addDiffusion(TileDiffusion terms, boolean marked) {
        int from = 0;
        for (int e = 0; marked && e < block.count(); e++) {
            if (isMarked(e)) {
                terms.addEdges(block, from, e, /* twoPoint= */ false, left.sums(), right.sums());
                terms.addEdges(block, e, e + 1, /* twoPoint= */ true, left.sums(), right.sums());
                from = e + 1;
            }
        }
        terms.addEdges(block, from, block.count(), /* twoPoint= */ false, left.sums(), right.sums());
    }

    private void findStates(Tile tile) {
        if (copiesStates) {
            states.copy(block.left, RowTable.Block.LEFT, left.states());
            states.copy(block.right, RowTable.Block.RIGHT, right.states());
        } else {
            faceStates.atEdges(tile, block, left.states(), right.states());
        }
        if (chosen.needsPoints()) {
            states.view(block.left, RowTable.Block.LEFT_POINTS, left.points());
            states.view(block.right, RowTable.Block.RIGHT_POINTS, right.points());
        }
    }

    /** The edges that are not marked get the same bits as with no marks. */
    private void addMarked(int count) {
        if (blockMethod != null) {
            sums.copy(0, count, left.sums(), earlierSums[0]);
            sums.copy(0, count, right.sums(), earlierSums[1]);
            blockMethod.add(count, block.geometry, left, right);
        }
        boolean any = false;
        for (int from = 0, e = 0; e <= count; e++) {
            if (e < count && !isMarked(e)) {
                continue;
            }
            any |= e < count;
            if (blockMethod == null) {
                chosen.add(from, e, block.geometry, left, right);
            } else if (e < count) {
                sums.copy(e, 1, earlierSums[0], left.sums());
                sums.copy(e, 1, earlierSums[1], right.sums());
            }
            from = e + 1;
        }
        if (any) {
            addLowOrder(count);
        }
    }

    private void addLowOrder(int count) {
        states.view(block.left, RowTable.Block.LEFT, left.states());
        states.view(block.right, RowTable.Block.RIGHT, right.states());
        for (int e = 0; e < count; e++) {
            if (isMarked(e)) {
                lowOrder.add(e, e + 1, block.geometry, left, right);
            }
        }
    }

    private boolean isMarked(int e) {
        return rowMarks[block.left.row(e)] + rowMarks[block.right.row(e)] > 0;
    }
}
