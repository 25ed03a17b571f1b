package org.pointflux.operators.voronoi;

import static org.pointflux.operators.voronoi.HalfEdgeMesh.next;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.PointCloud;

/**
 * The geometry of the cells in the plane. Each triangle gives one cell vertex, and each of its sides one face, which runs to the
 * vertex of the adjacent triangle or to the middle of a boundary side. So every cell closes exactly and the cells fill the polygon,
 * wherever the vertices lie. They lie at the circumcentres, except that at the boundary one that would leave its triangle stops at
 * the longest side.
 *
 * <p>Among stretched triangles that can turn a cell inside out. Such a cell is <em>contained</em>: all its vertices stop so, and
 * its faces bend at the middles of their edges. It then has between a quarter and a half of each of its triangles. This is the
 * containment dual of Barth (1994), the usual cell for boundary layers.
 */
final class CellVertices {
    /** Two vertices are merged if they are nearer than this fraction of the side between them, as in a lattice's square. */
    private static final double COINCIDENT = 1e-6;

    /** They must be within this fraction of the triangle's height too, or a stretched cell would change. */
    private static final double COINCIDENT_ACROSS = 1e-4;

    /** A face this many times as long as its side belongs to stretched cells. */
    private static final double STRETCHED = 30;

    private final HalfEdgeMesh triangles;

    /** The points and the cell vertices by axis, measured from a boundary point so that a distant origin costs no digits. */
    private final double[][] points;

    private final double[][] vertices;
    private final boolean[] contained;

    /** Places the vertices, given which points have contained cells. */
    CellVertices(PointCloud cloud, HalfEdgeMesh triangles, boolean[] contained, Context context) {
        this.triangles = triangles;
        this.contained = contained;
        int origin = IntStream.range(0, cloud.size())
                .filter(triangles::isOnBoundary)
                .findFirst()
                .orElseThrow();
        points = new double[2][cloud.size()];
        for (int k = 0; k < 2; k++) {
            int axis = k;
            Arrays.setAll(points[axis], i -> cloud.coordinate(i, axis) - cloud.coordinate(origin, axis));
        }
        vertices = new double[2][triangles.corners.length / 3];
        context.forRanges(
                vertices[0].length, (from, to) -> IntStream.range(from, to).forEach(this::placeVertex));
        mergeVertices();
    }

    /** Whether a side's face has any length. */
    boolean hasFace(int side) {
        return normal(side, 0) != 0 || normal(side, 1) != 0;
    }

    /** A component of the normal of a side's face, as long as the face, toward the side's end. */
    double normal(int side, int axis) {
        return (1 - 2 * axis) * (vertices[1 - axis][side / 3] - faceStart(side, 1 - axis));
    }

    /** A component of the way from a point to where the flux through a side's face is taken. */
    double offset(int side, int point, int axis) {
        double centre = isBent(side) ? middle(side, axis) : 0.5 * (vertices[axis][side / 3] + faceStart(side, axis));
        return centre - points[axis][point];
    }

    /** Whether a face that is far longer than its side lies between the side's ends. Shorter faces always pass. */
    boolean isUpright(int side) {
        int start = triangles.corners[side];
        double along = offset(side, start, 0) * span(side, 0) + offset(side, start, 1) * span(side, 1);
        double areaSquared = normal(side, 0) * normal(side, 0) + normal(side, 1) * normal(side, 1);
        return areaSquared < STRETCHED * STRETCHED * lengthSquared(side) || (along > 0 && along < lengthSquared(side));
    }

    /** The area of each point's cell. */
    double[] volumes() {
        double[] volumes = new double[points[0].length];
        for (int side = 0; side < triangles.corners.length; side++) {
            int triangle = side / 3;
            // The face from the bend, or else from its middle, to this triangle's vertex. The twin adds the rest.
            boolean bent = isBent(side) || triangles.twins[side] < 0;
            double x = vertices[0][triangle];
            double y = vertices[1][triangle];
            double dx = bent ? x - middle(side, 0) : 0.5 * (x - faceStart(side, 0));
            double dy = bent ? y - middle(side, 1) : 0.5 * (y - faceStart(side, 1));
            int i = triangles.corners[side];
            int j = triangles.corners[next(side)];
            volumes[i] += 0.5 * (dy * (x - points[0][i]) - dx * (y - points[1][i]));
            volumes[j] -= 0.5 * (dy * (x - points[0][j]) - dx * (y - points[1][j]));
        }
        return volumes;
    }

    private boolean isBent(int side) {
        return contained[triangles.corners[side]] || contained[triangles.corners[next(side)]];
    }

    /** Where a side's face starts: at the vertex of the adjacent triangle, or on the boundary at the side's middle. */
    private double faceStart(int side, int axis) {
        int twin = triangles.twins[side];
        return twin >= 0 ? vertices[axis][twin / 3] : middle(side, axis);
    }

    private double middle(int side, int axis) {
        return 0.5 * (points[axis][triangles.corners[side]] + points[axis][triangles.corners[next(side)]]);
    }

    private double span(int side, int axis) {
        return points[axis][triangles.corners[next(side)]] - points[axis][triangles.corners[side]];
    }

    private double lengthSquared(int side) {
        return span(side, 0) * span(side, 0) + span(side, 1) * span(side, 1);
    }

    private void placeVertex(int triangle) {
        int longest = 3 * triangle;
        boolean held = false;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            longest = lengthSquared(side) > lengthSquared(longest) ? side : longest;
            held |= triangles.isOnBoundary(triangles.corners[side]) || contained[triangles.corners[side]];
        }
        int second = next(longest);
        int third = next(second);
        // The cotangent of the angle opposite the longest side says how far inside it the circumcentre lies.
        double cosine = -span(second, 0) * span(third, 0) - span(second, 1) * span(third, 1);
        double sine = span(second, 0) * span(third, 1) - span(second, 1) * span(third, 0);
        double depth = sine > 0 && (cosine > 0 || !held) ? Math.max(-2, 0.5 * cosine / sine) : 0;
        vertices[0][triangle] = middle(longest, 0) - depth * span(longest, 1);
        vertices[1][triangle] = middle(longest, 1) + depth * span(longest, 0);
    }

    /** Makes vertices that differ by round-off equal, so that the face between them vanishes and no gap is left. */
    private void mergeVertices() {
        for (int side = 0; side < triangles.twins.length; side++) {
            double dx = faceStart(side, 0) - vertices[0][side / 3];
            double dy = faceStart(side, 1) - vertices[1][side / 3];
            double apart = dx * dx + dy * dy;
            if (triangles.twins[side] < side
                    && apart < COINCIDENT * COINCIDENT * lengthSquared(side)
                    && apart < COINCIDENT_ACROSS * COINCIDENT_ACROSS * heightSquared(side)) {
                vertices[0][side / 3] = faceStart(side, 0);
                vertices[1][side / 3] = faceStart(side, 1);
            }
        }
    }

    /** The square of a triangle's height over a side. */
    private double heightSquared(int side) {
        double area = span(side, 0) * span(next(side), 1) - span(side, 1) * span(next(side), 0);
        return area * area / lengthSquared(side);
    }
}
