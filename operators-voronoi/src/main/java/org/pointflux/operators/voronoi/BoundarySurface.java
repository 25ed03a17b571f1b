package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.TriangleAdjacency;
import org.pointflux.geometry.TriangleIndex;
import org.pointflux.geometry.Vector;

/** The boundary of a domain in space, as triangles whose normals point out of the domain. */
final class BoundarySurface {
    /** Round-off in the cells' corners, as a fraction of the domain's size. */
    private static final double ROUND_OFF = 1e-13;

    final TriangleAdjacency adjacency;

    /** The longest side of the domain's bounds. */
    final double size;

    /** A place this near to a plane lies in it. */
    final double tolerance;

    private final List<double[]> triangles = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final TriangleIndex index;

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
        adjacency = TriangleAdjacency.of(triangles);
        size = domain.bounds().longestSide();
        tolerance = Math.max(ROUND_OFF * size, domain.bounds().tolerance(0));
    }

    int triangles() {
        return triangles.size();
    }

    /** A triangle's corners, measured from an origin. */
    List<Vector> corners(int triangle, Vector origin) {
        double[] coordinates = triangles.get(triangle);
        return List.of(
                Vector.of(coordinates, 0).minus(origin),
                Vector.of(coordinates, 3).minus(origin),
                Vector.of(coordinates, 6).minus(origin));
    }

    String name(int triangle) {
        return names.get(triangle);
    }

    /** Whether a place lies in the domain, and not on its boundary. */
    boolean encloses(Vector place) {
        return index.encloses(place) && index.distance(place, tolerance) >= tolerance;
    }

    double distance(int triangle, Vector place) {
        return index.distance(triangle, place);
    }
}
