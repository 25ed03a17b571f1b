package org.pointflux.solver;

import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.space.Face;

/** A boundary face, with what the face loop needs at hand. */
final class TileFace {
    /** Its place in the cloud's list of faces. */
    final int index;

    final int row;
    final Face face;
    final double[] position;
    final double[] normal;
    final BoundaryCondition condition;

    /** The slot of the point opposite, or -1. */
    final int partnerSlot;

    TileFace(Problem problem, Partition partition, int index, int row) {
        this.partnerSlot = problem.partners()[index] < 0 ? -1 : partition.slotOf[problem.partners()[index]];
        this.index = index;
        this.row = row;
        this.face = problem.cloud().faces().get(index);
        this.position = problem.cloud().position(face.point());
        this.normal = face.normal();
        this.condition = problem.condition(face);
    }
}
