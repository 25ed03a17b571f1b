package org.pointflux.solver.cells;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;

/**
 * Revolves plane cells about the x axis into rings. By Pappus's theorems, each area and volume is the plane one times
 * the circumference at its centroid. Faces on the axis get no area, so nothing is ever divided by the radius.
 */
public final class Revolution {
    private Revolution() {}

    /**
     * The rings of plane operators. Operators that are already revolved stay as they are. Under MPI every rank must call it.
     *
     * @throws InputException if the operators cannot be revolved
     */
    public static Operators of(Operators plane, Context context) {
        if (plane.isRevolved()) {
            return plane;
        }
        PointCloud cloud = plane.cloud();
        HalfPlane half = new HalfPlane(cloud);
        if (!plane.stencil().hasOffsets()) {
            throw new InputException("An axisymmetric run needs the radius of each face, and these operators have no"
                    + " face centroids. Use operators.type = \"voronoi\".");
        }
        Graph graph = plane.graph();
        double[][] normals = new double[2][graph.edges()];
        double[][] offsets = new double[2][graph.edges()];
        for (int i = 0; i < cloud.size(); i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                revolveEdge(plane.stencil(), i, e, normals, offsets);
            }
        }
        PointCloud rings = cloud.withFaces(
                cloud.faces().stream().map(face -> revolved(half, face)).toList());
        AxialClosure.restore(rings, graph, normals, context);
        CellCentroids centroids = new CellCentroids(plane);
        double[] volumes = new double[cloud.size()];
        Arrays.setAll(volumes, i -> plane.volume(i) * circumference(cloud.coordinate(i, 1) + centroids.offset(i, 1)));
        return plane.revolved(Stencil.of(rings, graph, normals).withOffsets(offsets), volumes);
    }

    public static double circumference(double radius) {
        return 2 * Math.PI * radius;
    }

    /**
     * For each of a rank's own points, one component of the sum of area times outward normal over all its faces. Along x
     * that is zero. Along y it is 2 pi times the plane cell's area, since a ring's outer faces are the larger.
     */
    public static double[] netAreas(Stencil rings, int axis) {
        Graph graph = rings.graph();
        double[] sums = new double[graph.points()];
        for (int i = 0; i < sums.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                sums[i] += rings.edgeNormal(e, axis);
                sums[graph.target(e)] -= rings.edgeNormal(e, axis);
            }
        }
        facesInFixedOrder(rings.cloud()).forEach(face -> sums[face.point()] += face.weight() * face.normal(axis));
        return sums;
    }

    /** Ranks may list the faces of one point in different orders, and sums must have the same bits on all. */
    static List<Face> facesInFixedOrder(PointCloud cloud) {
        return cloud.faces().stream()
                .sorted(Comparator.<Face>comparingDouble(face -> face.offset(0))
                        .thenComparingDouble(face -> face.offset(1)))
                .toList();
    }

    /**
     * A revolved face has more area at its outer end, so its centroid moves that way. With the flux taken there, a linear
     * one is integrated exactly. The plane centroid would leave an error that does not shrink in the cells next to the axis.
     */
    private static void revolveEdge(Stencil plane, int lower, int edge, double[][] normals, double[][] offsets) {
        PointCloud cloud = plane.cloud();
        int higher = plane.graph().target(edge);
        double[] span = {-plane.edgeNormal(edge, 1), plane.edgeNormal(edge, 0)};
        double radius = Math.max(cloud.coordinate(lower, 1) + plane.offset(edge, lower, higher, 1), Double.MIN_NORMAL);
        // A straight face that does not cross the axis rises by at most twice its radius.
        double shift = Math.max(-2, Math.min(2, span[1] / radius)) / 12;
        for (int axis = 0; axis < 2; axis++) {
            normals[axis][edge] = circumference(radius) * plane.edgeNormal(edge, axis);
            offsets[axis][edge] = plane.offset(edge, lower, higher, axis) + shift * span[axis];
        }
    }

    private static Face revolved(HalfPlane half, Face face) {
        double radius = half.isOnAxis(face) ? 0 : half.radius(face);
        return new Face(face.point(), face.normal(), circumference(radius) * face.weight(), face.boundary())
                .withOffset(new double[] {face.offset(0), face.offset(1)});
    }
}
