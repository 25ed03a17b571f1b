package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.TriangleIndex;
import org.pointflux.geometry.Vector;

/** The boundary of a domain in space, as triangles with outward normals, which it divides among the boundary points. */
final class BoundarySurface {
    /** The polygon in which a point's Voronoi cell meets one triangle. The coordinates of both are relative to the point. */
    record Piece(List<Vector> triangle, ConvexPolygon polygon, String name) {}

    private final List<double[]> triangles = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final TriangleIndex index;
    private final double size;

    BoundarySurface(Domain domain) {
        for (int s = 0; s < domain.shapes().size(); s++) {
            Shape shape = domain.shapes().get(s);
            List<double[]> facets = shape.facets();
            if (facets.isEmpty() || shape.boundaryOf(0).isEmpty()) {
                throw new InputException(
                        "In three dimensions the operators \"voronoi\" need a closed surface, which this boundary lacks. Give a [[shape]] or a mesh, or use order 1.");
            }
            for (int t = 0; t < facets.size(); t++) {
                double[] facet = facets.get(t);
                // A hole's triangles are reversed, so that they too face out of the domain.
                triangles.add(
                        s == 0
                                ? facet
                                : IntStream.range(0, 9)
                                        .mapToDouble(k -> facet[6 - k / 3 * 3 + k % 3])
                                        .toArray());
                names.add(shape.boundaryOf(t).orElseThrow());
            }
        }
        index = new TriangleIndex(triangles);
        size = domain.bounds().longestSide();
    }

    /** The restricted Voronoi cell of a boundary point: the part of the surface that is nearer to it than to the others. */
    List<Piece> pieces(PointCloud boundary, PointIndex boundaryIndex, int point) {
        Vector origin = Vector.of(boundary.position(point), 0);
        SortedNeighbours neighbours = new SortedNeighbours(boundary, boundaryIndex, point);
        List<Piece> pieces = new ArrayList<>();
        double reach = 0;
        double needed = boundary.spacing(point);
        while (needed > reach) {
            reach = 1.2 * needed;
            pieces.clear();
            index.near(origin, reach, t -> {
                Vector[] corners = IntStream.range(0, 3)
                        .mapToObj(corner ->
                                Vector.of(triangles.get(t), 3 * corner).minus(origin))
                        .toArray(Vector[]::new);
                ConvexPolygon polygon = ConvexPolygon.of(corners);
                int k = 0;
                // A point more than twice as far away as every corner cannot cut the polygon.
                while (!polygon.isEmpty() && neighbours.has(k, Math.min(4 * size, 2 * polygon.radius()))) {
                    Vector offset = neighbours.offset(k++);
                    polygon = polygon.behind(offset, 0.5 * offset.dot(offset));
                }
                if (!polygon.isEmpty()) {
                    pieces.add(new Piece(List.of(corners), polygon, names.get(t)));
                }
            });
            needed = 1.001
                    * pieces.stream()
                            .mapToDouble(piece -> piece.polygon().radius())
                            .max()
                            .orElse(0);
        }
        return pieces;
    }

    boolean encloses(Vector place) {
        return index.encloses(place);
    }

    double distance(Vector place, double limit) {
        return index.distance(place, limit);
    }
}
