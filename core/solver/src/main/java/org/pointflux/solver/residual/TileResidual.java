package org.pointflux.solver.residual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.FaceStates;

/** One thread's work on the residual of a tile. Each term of the equation has a loop of its own, and they are added up here. */
final class TileResidual {
    private final FaceStates faceStates;
    private final FluxSums sums;
    private final EdgeLoop edges;
    private final BoundaryLoop boundary;
    private final SourceLoop sources;
    private final Columns residual;

    /** By row, 1 for each point whose faces take the low-order flux. */
    private final double[] rowMarks;

    TileResidual(
            Problem problem, Layout layout, TileBuffer buffer, FaceStates faceStates, BoundaryFluxes boundaryFluxes) {
        this.faceStates = faceStates;
        rowMarks = new double[layout.capacity()];
        sums = new FluxSums(problem.variables(), layout, buffer.kernel.lanes);
        edges = new EdgeLoop(problem, layout, buffer, faceStates, sums, rowMarks);
        boundary = new BoundaryLoop(problem, buffer, faceStates, sums, boundaryFluxes);
        sources = new SourceLoop(problem, layout, buffer.kernel);
        residual = Columns.allocate(problem.variables() + 1, layout.capacity());
    }

    /**
     * Returns the table that {@link Residual.Sink} describes.
     *
     * @param marks those that {@link #loadMarks} was just given, if there are any
     */
    Columns compute(Tile tile, double[][] state, double time, double @Nullable [] marks) {
        faceStates.load(tile, state);
        sums.clear(tile);
        edges.add(tile, marks != null);
        boundary.add(tile, state, time, marks);
        sums.total(tile, residual);
        sources.add(tile, state, time, residual);
        return residual;
    }

    /** Takes the marks for the low-order flux, by slot, and says whether any bears on a tile. */
    boolean loadMarks(Tile tile, double[] marks) {
        Arrays.fill(rowMarks, 0);
        tile.allRows.load(marks, rowMarks, 0);
        boolean any = false;
        for (double mark : rowMarks) {
            any |= mark != 0;
        }
        for (TileFace face : tile.faces) {
            any |= face.partnerSlot >= 0 && marks[face.partnerSlot] != 0;
        }
        return any;
    }
}
