package org.pointflux.solver.reconstruction;

import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.kernel.States;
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
    private final States states;
    private final SlopedVariables variables;
    private final double[][] slopesBySlot;
    private final Extrapolation inRuns;
    private final Extrapolation gathered;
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
        final Columns atFaces = Columns.allocate(0, 0);

        Side(RowTable.Block spare) {
            buffer.states.view(spare, atFaces);
        }

        /** Finds the sloped variables at the faces, by the offsets that begin at a column of the geometry. */
        void extrapolate(EdgeBlock block, EdgeEndpoints ends, int offsets) {
            Extrapolation loop = ends.listed() == null ? inRuns : gathered;
            loop.apply(ends, variables.table.columns, block.geometry, offsets, atFaces);
        }

        /** Makes complete states of them. */
        void complete(int count, EdgeEndpoints ends) {
            if (buffer.law.fromSloped(count, atFaces)) {
                return;
            }
            for (int e = 0; e < count; e++) {
                ColumnTables.read(atFaces, e, single);
                if (!states.isAdmissible(single)) {
                    ColumnTables.read(buffer.states.columns, ends.row(e), single);
                    ColumnTables.write(single, atFaces, e);
                }
            }
        }
    }

    private static final class Extrapolation extends Loop {
        private final Operand point;
        private final Operand offset;
        private final Operand face;

        Extrapolation(int variables, int dimension, int stride, boolean listed) {
            int width = variables * (1 + dimension);
            point = listed ? listedInput(width, stride) : input(width, stride);
            offset = input(dimension, ANY_STRIDE);
            face = output(variables, stride);
        }

        void apply(EdgeEndpoints ends, Columns points, Columns geometry, int offsets, Columns faces) {
            int[] rows = ends.listed();
            if (rows != null) {
                list(rows, ends.first());
            }
            point.at(points, rows == null ? ends.first() : 0);
            offset.at(geometry, offsets, 0);
            face.at(faces, 0);
            run(ends.count());
        }

        @Override
        protected void body() {
            int slope = face.values.length;
            for (int k = 0; k < face.values.length; k++) {
                face.values[k] = point.values[k];
                for (double distance : offset.values) {
                    face.values[k] += point.values[slope++] * distance;
                }
            }
        }
    }

    LinearFaceStates(
            Problem problem,
            Layout layout,
            Kernels kernels,
            TileBuffer buffer,
            SlopedVariables variables,
            double[][] slopesBySlot,
            BoundaryEdges[] boundaryEdges) {
        this.buffer = buffer;
        this.variables = variables;
        this.slopesBySlot = slopesBySlot;
        this.boundaryEdges = boundaryEdges;
        law = problem.law();
        states = new States(law);
        dimension = problem.dimension();
        stored = problem.stored();
        velocity = law.momentum().orElse(-1);
        inRuns = kernels.own(false, () -> new Extrapolation(stored, dimension, layout.stride(), /* listed= */ false));
        gathered = kernels.own(true, () -> new Extrapolation(stored, dimension, layout.stride(), /* listed= */ true));
        single = new double[law.stateSize()];
        leftSide = new Side(RowTable.Block.LEFT);
        rightSide = new Side(RowTable.Block.RIGHT);
    }

    @Override
    public boolean arePointStates() {
        return false;
    }

    @Override
    public double[][] slopes() {
        return slopesBySlot;
    }

    @Override
    public void load(Tile tile, double[][] state) {
        variables.load(tile, state);
        variables.table.load(tile, slopesBySlot, stored);
    }

    @Override
    public void atEdges(Tile tile, EdgeBlock block, Columns left, Columns right) {
        leftSide.extrapolate(block, block.left, dimension + 1);
        rightSide.extrapolate(block, block.right, 2 * dimension + 1);
        boundaryEdges[tile.index].averageSlopes(
                block, stored, variables.table.columns, leftSide.atFaces, rightSide.atFaces);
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
        if (!states.isAdmissible(values)) {
            states.read(state, slot, values);
        }
    }
}
