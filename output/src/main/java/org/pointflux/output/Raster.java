package org.pointflux.output;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

/** For each pixel of a plot, the three points whose values make it, and the weights of the last two. */
final class Raster implements Picture.Sampler {
    private static final double EDGE = -1e-6;

    private final Viewport view;

    /** The first of a pixel's three is -1 outside the domain. */
    private final int[] points;

    private final float[] weights;

    private Raster(Viewport view) {
        this.view = view;
        this.points = new int[3 * view.plotWidth * view.plotHeight];
        this.weights = new float[points.length];
        Arrays.fill(points, -1);
    }

    /** Interpolates linearly in triangles. The slivers between them and a curved wall take the nearest point. */
    static Raster ofTriangles(Viewport view, Domain domain, PointCloud cloud) {
        Raster raster = new Raster(view);
        int[] corners = Simplices.corners(domain, cloud);
        for (int t = 0; t < corners.length; t += 3) {
            raster.fill(cloud, corners[t], corners[t + 1], corners[t + 2]);
        }
        int[] rim = cloud.faces().stream().mapToInt(Face::point).distinct().toArray();
        PointCloud.Builder boundary = PointCloud.builder(cloud.dimension());
        Arrays.stream(rim).forEach(i -> boundary.add(cloud.position(i), cloud.spacing(i)));
        PointIndex index = PointIndex.of(boundary.build(), Context.of(1, warning -> {}));
        for (int at = 0; at < raster.points.length; at += 3) {
            double[] position = view.position(at / 3 % view.plotWidth, at / 3 / view.plotWidth);
            if (!domain.contains(position)) {
                raster.points[at] = -1;
            } else if (raster.points[at] < 0) {
                Arrays.fill(raster.points, at, at + 3, rim[index.nearest(position, 1)[0]]);
            }
        }
        return raster;
    }

    @Override
    public double[] sample(double[] values) {
        double[] pixels = new double[points.length / 3];
        for (int at = 0; at < points.length; at += 3) {
            double first = points[at] < 0 ? Double.NaN : values[points[at]];
            pixels[at / 3] = points[at] < 0
                    ? first
                    : first
                            + weights[at + 1] * (values[points[at + 1]] - first)
                            + weights[at + 2] * (values[points[at + 2]] - first);
        }
        return pixels;
    }

    private void fill(PointCloud cloud, int a, int b, int c) {
        double ax = view.column(cloud.coordinate(a, 0)) - 0.5;
        double ay = view.row(cloud.coordinate(a, 1)) - 0.5;
        double bx = view.column(cloud.coordinate(b, 0)) - 0.5;
        double by = view.row(cloud.coordinate(b, 1)) - 0.5;
        double cx = view.column(cloud.coordinate(c, 0)) - 0.5;
        double cy = view.row(cloud.coordinate(c, 1)) - 0.5;
        double area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
        int firstColumn = (int) Math.max(0, Math.ceil(Math.min(ax, Math.min(bx, cx))));
        int lastColumn = (int) Math.min(view.plotWidth - 1, Math.floor(Math.max(ax, Math.max(bx, cx))));
        int lastRow = (int) Math.min(view.plotHeight - 1, Math.floor(Math.max(ay, Math.max(by, cy))));
        for (int y = (int) Math.max(0, Math.ceil(Math.min(ay, Math.min(by, cy)))); y <= lastRow; y++) {
            for (int x = firstColumn; x <= lastColumn; x++) {
                double ofB = ((x - ax) * (cy - ay) - (y - ay) * (cx - ax)) / area;
                double ofC = ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / area;
                if (ofB >= EDGE && ofC >= EDGE && 1 - ofB - ofC >= EDGE) {
                    int at = 3 * (y * view.plotWidth + x);
                    points[at] = a;
                    points[at + 1] = b;
                    points[at + 2] = c;

                    weights[at + 1] = (float) ofB;
                    weights[at + 2] = (float) ofC;
                }
            }
        }
    }
}
