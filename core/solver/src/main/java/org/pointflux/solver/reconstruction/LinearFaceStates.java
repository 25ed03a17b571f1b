package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.Kernel;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeEndpoints;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Problem;

/** Carries states along their slopes to the faces. One that would not be admissible there stays as it is at its point. */
final class LinearFaceStates implements FaceStates {
    private final ConservationLaw law;
    private final TileBuffer buffer;
    private final Kernel kernel;
    private final SlopedVariables variables;
    private final double[][] slopesBySlot;
    private final RowTable slopes;
    private final BoundaryEdges[] boundaryEdges;
    private final int dimension;
    private final int stored;

    /** The place of the velocity among the sloped variables, or -1. */
    private final int velocity;

    private final Side leftSide;
    private final Side rightSide;
    private final double[] single;

    /** One end of the edges in a block. */
    private final class Side {
        /** Windows on the rows or, where the edges are gathered, on the two blocks. */
        final Columns valueWindow = Columns.allocate(0, 0);

        final Columns slopeWindow = Columns.allocate(0, 0);
        final Columns valueBlock = Columns.allocate(stored, BlockFlux.MOST_EDGES);
        final Columns slopeBlock = Columns.allocate(stored * dimension, BlockFlux.MOST_EDGES);
        final Columns atFaces = Columns.allocate(law.stateSize(), BlockFlux.MOST_EDGES);

        /** Finds the sloped variables at the faces, by the offsets that begin at a column of the geometry. */
        void extrapolate(EdgeBlock block, EdgeEndpoints ends, int offsets) {
            ends.view(variables.table, stored, valueBlock, valueWindow);
            ends.view(slopes, stored * dimension, slopeBlock, slopeWindow);
            kernel.lanes.extrapolate(
                    block.count(), dimension, stored, valueWindow, slopeWindow, block.geometry, offsets, atFaces);
        }

        /** Makes complete states of them. */
        void complete(int count, EdgeEndpoints ends) {
            if (kernel.fromSloped(count, atFaces)) {
                return;
            }
            for (int e = 0; e < count; e++) {
                ColumnTables.read(atFaces, e, single);
                if (!kernel.isAdmissible(single)) {
                    ColumnTables.read(buffer.states.columns, ends.row(e), single);
                    ColumnTables.write(single, atFaces, e);
                }
            }
        }
    }

    LinearFaceStates(
            Problem problem,
            Layout layout,
            TileBuffer buffer,
            SlopedVariables variables,
            double[][] slopesBySlot,
            BoundaryEdges[] boundaryEdges) {
        this.buffer = buffer;
        this.variables = variables;
        this.slopesBySlot = slopesBySlot;
        this.boundaryEdges = boundaryEdges;
        law = problem.law();
        kernel = buffer.kernel;
        dimension = problem.dimension();
        stored = problem.stored();
        velocity = law.momentum().orElse(-1);
        slopes = new RowTable(slopesBySlot.length, layout.capacity());
        single = new double[law.stateSize()];
        leftSide = new Side();
        rightSide = new Side();
    }

    @Override
    public boolean arePointStates() {
        return false;
    }

    @Override
    public void load(Tile tile, double[][] state) {
        variables.load(tile, state);
        slopes.load(tile, slopesBySlot);
    }

    @Override
    public void atEdges(Tile tile, EdgeBlock block, Columns left, Columns right) {
        leftSide.extrapolate(block, block.left, dimension + 1);
        rightSide.extrapolate(block, block.right, 2 * dimension + 1);
        boundaryEdges[tile.index].averageSlopes(
                block, stored, leftSide.slopeWindow, rightSide.slopeWindow, leftSide.atFaces, rightSide.atFaces);
        leftSide.complete(block.count(), block.left);
        rightSide.complete(block.count(), block.right);
        left.moveTo(leftSide.atFaces, 0);
        right.moveTo(rightSide.atFaces, 0);
    }

    /**
     * In the plane, a face is half a side of a polygon, and a flow along the curve through the polygon's vertices is
     * parallel to that side at its middle. At the face's centroid it is not, and a wall would brake it. So on a wall
     * the velocity is carried twice as far.
     */
    @Override
    public void atFace(TileFace face, double[][] state, double[] inside) {
        extrapolate(state, face.slot, face.offset, dimension == 2 && face.condition.isWall() ? 2 : 1, inside);
    }

    @Override
    public void atPartner(TileFace face, double[][] state, double[] opposite) {
        extrapolate(state, face.partnerSlot, face.partnerOffset, 1, opposite);
    }

    private void extrapolate(double[][] state, int slot, double[] offset, double velocityReach, double[] values) {
        law.toSloped(values);
        for (int k = 0; k < stored; k++) {
            double reach = velocity >= 0 && k >= velocity && k < velocity + dimension ? velocityReach : 1;
            for (int axis = 0; axis < dimension; axis++) {
                values[k] += slopesBySlot[k * dimension + axis][slot] * (reach * offset[axis]);
            }
        }
        law.fromSloped(values);
        law.derive(values);
        if (!kernel.isAdmissible(values)) {
            kernel.read(state, slot, values);
        }
    }
}
