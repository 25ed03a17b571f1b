package org.pointflux.output;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

/** The triangles or tetrahedra between a cloud's points that lie in its domain. Only pictures and viewers need them. */
public final class Simplices {
    /** A simplex whose volume is a smaller share of the cube on its first side lies flat in a wall. */
    private static final double FLATTEST = 1e-9;

    /** Those of the latest cloud, which the VTU files and every picture share. */
    private static final Map<PointCloud, int[]> LATEST = new WeakHashMap<>();

    private Simplices() {}

    /** The point at each corner. The array is shared, and must not be changed. */
    public static synchronized int[] corners(Domain domain, PointCloud cloud) {
        if (!LATEST.containsKey(cloud)) {
            LATEST.clear();
        }
        return LATEST.computeIfAbsent(cloud, key -> find(domain, cloud));
    }

    static int[] find(Domain domain, PointCloud cloud) {
        int[] all = BowyerWatson.simplices(cloud, domain.bounds());
        BitSet onBoundary = new BitSet();
        cloud.faces().forEach(face -> onBoundary.set(face.point()));
        int width = cloud.dimension() + 1;
        int kept = 0;
        for (int first = 0; first < all.length; first += width) {
            int rim = 0;
            for (int k = first; k < first + width; k++) {
                rim += onBoundary.get(all[k]) ? 1 : 0;
            }
            if (rim == 0 || isInside(domain, cloud, Arrays.copyOfRange(all, first, first + width), rim == width)) {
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
        Predicates geometry = new Predicates(dimension, x);
        return geometry.volume(new int[] {0, 1, 2, 3}, 0, 0, 0)
                        > FLATTEST * Math.pow(geometry.squared(0, 1), 0.5 * dimension)
                && domain.contains(centroid);
    }
}
