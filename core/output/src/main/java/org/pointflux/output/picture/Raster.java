package org.pointflux.output.picture;

import java.util.Arrays;
import java.util.BitSet;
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

    private final Predicates geometry;
    private final float[] pixelWeights = new float[CORNERS.length];

    Raster(Viewport view, Domain domain, PointCloud cloud) {
        this.view = view;
        this.cloud = cloud;
        width = cloud.dimension() + 1;
        points = new int[width * view.plotWidth * view.plotHeight];
        weights = new float[points.length];
        places = new double[cloud.dimension() * (width + 1)];
        geometry = new Predicates(cloud.dimension(), places);
        Arrays.fill(points, -1);
        int[] corners = cloud.dimension() == 2 ? Simplices.corners(domain, cloud) : layer(domain);
        for (int first = 0; first < corners.length; first += width) {
            if (hasOwnCorner(corners, first)) {
                fill(corners, first);
            }
        }
        trimToDomain(domain);
    }

    /** Empties the pixels outside the domain, and fills those inside that no rank's simplices cover. */
    private void trimToDomain(Domain domain) {
        double[] covered = new double[points.length / width];
        Arrays.setAll(covered, pixel -> points[width * pixel]);
        cloud.share().ranks().max(covered);
        int[] boundaryPoints =
                cloud.faces().stream().mapToInt(Face::point).distinct().sorted().toArray();
        PointIndex index = PointIndex.of(
                cloud.select(i -> Arrays.binarySearch(boundaryPoints, i) >= 0), Context.of(1, warning -> {}));
        // A slice may lie in the plane of a wall, so in 3D a pixel on the boundary counts as inside.
        double margin = cloud.dimension() == 2 ? 0 : 1e-9 * domain.bounds().longestSide();
        BitSet onBoundary = new BitSet();
        Arrays.stream(boundaryPoints).forEach(onBoundary::set);
        forEachRow((from, to) -> {
            for (int pixel = from; pixel < to; pixel++) {
                if (isInInnerTriangle(pixel, onBoundary)) {
                    continue;
                }
                double[] position = view.position(pixel - from, from / view.plotWidth);
                if (!domain.contains(position) && (margin == 0 || domain.distance(position, margin) >= margin)) {
                    points[width * pixel] = -1;
                } else if (covered[pixel] < 0) {
                    int nearest = boundaryPoints[index.nearest(position, 1)[0]];
                    Arrays.fill(points, width * pixel, width * (pixel + 1), nearest);
                }
            }
        });
    }

    /** Such a pixel lies in the domain, which spares most pixels the test against the outline and the holes. */
    private boolean isInInnerTriangle(int pixel, BitSet onBoundary) {
        int at = width * pixel;
        return width == 3
                && points[at] >= 0
                && !onBoundary.get(points[at])
                && !onBoundary.get(points[at + 1])
                && !onBoundary.get(points[at + 2]);
    }

    @Override
    public double[] sample(double[] values) {
        double[] pixels = new double[points.length / width];
        forEachRow((from, to) -> {
            for (int pixel = from; pixel < to; pixel++) {
                int at = width * pixel;
                double value = points[at] < 0 ? Double.NaN : interpolate(values, at);
                pixels[pixel] = Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
            }
        });
        cloud.share().ranks().max(pixels);
        forEachRow((from, to) -> {
            for (int pixel = from; pixel < to; pixel++) {
                pixels[pixel] = pixels[pixel] == Double.NEGATIVE_INFINITY ? Double.NaN : pixels[pixel];
            }
        });
        return pixels;
    }

    private double interpolate(double[] values, int at) {
        double first = values[points[at]];
        double value = first + weights[at + 1] * (values[points[at + 1]] - first);
        value += weights[at + 2] * (values[points[at + 2]] - first);
        return width == 3 ? value : value + weights[at + 3] * (values[points[at + 3]] - first);
    }

    /** Java compiles a method that is called for each row of pixels far sooner than one long loop. */
    private void forEachRow(Context.RangeTask task) {
        for (int row = 0; row < view.plotHeight; row++) {
            task.run(row * view.plotWidth, (row + 1) * view.plotWidth);
        }
    }

    private boolean hasOwnCorner(int[] corners, int first) {
        for (int k = first; k < first + width; k++) {
            if (cloud.share().owns(corners[k])) {
                return true;
            }
        }
        return false;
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
        int firstRow = (int) Math.max(0, Math.ceil(view.row(extreme(slice.up(), 1)) - 0.5));
        double volume = geometry.orientation(CORNERS, 0);
        if (firstColumn > lastColumn || firstRow > lastRow || !(volume > 0)) {
            return;
        }
        // The weights are linear in the place, so those at three pixels give all others.
        double[] origin = barycentric(firstColumn, firstRow, volume);
        double[] right = barycentric(firstColumn + 1, firstRow, volume);
        double[] below = barycentric(firstColumn, firstRow + 1, volume);
        int columns = lastColumn - firstColumn + 1;
        for (int k = 0; k < columns * (lastRow - firstRow + 1); k++) {
            int x = k % columns;
            int y = k / columns;
            if (weigh(origin, right, below, x, y)) {
                int at = width * ((firstRow + y) * view.plotWidth + firstColumn + x);
                System.arraycopy(corners, first, points, at, width);
                System.arraycopy(pixelWeights, 0, weights, at, width);
            }
        }
    }

    /** Finds the weights of a pixel that lies some way right of and below another, and says whether it is in the simplex. */
    private boolean weigh(double[] origin, double[] right, double[] below, int x, int y) {
        for (int k = 0; k < width; k++) {
            double weight = origin[k] + x * (right[k] - origin[k]) + y * (below[k] - origin[k]);
            if (!(weight >= EDGE)) {
                return false;
            }
            pixelWeights[k] = (float) weight;
        }
        return true;
    }

    private double[] barycentric(int x, int y, double volume) {
        System.arraycopy(view.position(x, y), 0, places, (width - 1) * width, width - 1);
        double[] coordinates = new double[width];
        for (int k = 0; k < width; k++) {
            coordinates[k] = geometry.orientation(CORNERS, 0, k, width) / volume;
        }
        return coordinates;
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
