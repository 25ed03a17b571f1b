package org.pointflux.geometry.delaunay;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.tinfour.common.IIncrementalTinNavigator;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** Finds the Delaunay triangle of a plane cloud that holds a position. It may be asked from several threads. */
public final class TriangleLocator {
    /** The unit of Tinfour's coordinates, as a fraction of the cloud's longest side. */
    private static final double UNIT = 1e-4;

    private final Bounds box;
    private final double unit;

    /** Null if the points lie in a line. */
    private final @Nullable IIncrementalTinNavigator navigator;

    /**
     * Triangulates a cloud's convex hull.
     *
     * @param cloud points in two dimensions; their spacing is not used
     */
    public TriangleLocator(PointCloud cloud) {
        Delaunay.requirePlane(cloud);
        box = cloud.bounds();
        unit = UNIT * box.longestSide();
        IncrementalTin tin =
                Math.min(box.length(0), box.length(1)) > 0 ? Tin.of(Tin.vertices(cloud, unit, 0), 1) : null;
        navigator = tin != null && tin.isBootstrapped() ? tin.getNavigator() : null;
    }

    /**
     * {@return the indices of the points at the triangle's corners, in rising order; none outside the convex hull}
     *
     * @param position a position in the plane
     */
    public synchronized int[] corners(double[] position) {
        if (navigator == null) {
            return new int[0];
        }
        // If a search began where the last one ended, the result on an edge would depend on the order of the calls.
        navigator.resetForChangeToTin();
        SimpleTriangle triangle =
                navigator.getContainingTriangle((position[0] - box.min(0)) / unit, (position[1] - box.min(1)) / unit);
        return triangle == null || triangle.isGhost()
                ? new int[0]
                : Stream.of(triangle.getVertexA(), triangle.getVertexB(), triangle.getVertexC())
                        .mapToInt(Vertex::getIndex)
                        .sorted()
                        .toArray();
    }
}
