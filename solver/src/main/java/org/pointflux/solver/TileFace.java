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

    TileFace(Problem problem, int index, int row) {
        this.index = index;
        this.row = row;
        this.face = problem.cloud().faces().get(index);
        this.position = problem.cloud().position(face.point());
        this.normal = face.normal();
        this.condition = problem.condition(face);
    }
}
