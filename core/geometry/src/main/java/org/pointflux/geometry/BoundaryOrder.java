package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/** Orders the boundary points of a plane cloud into rings, by their projections onto the shapes' outlines. */
public final class BoundaryOrder {
    /** The stretch of an outline from one boundary point to the next. */
    private record Arc(int from, int to, List<Coordinate> path) {
        Arc reversed() {
            List<Coordinate> back = new ArrayList<>(path);
            Collections.reverse(back);
            return new Arc(to, from, back);
        }
    }

    /** The side of a ring that starts at its vertex of some number. */
    private record OutlineSegment(int ring, int number, LineSegment segment) {}

    private record ProjectedPoint(int point, Coordinate place, OutlineSegment outline, double along) {}

    private final PointCloud cloud;
    private final Map<Integer, List<Face>> faces;
    private final List<List<Coordinate>> rings = new ArrayList<>();
    private final STRtree segments = new STRtree();
    private final Domain domain;
    private final Map<Integer, Arc> arcs = new HashMap<>();

    /**
     * Orders a cloud's boundary points.
     *
     * @param domain a region in two dimensions
     * @param cloud the points that fill it
     */
    public BoundaryOrder(Domain domain, PointCloud cloud) {
        this.domain = domain;
        this.cloud = cloud;
        faces = cloud.faces().stream().collect(Collectors.groupingBy(Face::point));
        List<Coordinate> ring = new ArrayList<>();
        for (double[] facet : domain.shapes().stream()
                .flatMap(shape -> shape.facets().stream())
                .toList()) {
            if (ring.isEmpty()) {
                rings.add(ring);
            }
            LineSegment segment = new LineSegment(facet[0], facet[1], facet[2], facet[3]);
            segments.insert(
                    new Envelope(segment.p0, segment.p1), new OutlineSegment(rings.size() - 1, ring.size(), segment));
            ring.add(segment.p0);
            if (segment.p1.equals2D(ring.get(0))) {
                ring = new ArrayList<>();
            }
        }
        faces.keySet().stream()
                .map(this::project)
                .sorted(Comparator.<ProjectedPoint>comparingInt(
                                projected -> projected.outline().number())
                        .thenComparingDouble(ProjectedPoint::along))
                .collect(Collectors.groupingBy(
                        projected -> projected.outline().ring(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(points -> arcs(points).forEach(arc -> arcs.put(arc.from(), arc)));
    }

    /**
     * {@return the next boundary point, with the domain on the left; for an interior point, -1}
     *
     * @param point a point's index
     */
    public int next(int point) {
        Arc arc = arcs.get(point);
        return arc == null ? -1 : arc.to();
    }

    /**
     * {@return the way along the outline to the next boundary point: this point's position, the vertices between, and that point's}
     * For an interior point it is empty.
     *
     * @param point a point's index
     */
    public List<double[]> path(int point) {
        Arc arc = arcs.get(point);
        return arc == null
                ? List.of()
                : arc.path().stream()
                        .map(place -> new double[] {place.x, place.y})
                        .toList();
    }

    private List<Arc> arcs(List<ProjectedPoint> ring) {
        List<Arc> forward = IntStream.range(0, ring.size())
                .mapToObj(k -> arc(ring.get(k), ring.get((k + 1) % ring.size()), k + 1 == ring.size()))
                .toList();
        // The faces' outward normals tell whether this order has the domain on its left.
        double agreement = 0;
        for (Arc arc : forward) {
            double dx = cloud.coordinate(arc.to(), 0) - cloud.coordinate(arc.from(), 0);
            double dy = cloud.coordinate(arc.to(), 1) - cloud.coordinate(arc.from(), 1);
            for (Face face : faces.getOrDefault(arc.from(), List.of())) {
                agreement += face.weight() * (face.normal(0) * dy - face.normal(1) * dx);
            }
        }
        return agreement > 0 ? forward : forward.stream().map(Arc::reversed).toList();
    }

    private Arc arc(ProjectedPoint from, ProjectedPoint to, boolean wraps) {
        List<Coordinate> ring = rings.get(from.outline().ring());
        double tolerance = domain.bounds().tolerance(cloud.spacing(from.point()));
        List<Coordinate> path = new ArrayList<>(List.of(from.place()));
        int last = to.outline().number() + (wraps ? ring.size() : 0);
        for (int k = from.outline().number() + 1; k <= last; k++) {
            Coordinate vertex = ring.get(k % ring.size());
            if (vertex.distance(from.place()) > tolerance && vertex.distance(to.place()) > tolerance) {
                path.add(vertex);
            }
        }
        path.add(to.place());
        return new Arc(from.point(), to.point(), path);
    }

    private ProjectedPoint project(int point) {
        Coordinate place = new Coordinate(cloud.coordinate(point, 0), cloud.coordinate(point, 1));
        OutlineSegment nearest = (OutlineSegment) segments.nearestNeighbour(
                new Envelope(place),
                place,
                (a, b) -> (a.getItem() instanceof OutlineSegment outline ? outline : (OutlineSegment) b.getItem())
                        .segment()
                        .distance(place));
        return new ProjectedPoint(point, place, nearest, nearest.segment().projectionFactor(place));
    }
}
