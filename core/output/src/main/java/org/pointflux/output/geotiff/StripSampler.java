package org.pointflux.output.geotiff;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Interpolator;
import org.pointflux.geometry.raster.CoordinateMapping;
import org.pointflux.geometry.raster.Grid;
import org.pointflux.output.cells.Simplices;

/**
 * Finds the values at the centres of a map's cells, for one strip of rows at a time. They are linear in the cloud's
 * triangles, so none passes its corners. The slivers between those and a curved wall are read as probes are.
 * Under MPI each rank fills the cells round its own points, and all ranks must make the same calls.
 */
final class StripSampler {
    /** A weight may be wrong by this much. */
    private static final double ROUND_OFF = 1e-7;

    private static final int NONE = -1;

    private final Domain domain;
    private final PointCloud cloud;
    private final Grid grid;
    private final CoordinateMapping mapping;
    private final int rowsPerStrip;
    private final int[] corners;

    /** Each point's place on the grid. */
    private final double[] columns;

    private final double[] rows;

    /** For each strip, the places in {@link #corners} of the triangles that meet it. */
    private final List<int[]> triangles;

    private final BitSet onBoundary = new BitSet();

    /** Null until a sliver needs it. */
    private @Nullable Interpolator interpolator;

    StripSampler(Domain domain, PointCloud cloud, Grid grid, CoordinateMapping mapping, int rowsPerStrip) {
        this.domain = domain;
        this.cloud = cloud;
        this.grid = grid;
        this.mapping = mapping;
        this.rowsPerStrip = rowsPerStrip;
        corners = Simplices.corners(domain, cloud);
        columns = new double[cloud.size()];
        rows = new double[cloud.size()];
        for (int i = 0; i < cloud.size(); i++) {
            double[] place = mapping.toMap(cloud.position(i));
            columns[i] = grid.column(place[0]);
            rows[i] = grid.row(place[1]);
        }
        cloud.faces().forEach(face -> onBoundary.set(face.point()));
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(strips()).toList();
        for (int at = 0; at < corners.length; at += 3) {
            if (cloud.share().owns(corners[at])
                    || cloud.share().owns(corners[at + 1])
                    || cloud.share().owns(corners[at + 2])) {
                int last = Math.min(grid.rows() - 1, last(rows, at));
                for (int row = first(rows, at); row <= last; row += rowsPerStrip - row % rowsPerStrip) {
                    lists.get(row / rowsPerStrip).add(at);
                }
            }
        }
        triangles = lists.stream().map(list -> list.build().toArray()).toList();
    }

    int strips() {
        return (grid.rows() - 1) / rowsPerStrip + 1;
    }

    Strip strip(int index) {
        return new Strip(index);
    }

    private Interpolator interpolator() {
        if (interpolator == null) {
            interpolator = new Interpolator(domain, cloud, Context.of(1, warning -> {}));
        }
        return interpolator;
    }

    /** A place has a value if the nearest point has one. That value stands in for the other points that have none. */
    private static double fitted(Interpolator.Weights fit, double[] values) {
        double nearest = values[fit.points()[0]];
        return Double.isFinite(nearest)
                ? fit.apply(i -> Double.isFinite(values[i]) ? values[i] : nearest)
                : Double.NEGATIVE_INFINITY;
    }

    /** The first column or row whose centre a triangle may hold. */
    private int first(double[] axis, int at) {
        double least = Math.min(axis[corners[at]], Math.min(axis[corners[at + 1]], axis[corners[at + 2]]));
        return (int) Math.max(0, Math.ceil(least - ROUND_OFF));
    }

    private int last(double[] axis, int at) {
        double greatest = Math.max(axis[corners[at]], Math.max(axis[corners[at + 1]], axis[corners[at + 2]]));
        return (int) Math.floor(greatest + ROUND_OFF);
    }

    /** Three points and their weights for each cell of some rows. */
    final class Strip {
        private final int firstRow;
        private final int endRow;
        private final int cells;
        private final int[] points;
        private final double[] weights;
        private final Map<Integer, Interpolator.Weights> slivers = new HashMap<>();

        private Strip(int index) {
            firstRow = index * rowsPerStrip;
            endRow = Math.min(grid.rows(), firstRow + rowsPerStrip);
            cells = (endRow - firstRow) * grid.columns();
            points = new int[3 * cells];
            weights = new double[3 * cells];
            Arrays.fill(points, NONE);
            for (int at : triangles.get(index)) {
                cover(at);
            }
            double[] covered = new double[cells];
            Arrays.setAll(covered, cell -> points[3 * cell]);
            cloud.share().ranks().max(covered);
            IntStream.range(0, cells).filter(cell -> covered[cell] == NONE).forEach(this::coverSliver);
        }

        private void cover(int at) {
            int a = corners[at];
            int b = corners[at + 1];
            int c = corners[at + 2];
            double area = area(columns[a], rows[a], b, c);
            // Only a triangle at the boundary can pass over a part of a hole, or over a bay of the outline.
            boolean mayLeave = onBoundary.get(a) || onBoundary.get(b) || onBoundary.get(c);
            int lastColumn = Math.min(grid.columns() - 1, last(columns, at));
            int lastRow = Math.min(endRow - 1, last(rows, at));
            for (int row = Math.max(firstRow, first(rows, at)); row <= lastRow; row++) {
                for (int column = first(columns, at); column <= lastColumn; column++) {
                    double ofA = area(column, row, b, c) / area;
                    double ofB = area(column, row, c, a) / area;
                    int cell = (row - firstRow) * grid.columns() + column;
                    if (Math.min(ofA, Math.min(ofB, 1 - ofA - ofB)) >= -ROUND_OFF
                            && (!mayLeave || Sampler.covers(domain, position(cell)))) {
                        System.arraycopy(corners, at, points, 3 * cell, 3);
                        weights[3 * cell] = Math.max(0, ofA);
                        weights[3 * cell + 1] = Math.max(0, ofB);
                        weights[3 * cell + 2] = Math.max(0, 1 - ofA - ofB);
                    }
                }
            }
        }

        /** Twice the signed area between a place on the grid and two points. */
        private double area(double column, double row, int i, int j) {
            return (columns[i] - column) * (rows[j] - row) - (columns[j] - column) * (rows[i] - row);
        }

        private void coverSliver(int cell) {
            double[] position = position(cell);
            if (domain.contains(position)) {
                Interpolator.Weights fit = interpolator().at(position);
                if (cloud.share().owns(fit.points()[0])) {
                    slivers.put(cell, fit);
                }
            }
        }

        private double[] position(int cell) {
            int row = firstRow + cell / grid.columns();
            return mapping.toDomain(new double[] {grid.x(cell % grid.columns()), grid.y(row)});
        }

        /** The cells' values, from those at the points. NaN stands for no value in both. */
        double[] sample(double[] values) {
            double[] sampled = new double[cells];
            Arrays.setAll(sampled, cell -> points[3 * cell] == NONE ? Double.NEGATIVE_INFINITY : value(cell, values));
            slivers.forEach((cell, fit) -> sampled[cell] = fitted(fit, values));
            cloud.share().ranks().max(sampled);
            Arrays.setAll(sampled, cell -> sampled[cell] == Double.NEGATIVE_INFINITY ? Double.NaN : sampled[cell]);
            return sampled;
        }

        /** A value ends halfway to the points that have none, and up to there comes from the others alone. */
        private double value(int cell, double[] values) {
            double sum = 0;
            double weight = 0;
            for (int k = 3 * cell; k < 3 * cell + 3; k++) {
                if (Double.isFinite(values[points[k]])) {
                    sum += weights[k] * values[points[k]];
                    weight += weights[k];
                }
            }
            return weight > 0.5 - ROUND_OFF ? sum / weight : Double.NEGATIVE_INFINITY;
        }
    }
}
