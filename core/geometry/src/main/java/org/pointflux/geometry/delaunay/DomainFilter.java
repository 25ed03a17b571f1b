package org.pointflux.geometry.delaunay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.spatial.Predicates;

/** Drops the simplices that lie outside a domain: in holes, in concave parts of the outline, or flat in a wall. */
final class DomainFilter {
    /** A simplex is flat if its orientation is less than this fraction of the square or cube on its first edge. */
    private static final double FLATTEST = 1e-9;

    private DomainFilter() {}

    /** The corners of the simplices that remain. It overwrites the given array, which can be large. */
    static int[] inside(Domain domain, PointCloud cloud, int[] all) {
        BitSet onBoundary = new BitSet();
        cloud.faces().forEach(face -> onBoundary.set(face.point()));
        int width = cloud.dimension() + 1;
        int kept = 0;
        for (int first = 0; first < all.length; first += width) {
            int boundaryCorners = 0;
            for (int k = first; k < first + width; k++) {
                boundaryCorners += onBoundary.get(all[k]) ? 1 : 0;
            }
            if (boundaryCorners == 0
                    || isInside(
                            domain, cloud, Arrays.copyOfRange(all, first, first + width), boundaryCorners == width)) {
                System.arraycopy(all, first, all, kept, width);
                kept += width;
            }
        }
        return kept == all.length ? all : Arrays.copyOf(all, kept);
    }

    private static boolean isInside(Domain domain, PointCloud cloud, int[] corners, boolean spansBoundary) {
        int dimension = cloud.dimension();
        for (int k = 0; dimension == 2 && k < 3; k++) {
            if (!domain.isVisible(
                    cloud.position(corners[k]), cloud.position(corners[(k + 1) % 3]), cloud.spacing(corners[k]))) {
                return false;
            }
        }
        if (!spansBoundary) {
            return true;
        }
        double[] x = Arrays.stream(corners)
                .mapToObj(cloud::position)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] centroid = new double[dimension];
        IntStream.range(0, x.length).forEach(k -> centroid[k % dimension] += x[k] / corners.length);
        Predicates predicates = new Predicates(dimension, x);
        return predicates.orientation(new int[] {0, 1, 2, 3}, 0)
                        > FLATTEST * Math.pow(predicates.distanceSquared(0, 1), 0.5 * dimension)
                && domain.contains(centroid);
    }
}
