package org.pointflux.solver.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.cells.CellAreas;
import org.pointflux.solver.cells.LayerCells;
import org.pointflux.solver.problem.PeriodicPiece;
import org.pointflux.solver.problem.Problem;

/** A boundary face of a tile, or a piece of one, with what the loop over such faces needs at hand. */
public final class TileFace {
    private static final double[][] NO_ROTATION = {};
    private static final double[] NO_JUMPS = {};

    /** Its place in the cloud's list of faces. */
    public final int index;

    public final int row;
    public final int slot;
    public final Face face;
    public final double weight;
    public final double[] normal;
    public final BoundaryCondition condition;

    /** False for the second and later pieces of a periodic face. */
    public final boolean isFirstPiece;

    /** The vector from its point to its centroid. */
    public final double[] offset;

    /** Where its flux is taken: at the centroid or at the point, as the scheme asks. */
    public final double[] position;

    /** On a periodic boundary, the slot of the point opposite, and the vector from there to its face's centroid. Else -1. */
    public final int partnerSlot;

    public final double[] partnerOffset;

    /** The mirrors that turn the vectors of the point opposite to this side; see {@link PeriodicPiece#rotation}. */
    public final double[][] rotation;

    /** See {@link PeriodicPiece#potentialJumps}. */
    public final double[] potentialJumps;

    /** How much of the jump to its ghost state it sees; see {@link CellAreas#stiffness}. */
    public final double stiffness;

    /** Whether its point gets no slopes. */
    public final boolean isFlat;

    /** Makes the faces of all tiles. */
    record Factory(Problem problem, Layout.Options options, Tiling tiling, CellAreas areas, LayerCells layers) {
        /** A face of the cloud: whole, or on a periodic boundary in a piece for each face opposite. */
        Stream<TileFace> pieces(TileRows rows, int index) {
            return IntStream.range(
                            0, Math.max(1, problem.boundaries().pieces(index).size()))
                    .mapToObj(part -> new TileFace(this, rows, index, part));
        }
    }

    private TileFace(Factory factory, TileRows rows, int index, int part) {
        Problem problem = factory.problem;
        this.index = index;
        PointCloud cloud = problem.cloud();
        List<PeriodicPiece> pieces = problem.boundaries().pieces(index);
        Face given = cloud.faces().get(index);
        face = pieces.isEmpty() ? factory.layers.straightened(given) : given;
        row = rows.rowOf(face.point());
        slot = factory.tiling.slotOf[face.point()];
        condition = problem.boundaries().at(given);
        isFirstPiece = part == 0;
        stiffness = pieces.isEmpty() ? factory.areas.stiffness(face.point()) : 1;
        isFlat = condition.isFlat() || (pieces.isEmpty() && factory.areas.spansAGap(face.point()));
        if (pieces.isEmpty()) {
            weight = face.weight();
            normal = face.normal();
            // A given state fits the potential of a body force at the point alone, so there both states stay at the
            // point.
            offset = problem.bodyForce().isPresent() && !condition.isWall() ? new double[normal.length] : wholeOffset();
            partnerSlot = -1;
            partnerOffset = offset;
            rotation = NO_ROTATION;
            potentialJumps = NO_JUMPS;
        } else {
            PeriodicPiece piece = pieces.get(part);
            weight = piece.weight;
            normal = piece.normal;
            offset = piece.offset;
            partnerSlot = factory.tiling.slotOf[cloud.faces().get(piece.partner).point()];
            partnerOffset = piece.partnerOffset;
            rotation = piece.rotation;
            potentialJumps = piece.potentialJumps;
        }
        position = IntStream.range(0, normal.length)
                .mapToDouble(axis ->
                        cloud.coordinate(face.point(), axis) + (factory.options.atCentroids() ? offset[axis] : 0))
                .toArray();
    }

    /** The vector from its point to the centroid of the whole face. */
    public double[] wholeOffset() {
        return IntStream.range(0, face.normal().length)
                .mapToDouble(face::offset)
                .toArray();
    }
}
