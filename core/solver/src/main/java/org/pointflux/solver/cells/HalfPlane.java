package org.pointflux.solver.cells;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** Tells which parts of a plane cloud lie on the axis y = 0. Every rank holds the whole boundary, so all agree. */
public final class HalfPlane {
    /**
     * A place this near to the axis, as a fraction of the domain's size, lies on it. Where a hole cuts the outline, their
     * common corner may have been moved by a quarter of this.
     */
    private static final double ON_AXIS = 4e-8;

    private final PointCloud cloud;
    private final double tolerance;

    /** Refuses a cloud that is not plane, or that reaches below the axis. */
    public HalfPlane(PointCloud cloud) {
        if (cloud.dimension() != 2) {
            throw new InputException("An axisymmetric run needs a domain in 2 dimensions, with x along the axis and y"
                    + " as the radius; this one has " + cloud.dimension() + ".");
        }
        this.cloud = cloud;
        tolerance = ON_AXIS * Math.max(extent(cloud, 0), extent(cloud, 1));
        cloud.faces().stream()
                .map(Face::point)
                .min(Comparator.comparingDouble(point -> cloud.coordinate(point, 1)))
                .filter(lowest -> cloud.coordinate(lowest, 1) < -tolerance)
                .ifPresent(lowest -> {
                    throw new InputException("The domain reaches below the axis, to "
                            + Messages.place(cloud.position(lowest))
                            + ". In an axisymmetric run y is the radius: give only the half with y >= 0.");
                });
    }

    public boolean isOnAxis(int point) {
        return cloud.coordinate(point, 1) <= tolerance;
    }

    /** Whether a whole face lies on the axis, and not just one of its ends. */
    public boolean isOnAxis(Face face) {
        return radius(face) <= tolerance;
    }

    /** How far a face's centroid lies from the axis. */
    double radius(Face face) {
        return cloud.coordinate(face.point(), 1) + face.offset(1);
    }

    private static double extent(PointCloud cloud, int axis) {
        DoubleSummaryStatistics range = cloud.faces().stream()
                .mapToDouble(face -> cloud.coordinate(face.point(), axis))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
