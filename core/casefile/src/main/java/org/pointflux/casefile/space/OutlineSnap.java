package org.pointflux.casefile.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;

/**
 * Moves boundary points onto the outline. Where a shape has thinned its vertices, a point on a side between those that are left
 * can lie a little off it: inside a wall, or even beyond a thin one, where it would make a leak.
 */
final class OutlineSnap {
    /** How far a point may move, in spacings. */
    private static final double REACH = 0.4;

    private OutlineSnap() {}

    /** The cloud with its boundary points on the outline; the same object if they are. Only plane shapes thin their vertices. */
    static PointCloud apply(Domain domain, PointCloud cloud) {
        if (cloud.dimension() != 2) {
            return cloud;
        }
        Map<Integer, double[]> moved = new HashMap<>();
        for (Face face : cloud.faces()) {
            double[] position = cloud.position(face.point());
            double spacing = cloud.spacing(face.point());
            double tolerance = domain.bounds().tolerance(spacing);
            if (domain.distance(position, tolerance) >= tolerance) {
                moved.put(face.point(), onOutline(domain, position, face.normal(), spacing));
            }
        }
        if (moved.isEmpty()) {
            return cloud;
        }
        PointCloud.Builder snapped = PointCloud.builder(cloud.dimension());
        IntStream.range(0, cloud.size())
                .forEach(i -> snapped.add(moved.getOrDefault(i, cloud.position(i)), cloud.spacing(i)));
        cloud.faces().forEach(snapped::add);
        return snapped.build();
    }

    /** The nearest place along a normal at which the boundary faces the same way. */
    private static double[] onOutline(Domain domain, double[] position, double[] normal, double spacing) {
        double[] from = along(position, normal, -REACH * spacing);
        double[] to = along(position, normal, REACH * spacing);
        double[] nearest = {Double.POSITIVE_INFINITY};
        for (int s = 0; s < domain.shapes().size(); s++) {
            Shape shape = domain.shapes().get(s);
            double outward = s == 0 ? 1 : -1;
            if (shape.bounds().contains(position, spacing)) {
                shape.contacts(from, to, domain.bounds().tolerance(spacing), (fraction, found) -> {
                    double distance = (2 * fraction - 1) * REACH * spacing;
                    if (outward * (found[0] * normal[0] + found[1] * normal[1]) > 0
                            && Math.abs(distance) < Math.abs(nearest[0])) {
                        nearest[0] = distance;
                    }
                });
            }
        }
        return Double.isFinite(nearest[0]) ? along(position, normal, nearest[0]) : position;
    }

    private static double[] along(double[] position, double[] direction, double distance) {
        double[] moved = new double[position.length];
        Arrays.setAll(moved, axis -> position[axis] + distance * direction[axis]);
        return moved;
    }
}
