package org.pointflux.geometry.polygon;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.ValidatingNoder;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Unions and differences of polygons, by JTS, in which boundaries within a tolerance of each other are one. */
public final class PolygonClipper {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The radius of the piece that is cut out round a pinch, in tolerances. It must survive the snapping. */
    private static final double SEAL = 100;

    private static final int MOST_SEALINGS = 4;

    private final double tolerance;

    public PolygonClipper(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Whether any two of some geometries come within a distance of each other's boundaries. */
    public static boolean anyTouch(List<? extends Geometry> geometries, double distance) {
        STRtree boxes = new STRtree();
        IntStream.range(0, geometries.size())
                .forEach(k -> boxes.insert(geometries.get(k).getEnvelopeInternal(), k));
        for (int k = 0; k < geometries.size(); k++) {
            Geometry own = geometries.get(k);
            Envelope reach = new Envelope(own.getEnvelopeInternal());
            reach.expandBy(distance);
            List<Geometry> smaller = new ArrayList<>();
            for (Object item : boxes.query(reach)) {
                int other = (Integer) item;
                int excess = own.getNumPoints() - geometries.get(other).getNumPoints();
                if (excess > 0 || (excess == 0 && k < other)) {
                    smaller.add(geometries.get(other));
                }
            }
            if (!smaller.isEmpty()
                    && new IndexedFacetDistance(own).isWithinDistance(FACTORY.buildGeometry(smaller), distance)) {
                return true;
            }
        }
        return false;
    }

    /** The union, taken by halves so that no vertex is handled more than log n times. */
    public Geometry union(List<? extends Geometry> regions) {
        if (regions.size() <= 1) {
            return regions.isEmpty() ? FACTORY.createPolygon() : regions.get(0);
        }
        int half = regions.size() / 2;
        return apply(union(regions.subList(0, half)), union(regions.subList(half, regions.size())), OverlayNG.UNION);
    }

    public Geometry difference(Geometry region, Geometry hole) {
        return apply(region, hole, OverlayNG.DIFFERENCE);
    }

    private Geometry apply(Geometry a, Geometry b, int operation) {
        Geometry result;
        try {
            result = OverlayNG.overlay(a, b, operation, new ValidatingNoder(new SnappingNoder(tolerance)));
        } catch (TopologyException e) {
            // Snapping can leave crossings where three sides nearly meet. JTS then chooses a tolerance of its own.
            result = OverlayNGRobust.overlay(a, b, operation);
        }
        return FACTORY.createMultiPolygon(polygons(result).toArray(Polygon[]::new));
    }

    /**
     * Closes the region wherever it narrows to a point, as between two houses that share a corner. Every vertex then belongs to
     * one ring, and nothing can flow through the point.
     */
    public Geometry withoutPinches(Geometry given) {
        // An overlay puts a vertex in both rings wherever two touch.
        Geometry region = apply(given, given.getFactory().createPolygon(), OverlayNG.UNION);
        for (int round = 1; round <= MOST_SEALINGS; round++) {
            double radius = SEAL * tolerance * round;
            Set<Coordinate> seen = new HashSet<>();
            List<Geometry> seals = polygons(region)
                    .flatMap(PolygonClipper::rings)
                    .flatMap(ring -> Stream.of(ring.getCoordinates()).skip(1))
                    .filter(vertex -> !seen.add(vertex))
                    .map(pinch -> FACTORY.createPoint(pinch).buffer(radius, 1))
                    .toList();
            if (seals.isEmpty()) {
                break;
            }
            region = difference(region, union(seals));
        }
        return region;
    }

    /**
     * A region as parts, each an outer ring and its holes.
     *
     * @param sources the rings that it was made from; each side takes the name of the first that it lies on
     */
    public List<List<Ring>> parts(Geometry region, List<Ring> sources) {
        SideNames names = new SideNames(sources, tolerance);
        return polygons(region)
                .filter(polygon -> hasWidth(polygon.getExteriorRing()))
                .map(polygon -> rings(polygon)
                        .filter(this::hasWidth)
                        .map(ring -> named(ring.getCoordinates(), names))
                        .toList())
                .toList();
    }

    private boolean hasWidth(LineString ring) {
        return FACTORY.createPolygon(ring.getCoordinates()).getArea() > tolerance * ring.getLength() / 2;
    }

    /** Names a closed chain's sides, and drops the vertices that divide a straight side of one name. */
    private Ring named(Coordinate[] closed, SideNames sources) {
        int count = closed.length - 1;
        List<String> names = IntStream.range(0, count)
                .mapToObj(k -> sources.of(closed[k], closed[k + 1]))
                .toList();
        int[] corners = IntStream.range(0, count)
                .filter(k -> {
                    int before = (k + count - 1) % count;
                    double lever = Math.min(closed[k].distance(closed[before]), closed[k].distance(closed[k + 1]));
                    return !names.get(k).equals(names.get(before))
                            || Distance.pointToSegment(closed[k], closed[before], closed[k + 1])
                                    > Math.min(tolerance / SEAL, 1e-9 * lever);
                })
                .toArray();
        return Ring.of(IntStream.of(corners).mapToObj(k -> closed[k]).toList(), side -> names.get(corners[side]));
    }

    private static Stream<Polygon> polygons(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast);
    }

    private static Stream<LineString> rings(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(k -> k == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(k - 1));
    }
}
