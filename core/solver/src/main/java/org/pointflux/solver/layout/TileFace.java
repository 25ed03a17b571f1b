package org.pointflux.solver.layout;

import java.util.stream.IntStream;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.problem.Problem;

/** A boundary face of a tile, with what the loop over such faces needs at hand. */
public final class TileFace {
    /** Its place in the cloud's list of faces. */
    public final int index;

    public final int row;
    public final int slot;
    public final Face face;
    public final double[] normal;
    public final BoundaryCondition condition;

    /** The vector from its point to its centroid. */
    public final double[] offset;

    /** Where its flux is taken: at the centroid or at the point, as the scheme asks. */
    public final double[] position;

    /** On a periodic boundary, the slot of the point opposite, and the vector from there to its face's centroid. Else -1. */
    public final int partnerSlot;

    public final double[] partnerOffset;

    TileFace(Problem problem, Layout.Options options, Tiling tiling, TileRows rows, int index) {
        this.index = index;
        PointCloud cloud = problem.cloud();
        face = cloud.faces().get(index);
        row = rows.rowOf(face.point());
        slot = tiling.slotOf[face.point()];
        normal = face.normal();
        condition = problem.boundaries().at(face);
        int partner = problem.boundaries().partner(index);
        // A given state fits the potential of a body force at the point alone, so there both states stay at the point.
        boolean atPoint = problem.bodyForce().isPresent() && !condition.isWall() && partner < 0;
        offset = atPoint ? new double[normal.length] : offsetOf(face);
        position = IntStream.range(0, normal.length)
                .mapToDouble(axis -> cloud.coordinate(face.point(), axis) + (options.atCentroids() ? offset[axis] : 0))
                .toArray();
        partnerSlot =
                partner < 0 ? -1 : tiling.slotOf[cloud.faces().get(partner).point()];
        partnerOffset = partner < 0 ? offset : offsetOf(cloud.faces().get(partner));
    }

    private double[] offsetOf(Face of) {
        return IntStream.range(0, normal.length).mapToDouble(of::offset).toArray();
    }
}
