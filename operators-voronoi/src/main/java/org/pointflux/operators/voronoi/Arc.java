package org.pointflux.operators.voronoi;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.BoundaryOrder;

/**
 * The stretch of an outline between two consecutive boundary points, with the domain on its left.
 *
 * @param path the first point's position, the outline's vertices between, and the second point's
 */
record Arc(int from, int to, List<Coordinate> path) {
    /** The arc that starts at each boundary point. */
    static List<Arc> all(Domain domain, PointCloud cloud) {
        BoundaryOrder order = new BoundaryOrder(domain, cloud);
        return IntStream.range(0, cloud.size())
                .filter(point -> order.next(point) >= 0)
                .mapToObj(point -> new Arc(
                        point,
                        order.next(point),
                        order.path(point).stream()
                                .map(place -> new Coordinate(place[0], place[1]))
                                .toList()))
                .toList();
    }
}
