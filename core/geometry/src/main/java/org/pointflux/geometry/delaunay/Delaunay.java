package org.pointflux.geometry.delaunay;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

/**
 * Delaunay triangulations of a point cloud. Each method returns the indices of the points at the corners, simplex after
 * simplex: three for a triangle, which runs anticlockwise, and four for a tetrahedron, which has a positive volume.
 *
 * <p>Where more points share a circle or sphere than a simplex has corners, as on a lattice, a slight shear decides, so that
 * the tie is broken the same way everywhere and on every rank. A circumsphere is therefore empty only up to that shear, which
 * each method states.
 */
public final class Delaunay {
    /** A slight shear makes one diagonal of every lattice square the shorter. */
    private static final double SHEAR = 1e-4;

    /** Triangles flatter than this arise only from round-off, along straight sides. */
    static final double FLATTEST = 1e-7;

    /** Points within this fraction of the least spacing of each other count as one. */
    private static final double COINCIDENT = 1e-5;

    private Delaunay() {}

    /**
     * Triangulates the convex hull of a plane cloud. The shear is 1e-4. Of two points within 1e-5 of the least spacing of each
     * other, only one is used.
     *
     * @param cloud points in two dimensions
     * @return the corners of the triangles; none if the points lie in a line
     */
    public static int[] triangles(PointCloud cloud) {
        requirePlane(cloud);
        double unit = IntStream.range(0, cloud.size())
                .mapToDouble(cloud::spacing)
                .min()
                .orElse(1);
        int[] all = new IncrementalDelaunay(new ExactPlane(cloud, SHEAR), COINCIDENT * unit).triangles();
        int kept = 0;
        for (int first = 0; first < all.length; first += 3) {
            if (fatness(cloud, all, first) >= FLATTEST) {
                System.arraycopy(all, first, all, kept, 3);
                kept += 3;
            }
        }
        return Arrays.copyOf(all, kept);
    }

    /**
     * Triangulates a plane cloud so that the sides of some polygons are edges. The triangles cover the convex
     * hull. The shear is 1e-7. If the polygons cross, some of their sides are missing.
     *
     * @param cloud points in two dimensions
     * @param successors for each vertex of a polygon, the index of the next vertex; for every other point, -1
     * @return the corners of the triangles, each starting at its lowest index, in lexicographic order
     */
    public static int[] constrainedTriangles(PointCloud cloud, int[] successors) {
        requirePlane(cloud);
        int[] vertices = IntStream.range(0, successors.length)
                .filter(i -> successors[i] >= 0)
                .toArray();
        if (successors.length != cloud.size()
                || !Arrays.equals(
                        vertices,
                        Arrays.stream(successors).filter(i -> i >= 0).sorted().toArray())) {
            throw new IllegalArgumentException(
                    "The successors must have an entry for each point, and form closed rings");
        }
        return ConstrainedDelaunay.triangles(cloud, successors);
    }

    /**
     * Fills a domain with triangles or tetrahedra, for display and interpolation. It needs little memory. The shear is 1e-3.
     * The simplices are not constrained to the boundary, so slivers along it may be missing, and where four points of a cloud
     * in space share a circle, a tetrahedron may have no volume.
     *
     * @param domain a region in two or three dimensions
     * @param cloud distinct points in it, with faces on those that lie on its boundary
     * @return the corners of the simplices that lie in the domain
     */
    public static int[] simplices(Domain domain, PointCloud cloud) {
        if (cloud.dimension() != 2 && cloud.dimension() != 3) {
            throw new IllegalArgumentException("Simplices need two or three dimensions, not " + cloud.dimension());
        }
        return DomainFilter.inside(domain, cloud, BowyerWatson.simplices(cloud, domain.bounds()));
    }

    static void requirePlane(PointCloud cloud) {
        if (cloud.dimension() != 2) {
            throw new IllegalArgumentException("Triangles need two dimensions, not " + cloud.dimension());
        }
    }

    /** Twice a triangle's area over the sum of its squared sides. */
    static double fatness(PointCloud cloud, int[] corners, int first) {
        int a = corners[first];
        int b = corners[first + 1];
        int c = corners[first + 2];
        double area = (cloud.coordinate(b, 0) - cloud.coordinate(a, 0))
                        * (cloud.coordinate(c, 1) - cloud.coordinate(a, 1))
                - (cloud.coordinate(b, 1) - cloud.coordinate(a, 1)) * (cloud.coordinate(c, 0) - cloud.coordinate(a, 0));
        return Math.abs(area)
                / (cloud.distanceSquared(a, b) + cloud.distanceSquared(b, c) + cloud.distanceSquared(c, a));
    }
}
