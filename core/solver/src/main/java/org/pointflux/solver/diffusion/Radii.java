package org.pointflux.solver.diffusion;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.cells.HalfPlane;
import org.pointflux.solver.problem.Problem;

/** The distances of points from the axis of a body of revolution. */
final class Radii {
    private final PointCloud cloud;
    private final @Nullable HalfPlane half;

    Radii(Problem problem) {
        cloud = problem.cloud();
        half = problem.operators().isRevolved() ? new HalfPlane(cloud) : null;
    }

    /** One over the radius midway between two points. It is 0 on the axis, and in a domain that is not revolved. */
    double inverse(int point, int other) {
        return half == null || (half.isOnAxis(point) && half.isOnAxis(other))
                ? 0
                : 2 / (cloud.coordinate(point, 1) + cloud.coordinate(other, 1));
    }
}
