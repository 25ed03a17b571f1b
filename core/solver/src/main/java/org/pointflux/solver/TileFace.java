package org.pointflux.solver;

import java.util.stream.IntStream;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.space.Face;

/** A boundary face, with what the face loop needs at hand. */
final class TileFace {
    /** Its place in the cloud's list of faces. */
    final int index;

    final int row;
    final int slot;
    final Face face;
    /** The way from its point to its centroid, and at second order the centroid; else the point. */
    final double[] offset;

    final double[] position;
    final double[] normal;
    final BoundaryCondition condition;

    /**
     * How many times the offset the velocity is carried. In the plane, a face is half a side of a polygon, and a flow
     * along the curve through its vertices is parallel to that side at its middle. At the face's centroid it is not,
     * and a wall would brake it.
     */
    final double velocityReach;

    /** The slot of the point opposite, or -1, and the way from there to its face's centroid. */
    final int partnerSlot;

    final double[] partnerOffset;

    TileFace(Problem problem, Partition partition, int index, int row) {
        this.index = index;
        this.row = row;
        face = problem.cloud().faces().get(index);
        slot = partition.slotOf[face.point()];
        normal = face.normal();
        condition = problem.condition(face);
        int partner = problem.partners()[index];
        // A given state holds at the point's potential only there, so with a body force both states stay at the point.
        boolean atPoint = problem.bodyForce().isPresent() && !condition.isWall() && partner < 0;
        offset = IntStream.range(0, normal.length)
                .mapToDouble(axis -> atPoint ? 0 : face.offset(axis))
                .toArray();

        position = IntStream.range(0, normal.length)
                .mapToDouble(
                        axis -> problem.cloud().coordinate(face.point(), axis) + (problem.sloped() ? offset[axis] : 0))
                .toArray();
        velocityReach = condition.isWall() && normal.length == 2 ? 2 : 1;
        partnerSlot = partner < 0
                ? -1
                : partition.slotOf[problem.cloud().faces().get(partner).point()];
        partnerOffset = partner < 0
                ? offset
                : IntStream.range(0, normal.length)
                        .mapToDouble(problem.cloud().faces().get(partner)::offset)
                        .toArray();
    }
}
