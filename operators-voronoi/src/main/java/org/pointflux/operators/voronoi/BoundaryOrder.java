package org.pointflux.operators.voronoi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
final class BoundaryOrder {
    private record OutlineSegment(int ring, int number, LineSegment segment) {}

    private record ProjectedPoint(int point, OutlineSegment outline, double along) {}

    private BoundaryOrder() {}

    /** For each boundary point, the next one with the domain on the left; for the others, -1. */
    static int[] successors(Domain domain, PointCloud cloud) {
        STRtree segments = segments(domain);
        Map<Integer, List<Face>> faces = cloud.faces().stream().collect(Collectors.groupingBy(Face::point));
        Map<Integer, List<ProjectedPoint>> rings = faces.keySet().stream()
                .map(point -> project(cloud, point, segments))
                .sorted(Comparator.<ProjectedPoint>comparingInt(
                                projected -> projected.outline().number())
                        .thenComparingDouble(ProjectedPoint::along))
                .collect(Collectors.groupingBy(projected -> projected.outline().ring()));
        int[] next = new int[cloud.size()];
        Arrays.fill(next, -1);
        for (List<ProjectedPoint> ring : rings.values()) {
            int[] points = ring.stream().mapToInt(ProjectedPoint::point).toArray();
            int count = points.length;
            // The faces' outward normals tell whether this order has the domain on its left.
            double agreement = IntStream.range(0, count)
                    .mapToDouble(k -> {
                        int a = points[k];
                        int b = points[(k + 1) % count];
                        return faces.getOrDefault(a, List.of()).stream()
                                .mapToDouble(face -> face.weight()
                                        * (face.normal(0) * (cloud.coordinate(b, 1) - cloud.coordinate(a, 1))
                                                - face.normal(1) * (cloud.coordinate(b, 0) - cloud.coordinate(a, 0))))
                                .sum();
                    })
                    .sum();
            IntStream.range(0, count)
                    .forEach(k -> next[points[k]] = points[(k + (agreement > 0 ? 1 : count - 1)) % count]);
        }
        return next;
    }

    private static STRtree segments(Domain domain) {
        STRtree segments = new STRtree();
        int ring = 0;
        int number = 0;
        Coordinate start = null;
        for (double[] facet : domain.shapes().stream()
                .flatMap(shape -> shape.facets().stream())
                .toList()) {
            LineSegment segment = new LineSegment(facet[0], facet[1], facet[2], facet[3]);
            segments.insert(new Envelope(segment.p0, segment.p1), new OutlineSegment(ring, number++, segment));
            start = start == null ? segment.p0 : start;
            if (segment.p1.equals2D(start)) {
                ring++;
                start = null;
            }
        }
        return segments;
    }

    private static ProjectedPoint project(PointCloud cloud, int point, STRtree segments) {
        Coordinate place = new Coordinate(cloud.coordinate(point, 0), cloud.coordinate(point, 1));
        OutlineSegment nearest = (OutlineSegment) segments.nearestNeighbour(
                new Envelope(place),
                place,
                (a, b) -> (a.getItem() instanceof OutlineSegment outline ? outline : (OutlineSegment) b.getItem())
                        .segment()
                        .distance(place));
        return new ProjectedPoint(point, nearest, nearest.segment().projectionFactor(place));
    }
}
