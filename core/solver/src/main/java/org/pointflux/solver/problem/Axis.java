package org.pointflux.solver.problem;

import java.util.stream.IntStream;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.cells.HalfPlane;

/**
 * The condition on the axis of a body of revolution. Its faces have no area, so no flux is taken there, and the
 * reconstruction treats it as the mirror that it is.
 */
public final class Axis implements BoundaryCondition {
    private final Symmetry symmetry;
    private final HalfPlane half;

    Axis(ConservationLaw law, PointCloud cloud) {
        symmetry = Symmetry.of(law);
        half = new HalfPlane(cloud);
    }

    boolean holds(Face face) {
        return half.isOnAxis(face);
    }

    /**
     * The places of the conserved variables that are components of vectors, but not along the axis. They vanish on the
     * axis, and in any sum round it.
     */
    public static int[] transverseComponents(ConservationLaw law) {
        return law.vectorVariables().stream()
                .flatMapToInt(vector -> IntStream.range(vector.first() + 1, vector.first() + vector.components()))
                .toArray();
    }

    @Override
    public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
        symmetry.reflect(ghost, normal);
    }

    @Override
    public boolean isWall() {
        return true;
    }
}
