package org.pointflux.geometry.delaunay;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;

/** Finds the Delaunay triangle of a plane cloud that holds a position. It may be asked from several threads. */
public final class TriangleLocator {
    /** A shear gives all the squares of a grid the same diagonal. */
    private static final double SHEAR = 1e-7;

    /**
     * Where points lie along a straight side of the hull but for rounding, flat triangles there join far points and skip those
     * between. A position in one, or just outside the hull, is moved toward the cloud's centroid by these fractions of the way.
     */
    private static final double[] NUDGES = {0, 1e-12, 1e-9, 1e-7, 1e-5};

    private static final double FLAT = 1e-4;

    /** Walks start from a square table of triangles, whose cells hold about this many points each. */
    private static final int POINTS_PER_START = 16;

    private final PointCloud cloud;
    private final Bounds box;
    private final double[] centroid = new double[2];
    private final IncrementalDelaunay mesh;
    private final int across;
    private final int[] starts;

    /**
     * Triangulates a cloud's convex hull.
     *
     * @param cloud points in two dimensions; their spacing is not used
     */
    public TriangleLocator(PointCloud cloud) {
        Delaunay.requirePlane(cloud);
        this.cloud = cloud;
        box = cloud.bounds();
        Arrays.setAll(
                centroid,
                axis -> IntStream.range(0, cloud.size())
                        .mapToDouble(i -> cloud.coordinate(i, axis))
                        .average()
                        .orElse(0));
        mesh = new IncrementalDelaunay(new ExactPlane(cloud, SHEAR), 1e-9 * box.longestSide());
        across = 1 + (int) Math.sqrt((double) cloud.size() / POINTS_PER_START);
        starts = new int[across * across];
        for (int i = 0; i < cloud.size(); i++) {
            if (mesh.outgoing(i) >= 0) {
                starts[cell(cloud.coordinate(i, 0), cloud.coordinate(i, 1))] = mesh.outgoing(i) / 3;
            }
        }
        for (int k = 1; k < starts.length; k++) {
            starts[k] = starts[k] == 0 ? starts[k - 1] : starts[k];
        }
    }

    /**
     * {@return the indices of the points at the triangle's corners, in rising order; none outside the convex hull}
     *
     * @param position a position in the plane
     */
    public int[] corners(double[] position) {
        int[] found = {};
        if (mesh.size() == 0 || !box.contains(position, box.longestSide() * NUDGES[NUDGES.length - 1])) {
            return found;
        }
        for (double nudge : NUDGES) {
            double x = position[0] + nudge * (centroid[0] - position[0]);
            double y = position[1] + nudge * (centroid[1] - position[1]);
            int triangle = mesh.locate(mesh.points.gridX(x, y), mesh.points.gridY(y), starts[cell(x, y)]);
            if (mesh.isGhost(triangle)) {
                continue;
            }
            int[] corners = {mesh.corner(3 * triangle), mesh.corner(3 * triangle + 1), mesh.corner(3 * triangle + 2)};
            Arrays.sort(corners);
            double fatness = Delaunay.fatness(cloud, corners, 0);
            if (fatness >= FLAT) {
                return corners;
            }
            found = found.length == 0 && fatness >= Delaunay.FLATTEST ? corners : found;
        }
        return found;
    }

    private int cell(double x, double y) {
        return across * column(y, 1) + column(x, 0);
    }

    private int column(double coordinate, int axis) {
        return Math.max(0, Math.min(across - 1, (int) (across * (coordinate - box.min(axis)) / box.length(axis))));
    }
}
