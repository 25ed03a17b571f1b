package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.overlay.Triangle.Segment;

/** Divides a triangle into regions along segments that lie in it. The work is done in the plane of two coordinate axes. */
final class TriangleDivision {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Triangle triangle;

    /** The axis that is nearest to the normal, and the two others in the order that keeps the triangle anticlockwise. */
    private final int up;

    private final int first;
    private final int second;

    private TriangleDivision(Triangle triangle) {
        this.triangle = triangle;
        Vector normal = triangle.normal();
        up = Stream.of(0, 1, 2)
                .max(Comparator.comparingDouble(axis -> Math.abs(normal.get(axis))))
                .orElseThrow();
        first = (up + (normal.get(up) > 0 ? 1 : 2)) % 3;
        second = 3 - up - first;
    }

    /** The regions, each as triangles that face the way of the whole. Ends within the tolerance of each other become one. */
    static List<List<Triangle>> regions(Triangle triangle, List<Segment> cuts, double tolerance) {
        if (cuts.isEmpty()) {
            return List.of(List.of(triangle));
        }
        TriangleDivision division = new TriangleDivision(triangle);
        Polygonizer polygonizer = new Polygonizer();
        for (LineSegment line : division.noded(cuts, tolerance)) {
            polygonizer.add(line.toGeometry(FACTORY));
        }
        Collection<?> polygons = polygonizer.getPolygons();
        // The polygons' order and first vertices vary from run to run, and the cloud must not.
        return polygons.stream()
                .map(polygon -> ((Geometry) polygon).norm())
                .sorted()
                .map(polygon -> division.triangles(polygon, tolerance))
                .filter(region -> !region.isEmpty())
                .toList();
    }

    /**
     * The sides and the cuts, split wherever they meet, each piece once. The snapping noder of JTS does not serve, since it
     * lets nearly collinear segments cross, and then leaves a third one beside them unsplit.
     */
    private Set<LineSegment> noded(List<Segment> cuts, double tolerance) {
        KdTree nodes = new KdTree(tolerance);
        List<LineSegment> lines = Stream.concat(IntStream.range(0, 3).mapToObj(triangle::side), cuts.stream())
                .map(cut -> new LineSegment(
                        nodes.insert(flat(cut.from())).getCoordinate(),
                        nodes.insert(flat(cut.to())).getCoordinate()))
                .filter(line -> line.getLength() > 0)
                .toList();
        STRtree index = new STRtree();
        lines.forEach(line -> index.insert(new Envelope(line.p0, line.p1), line));
        for (LineSegment line : lines) {
            index.query(new Envelope(line.p0, line.p1), item -> {
                LineSegment other = (LineSegment) item;
                if (straddles(line, other, tolerance) && straddles(other, line, tolerance)) {
                    nodes.insert(line.intersection(other));
                }
            });
        }
        Set<LineSegment> pieces = new LinkedHashSet<>();
        for (LineSegment line : lines) {
            List<Coordinate> stops = stops(line, nodes, tolerance);
            for (int k = 1; k < stops.size(); k++) {
                LineSegment piece = new LineSegment(stops.get(k - 1), stops.get(k));
                piece.normalize();
                pieces.add(piece);
            }
        }
        return pieces;
    }

    /** Whether a segment's ends lie on either side of a line, and clear of the segment that gives that line. */
    private static boolean straddles(LineSegment segment, LineSegment line, double tolerance) {
        return line.orientationIndex(segment.p0) * line.orientationIndex(segment.p1) < 0
                && line.distance(segment.p0) > tolerance
                && line.distance(segment.p1) > tolerance;
    }

    /** The nodes on a segment, from its start to its end. */
    private static List<Coordinate> stops(LineSegment line, KdTree nodes, double tolerance) {
        Envelope box = new Envelope(line.p0, line.p1);
        box.expandBy(tolerance);
        List<Coordinate> stops = new ArrayList<>();
        nodes.query(box, node -> {
            double along = line.projectionFactor(node.getCoordinate());
            if (along >= 0 && along <= 1 && line.distance(node.getCoordinate()) <= tolerance) {
                stops.add(node.getCoordinate());
            }
        });
        stops.sort(Comparator.comparingDouble(line::projectionFactor));
        return stops;
    }

    /** Triangles thinner than the tolerance are left out, since their normals mean nothing. {@link Seams} closes the cracks. */
    private List<Triangle> triangles(Geometry polygon, double tolerance) {
        Geometry all = ConstrainedDelaunayTriangulator.triangulate(polygon);
        List<Triangle> triangles = new ArrayList<>();
        for (int k = 0; k < all.getNumGeometries(); k++) {
            Coordinate[] ring = all.getGeometryN(k).getCoordinates();
            int next = Orientation.index(ring[0], ring[1], ring[2]) == Orientation.COUNTERCLOCKWISE ? 1 : 2;
            triangles.add(new Triangle(
                    List.of(lifted(ring[0]), lifted(ring[next]), lifted(ring[3 - next])), triangle.normal()));
        }
        triangles.removeIf(part -> part.inradius() < tolerance / 4);
        return triangles;
    }

    /** Adding zero turns -0.0 into 0.0, which hashes differently. */
    private Coordinate flat(Vector place) {
        return new Coordinate(place.get(first) + 0.0, place.get(second) + 0.0);
    }

    private Vector lifted(Coordinate node) {
        for (Vector corner : triangle.corners()) {
            if (flat(corner).equals2D(node)) {
                return corner;
            }
        }
        double[] place = triangle.corners().get(0).toArray();
        place[first] = node.x;
        place[second] = node.y;
        place[up] -= triangle.height(Vector.of(place, 0)) / triangle.normal().get(up);
        return Vector.of(place, 0);
    }
}
