package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.TriangleAdjacency;
import org.pointflux.geometry.TriangleIndex;
import org.pointflux.geometry.Vector;

/** The facets of a shape in space, with an index. They stand for the shape in an overlay. */
final class SolidOutline {
    /** How many facets are tried to find how far a curved surface bulges beyond them. */
    private static final int BULGE_SAMPLES = 64;

    /** Which sides of a place on some surface lie inside a region. */
    record Sides(boolean front, boolean back) {}

    final List<double[]> facets;
    private final Shape shape;
    private final TriangleIndex index;
    private final double bulge;

    SolidOutline(Shape shape) {
        this.shape = shape;
        facets = shape.facets();
        index = new TriangleIndex(facets);
        bulge = IntStream.range(0, facets.isEmpty() ? 0 : BULGE_SAMPLES)
                .mapToObj(k -> triangle((int) ((long) k * facets.size() / BULGE_SAMPLES)))
                .mapToDouble(facet -> shape.distance(facet.innerPoint().toArray(), Double.POSITIVE_INFINITY))
                .max()
                .orElse(0);
    }

    Triangle triangle(int facet) {
        return Triangle.of(facets.get(facet));
    }

    /** A vertex of each connected piece of the surface. */
    List<double[]> marks() {
        return TriangleAdjacency.of(facets).shells().stream()
                .map(shell -> Arrays.copyOf(facets.get(shell[0]), 3))
                .toList();
    }

    /** The facets that may come within a distance of a triangle. */
    List<Triangle> near(Triangle triangle, double distance) {
        List<Triangle> found = new ArrayList<>();
        index.near(triangle.corners(), distance, facet -> found.add(triangle(facet)));
        return found;
    }

    /** Whether two surfaces come within a distance. Twice the bulge is allowed for, since it is only sampled. */
    boolean isWithin(SolidOutline other, double distance) {
        if (other.facets.size() < facets.size()) {
            return other.isWithin(this, distance);
        }
        double reach = distance + 2 * (bulge + other.bulge);
        return facets.stream()
                .map(Triangle::of)
                .anyMatch(own -> other.near(own, reach).stream().anyMatch(facet -> own.isWithin(facet, reach)));
    }

    /** Looks at both sides of a place within a facet of another shape. They differ if this surface lies in that facet there. */
    Sides sidesOf(Vector place, Triangle facet, double tolerance) {
        // Away from its surface the shape itself gives the same answer as its facets, and more quickly.
        double doubt = 2 * (bulge + tolerance);
        if (shape.distance(place.toArray(), doubt) >= doubt) {
            boolean inside = shape.contains(place.toArray());
            return new Sides(inside, inside);
        }
        List<Triangle> nearby = new ArrayList<>();
        index.near(place, tolerance, own -> nearby.add(triangle(own)));
        for (Triangle own : nearby) {
            double facing = own.normal().dot(facet.normal());
            if (Math.abs(facing) > 0.5 && own.isCoplanar(facet, tolerance) && own.liesUnder(place, 1e-3 * tolerance)) {
                return new Sides(facing < 0, facing > 0);
            }
        }
        boolean inside = index.encloses(place);
        return new Sides(inside, inside);
    }

    /** A place where the surface passes through itself, or rests on itself, along a line of more than a given length. */
    Optional<Vector> selfCrossing(double length) {
        return facets.stream()
                .map(Triangle::of)
                .flatMap(own ->
                        near(own, 0).stream().flatMap(other -> own.cutBy(other, 1e-4 * length, length).stream()))
                .filter(cut -> cut.span().length() > length)
                .findFirst()
                .map(cut -> cut.at(0.5));
    }
}
