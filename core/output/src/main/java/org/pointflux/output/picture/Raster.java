package org.pointflux.output.picture;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.delaunay.Delaunay;
import org.pointflux.geometry.spatial.Predicates;
import org.pointflux.output.cells.Simplices;

/**
 * For each pixel of a plot, the points whose values make it, and their weights. Values are linear in the triangles or
 * tetrahedra; the slivers between those and a curved wall take the nearest boundary point. Under MPI each rank fills
 * the pixels round its own points.
 */
final class Raster implements Picture.Sampler {
    private static final double EDGE = -1e-6;

    /** In spacings: the points that can belong to a tetrahedron that the slice cuts. */
    private static final double LAYER = 2.5;

    private static final int[] CORNERS = {0, 1, 2, 3};

    private final Viewport view;
    private final PointCloud cloud;
    private final int width;

    /** The first of a pixel's points is -1 outside the domain. */
    private final int[] points;

    private final float[] weights;

    /** The corners of one simplex, and then a pixel. */
    private final double[] places;

    Raster(Viewport view, Domain domain, PointCloud cloud) {
        this.view = view;
        this.cloud = cloud;
        width = cloud.dimension() + 1;
        points = new int[width * view.plotWidth * view.plotHeight];
        weights = new float[points.length];
        places = new double[cloud.dimension() * (width + 1)];
        Arrays.fill(points, -1);
        int[] corners = cloud.dimension() == 2 ? Simplices.corners(domain, cloud) : layer(domain);
        for (int first = 0; first < corners.length; first += width) {
            if (Arrays.stream(corners, first, first + width).anyMatch(cloud.share()::owns)) {
                fill(corners, first);
            }
        }
        double[] covered = IntStream.range(0, points.length / width)
                .mapToDouble(pixel -> points[width * pixel])
                .toArray();
        cloud.share().ranks().max(covered);
        int[] boundaryPoints =
                cloud.faces().stream().mapToInt(Face::point).distinct().sorted().toArray();
        PointIndex index = PointIndex.of(
                cloud.select(i -> Arrays.binarySearch(boundaryPoints, i) >= 0), Context.of(1, warning -> {}));
        // A slice may lie in the plane of a wall, so in 3D a pixel on the boundary counts as inside.
        double margin = cloud.dimension() == 2 ? 0 : 1e-9 * domain.bounds().longestSide();
        for (int at = 0; at < points.length; at += width) {
            double[] position = view.position(at / width % view.plotWidth, at / width / view.plotWidth);
            if (!domain.contains(position) && (margin == 0 || domain.distance(position, margin) >= margin)) {
                points[at] = -1;
            } else if (covered[at / width] < 0) {
                Arrays.fill(points, at, at + width, boundaryPoints[index.nearest(position, 1)[0]]);
            }
        }
    }

    @Override
    public double[] sample(double[] values) {
        double[] pixels = new double[points.length / width];
        for (int at = 0; at < points.length; at += width) {
            double value = points[at] < 0 ? Double.NEGATIVE_INFINITY : values[points[at]];
            for (int k = 1; k < width && points[at] >= 0; k++) {
                value += weights[at + k] * (values[points[at + k]] - values[points[at]]);
            }
            pixels[at / width] = value;
        }
        cloud.share().ranks().max(pixels);
        Arrays.setAll(pixels, k -> pixels[k] == Double.NEGATIVE_INFINITY ? Double.NaN : pixels[k]);
        return pixels;
    }

    private int[] layer(Domain domain) {
        IntPredicate near = i -> view.slice.isNear(cloud, i, LAYER);
        int[] chosen = IntStream.range(0, cloud.size()).filter(near).toArray();
        return Arrays.stream(Delaunay.simplices(domain, cloud.select(near)))
                .map(k -> chosen[k])
                .toArray();
    }

    private void fill(int[] corners, int first) {
        int dimension = width - 1;
        for (int k = 0; k < dimension * width; k++) {
            places[k] = cloud.coordinate(corners[first + k / dimension], k % dimension);
        }
        Slice slice = view.slice;
        if (dimension == 3 && (extreme(slice.axis(), -1) > slice.place() || extreme(slice.axis(), 1) < slice.place())) {
            return;
        }
        int firstColumn = (int) Math.max(0, Math.ceil(view.column(extreme(slice.across(), -1)) - 0.5));
        int lastColumn = (int) Math.min(view.plotWidth - 1, Math.floor(view.column(extreme(slice.across(), 1)) - 0.5));
        int lastRow = (int) Math.min(view.plotHeight - 1, Math.floor(view.row(extreme(slice.up(), -1)) - 0.5));
        Predicates geometry = new Predicates(dimension, places);
        double volume = geometry.orientation(CORNERS, 0);
        for (int y = (int) Math.max(0, Math.ceil(view.row(extreme(slice.up(), 1)) - 0.5)); y <= lastRow; y++) {
            for (int x = firstColumn; x <= lastColumn; x++) {
                System.arraycopy(view.position(x, y), 0, places, dimension * width, dimension);
                boolean inside = volume > 0;
                for (int k = 0; inside && k < width; k++) {
                    inside = geometry.orientation(CORNERS, 0, k, width) >= EDGE * volume;
                }
                for (int k = 0; inside && k < width; k++) {
                    points[width * (y * view.plotWidth + x) + k] = corners[first + k];
                    weights[width * (y * view.plotWidth + x) + k] =
                            (float) (geometry.orientation(CORNERS, 0, k, width) / volume);
                }
            }
        }
    }

    /** The greatest coordinate of the simplex under way, or with a sign of -1 the least. */
    private double extreme(int axis, int sign) {
        double extreme = sign * places[axis];
        for (int k = 1; k < width; k++) {
            extreme = Math.max(extreme, sign * places[k * (width - 1) + axis]);
        }
        return sign * extreme;
    }
}
