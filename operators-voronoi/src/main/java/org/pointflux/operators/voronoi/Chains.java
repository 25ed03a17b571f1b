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

/** Puts a plane cloud's boundary points in order, by where they lie along the shapes' outlines. */
final class Chains {
    private record Piece(int ring, int number, LineSegment segment) {}

    private record Station(int point, Piece piece, double along) {}

    private Chains() {}

    /** For each boundary point, the next one with the domain on the left; for the others, -1. */
    static int[] successors(Domain domain, PointCloud cloud) {
        STRtree pieces = pieces(domain);
        Map<Integer, List<Face>> faces = cloud.faces().stream().collect(Collectors.groupingBy(Face::point));
        Map<Integer, List<Station>> rings = faces.keySet().stream()
                .map(point -> station(cloud, point, pieces))
                .sorted(Comparator.<Station>comparingInt(
                                station -> station.piece().number())
                        .thenComparingDouble(Station::along))
                .collect(Collectors.groupingBy(station -> station.piece().ring()));
        int[] next = new int[cloud.size()];
        Arrays.fill(next, -1);
        for (List<Station> ring : rings.values()) {
            int[] points = ring.stream().mapToInt(Station::point).toArray();
            int count = points.length;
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

    private static STRtree pieces(Domain domain) {
        STRtree pieces = new STRtree();
        int ring = 0;
        int number = 0;
        Coordinate start = null;
        for (double[] facet : domain.shapes().stream()
                .flatMap(shape -> shape.facets().stream())
                .toList()) {
            LineSegment segment = new LineSegment(facet[0], facet[1], facet[2], facet[3]);
            pieces.insert(new Envelope(segment.p0, segment.p1), new Piece(ring, number++, segment));
            start = start == null ? segment.p0 : start;
            if (segment.p1.equals2D(start)) {
                ring++;
                start = null;
            }
        }
        return pieces;
    }

    private static Station station(PointCloud cloud, int point, STRtree pieces) {
        Coordinate place = new Coordinate(cloud.coordinate(point, 0), cloud.coordinate(point, 1));
        Piece nearest = (Piece) pieces.nearestNeighbour(
                new Envelope(place),
                place,
                (a, b) -> (a.getItem() instanceof Piece piece ? piece : (Piece) b.getItem())
                        .segment()
                        .distance(place));
        return new Station(point, nearest, nearest.segment().projectionFactor(place));
    }
}
