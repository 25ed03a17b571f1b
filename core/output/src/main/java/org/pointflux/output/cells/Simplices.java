package org.pointflux.output.cells;

import java.util.Map;
import java.util.WeakHashMap;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.delaunay.Delaunay;

/**
 * Keeps the triangles or tetrahedra of the latest cloud, so that the VTU files and all pictures use one triangulation.
 */
public final class Simplices {
    private static final Map<PointCloud, int[]> LATEST = new WeakHashMap<>();

    private Simplices() {}

    /** The point at each corner. The array is shared, and must not be changed. */
    public static synchronized int[] corners(Domain domain, PointCloud cloud) {
        if (!LATEST.containsKey(cloud)) {
            LATEST.clear();
        }
        return LATEST.computeIfAbsent(cloud, key -> Delaunay.simplices(domain, cloud));
    }
}
