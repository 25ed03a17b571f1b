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

/** The boundary of a domain in space, as triangles that face out of it, and its share for each boundary point. */
final class Skin {
    /** What a point has of one triangle. Both are measured from the point. */
    record Piece(List<Vector> triangle, ConvexPolygon polygon, String name) {}

    private final List<double[]> triangles = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final TriangleIndex index;
    private final double size;

    Skin(Domain domain) {
        for (int s = 0; s < domain.shapes().size(); s++) {
            Shape shape = domain.shapes().get(s);
            List<double[]> facets = shape.facets();
            if (facets.isEmpty() || shape.boundaryOf(0).isEmpty()) {
                throw new InputException(
                        "In three dimensions the operators \"voronoi\" need a closed surface, which this boundary lacks. Give a [[shape]] or a mesh, or use order 1.");
            }
            for (int t = 0; t < facets.size(); t++) {
                double[] facet = facets.get(t);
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

    /** The parts of the boundary that are nearer to one of the boundary's points than to all others. */
    List<Piece> pieces(PointCloud rim, PointIndex rimIndex, int point) {
        Vector origin = Vector.of(rim.position(point), 0);
        Around around = new Around(rim, rimIndex, point);
        List<Piece> pieces = new ArrayList<>();
        double reach = 0;
        for (double needed = rim.spacing(point); needed > reach; ) {
            reach = 1.2 * needed;
            pieces.clear();
            index.near(origin, reach, t -> {
                Vector[] corners = IntStream.range(0, 3)
                        .mapToObj(k -> Vector.of(triangles.get(t), 3 * k).minus(origin))
                        .toArray(Vector[]::new);
                ConvexPolygon polygon = ConvexPolygon.of(corners);
                for (int rank = 0;
                        !polygon.isEmpty() && around.has(rank, Math.min(4 * size, 2 * polygon.radius()));
                        rank++) {
                    polygon = polygon.behind(
                            around.way(rank), 0.5 * around.way(rank).dot(around.way(rank)));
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
