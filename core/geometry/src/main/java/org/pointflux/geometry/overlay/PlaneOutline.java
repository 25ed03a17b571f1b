package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.pointflux.api.Field;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/** The polygons that stand for a plane shape: its facets, which for a curved shape are chords. */
final class PlaneOutline {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** A shape that does not name its facets is sampled at this many points across, to learn the names from its faces. */
    private static final int SAMPLES = 200;

    private final Shape shape;
    private final List<double[]> facets;
    private final List<LineString> rings = new ArrayList<>();

    /** How far the true boundary strays from the facets: the greatest sagitta. */
    private final double sagitta;

    private @Nullable IndexedFacetDistance index;

    PlaneOutline(Shape shape) {
        this.shape = shape;
        facets = shape.facets();
        List<Coordinate> ring = new ArrayList<>();
        for (double[] facet : facets) {
            ring.add(new Coordinate(facet[0], facet[1]));
            if (ring.get(0).equals2D(new Coordinate(facet[2], facet[3]))) {
                close(ring);
            }
        }
        if (ring.size() > 2) {
            close(ring);
        }
        sagitta = shape instanceof Polygons
                ? 0
                : facets.stream()
                        .mapToDouble(facet -> shape.distance(middle(facet), Double.POSITIVE_INFINITY))
                        .max()
                        .orElse(0);
    }

    private void close(List<Coordinate> ring) {
        ring.add(ring.get(0));
        rings.add(FACTORY.createLineString(ring.toArray(Coordinate[]::new)));
        ring.clear();
    }

    List<LineString> rings() {
        return rings;
    }

    List<double[]> marks() {
        return rings.stream()
                .map(ring -> new double[] {ring.getCoordinateN(0).x, ring.getCoordinateN(0).y})
                .toList();
    }

    /** Whether the two true boundaries may come within a distance of each other. */
    boolean isWithin(PlaneOutline other, double distance) {
        if (facets.size() < other.facets.size()) {
            return other.isWithin(this, distance);
        }
        if (index == null) {
            index = new IndexedFacetDistance(FACTORY.buildGeometry(rings));
        }
        return index.isWithinDistance(FACTORY.buildGeometry(other.rings), distance + 2 * (sagitta + other.sagitta));
    }

    Geometry region() {
        return Polygons.requireValid(
                shape instanceof Polygons polygons ? polygons.rings() : Ring.nested(named(facet -> "")));
    }

    /** Polygons that hold the whole shape, so that a round hole which is tangent to a wall leaves no gap. */
    Geometry enclosingRegion() {
        BufferParameters mitred = new BufferParameters();
        mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
        return sagitta > shape.bounds().tolerance(shape.bounds().longestSide())
                ? BufferOp.bufferOp(region(), 1.1 * sagitta, mitred)
                : region();
    }

    List<Ring> namedRings() {
        if (shape instanceof Polygons polygons) {
            return polygons.rings().stream().flatMap(List::stream).toList();
        }
        PointCloud samples = shape.sampleBoundary(Field.constant(shape.bounds().longestSide() / SAMPLES), 0);
        List<String> names = samples.boundaries();
        return named(facet -> shape.boundaryOf(facet)
                .orElseGet(() -> names.size() == 1 ? names.get(0) : nearestName(samples, facets.get(facet))));
    }

    private List<Ring> named(IntFunction<String> nameOfFacet) {
        List<Ring> named = new ArrayList<>();
        int facet = 0;
        for (LineString ring : rings) {
            int first = facet;
            facet += ring.getNumPoints() - 1;
            named.add(Ring.of(
                    IntStream.range(0, facet - first)
                            .mapToObj(ring::getCoordinateN)
                            .toList(),
                    side -> nameOfFacet.apply(first + side)));
        }
        return named;
    }

    private static String nearestName(PointCloud samples, double[] facet) {
        double[] middle = middle(facet);
        Face nearest = samples.faces().get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Face face : samples.faces()) {
            double distance = Math.hypot(
                    samples.coordinate(face.point(), 0) - middle[0], samples.coordinate(face.point(), 1) - middle[1]);
            if (distance < least) {
                least = distance;
                nearest = face;
            }
        }
        return nearest.boundary();
    }

    private static double[] middle(double[] facet) {
        return new double[] {0.5 * (facet[0] + facet[2]), 0.5 * (facet[1] + facet[3])};
    }
}
