package org.pointflux.output;

import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Triangulation;

/** Keeps the triangles of the latest cloud, which the VTU files and every picture need. */
public final class Triangles {
    private static final Map<PointCloud, Triangulation> LATEST = new WeakHashMap<>();

    private Triangles() {}

    /** Three point indices for each triangle. */
    public static int[] corners(Domain domain, PointCloud cloud) {
        Triangulation triangles = of(domain, cloud);
        int[] corners = new int[3 * triangles.size()];
        Arrays.setAll(corners, k -> triangles.corner(k / 3, k % 3));
        return corners;
    }

    private static synchronized Triangulation of(Domain domain, PointCloud cloud) {
        if (!LATEST.containsKey(cloud)) {
            LATEST.clear();
        }
        return LATEST.computeIfAbsent(cloud, key -> Triangulation.of(domain, cloud, Context.of(1, warning -> {})));
    }
}
