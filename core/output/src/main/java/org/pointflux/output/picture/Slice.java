package org.pointflux.output.picture;

import java.util.List;
import java.util.stream.DoubleStream;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

/**
 * The plane that a picture shows. For a domain in the plane that is all of it.
 *
 * @param axis the axis that is square to it
 * @param place its coordinate on that axis
 */
public record Slice(int axis, double place) {
    /** The plane of constant z through the middle of a window. */
    public static Slice through(Bounds window) {
        return new Slice(2, window.dimension() < 3 ? 0 : window.min(2) + 0.5 * window.length(2));
    }

    /** The axis that runs to the right. */
    int across() {
        return axis == 0 ? 1 : 0;
    }

    int up() {
        return axis == 2 ? 1 : 2;
    }

    boolean isNear(PointCloud cloud, int point, double spacings) {
        return cloud.dimension() < 3
                || Math.abs(cloud.coordinate(point, axis) - place) <= spacings * cloud.spacing(point);
    }

    /** Where a domain's boundary meets the plane, as segments in the picture's two coordinates. */
    List<double[]> outline(Domain domain) {
        return domain.shapes().stream()
                .flatMap(shape -> shape.facets().stream())
                .map(facet -> domain.dimension() < 3 ? facet : cut(facet))
                .filter(segment -> segment.length == 4)
                .toList();
    }

    private double[] cut(double[] triangle) {
        DoubleStream.Builder ends = DoubleStream.builder();
        for (int from = 0; from < 9; from += 3) {
            int to = (from + 3) % 9;
            if ((triangle[from + axis] > place) != (triangle[to + axis] > place)) {
                double fraction = (place - triangle[from + axis]) / (triangle[to + axis] - triangle[from + axis]);
                for (int shown : new int[] {across(), up()}) {
                    ends.add(triangle[from + shown] + fraction * (triangle[to + shown] - triangle[from + shown]));
                }
            }
        }
        return ends.build().toArray();
    }
}
