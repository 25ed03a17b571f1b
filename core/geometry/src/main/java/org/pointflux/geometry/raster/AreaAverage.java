package org.pointflux.geometry.raster;

import org.pointflux.api.space.Bounds;

/**
 * Averages the bilinear surface through a raster's values over a box around a place. Where the box is cut off by the
 * domain's bounds, a plane is fitted to the rest of it, so that a slope has no bias there. The result stays within the range
 * of the cells that it uses. Places and sizes are counted in cells, as in {@link Grid}.
 */
public final class AreaAverage {
    /** The surface goes on for this many cells beyond the outermost values: to the raster's edge, and one cell more. */
    public static final double REACH = 1.5;

    /** A window has this many cells around the domain, from which a void at the boundary is filled. */
    private static final int MARGIN = 2;

    /** A box that is narrower than this is a point. Without it, round-off would spoil the fit. */
    private static final double NARROWEST = 1e-3;

    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private final double[][] cells;
    private final Range across;
    private final Range down;

    /** The part of one axis that the domain covers, and the window's first cell on it. */
    private record Range(double low, double high, int origin) {
        static Range of(double low, double high, int count, int origin) {
            return new Range(clamp(low, -REACH, count - 1 + REACH), clamp(high, -REACH, count - 1 + REACH), origin);
        }

        int first() {
            return Math.max(0, (int) Math.floor(low) - MARGIN);
        }

        int end(int count) {
            return (int) Math.min(count, Math.ceil(high) + MARGIN + 1);
        }
    }

    /** The weights of successive cells along one axis of the window. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Weights(int first, double[] values) {}

    /** Takes the cells of the {@link #window} for some bounds on the map. All must have data. */
    public AreaAverage(Grid grid, Bounds bounds, double[][] cells) {
        Window window = window(grid, bounds);
        this.cells = cells;
        across = columns(grid, bounds, window.firstColumn());
        down = rows(grid, bounds, window.firstRow());
    }

    /** The cells that are needed for the places within some bounds on the map. */
    public static Window window(Grid grid, Bounds bounds) {
        Range across = columns(grid, bounds, 0);
        Range down = rows(grid, bounds, 0);
        return new Window(
                across.first(),
                down.first(),
                across.end(grid.columns()) - across.first(),
                down.end(grid.rows()) - down.first());
    }

    private static Range columns(Grid grid, Bounds bounds, int origin) {
        return Range.of(grid.column(bounds.min(0)), grid.column(bounds.max(0)), grid.columns(), origin);
    }

    private static Range rows(Grid grid, Bounds bounds, int origin) {
        return Range.of(grid.row(bounds.max(1)), grid.row(bounds.min(1)), grid.rows(), origin);
    }

    /** The value at a place, for a cloud whose spacing there is so many columns and rows. */
    public double at(double column, double row, double columnsApart, double rowsApart) {
        Weights x = weights(across, column, columnsApart);
        Weights y = weights(down, row, rowsApart);
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < y.values.length; j++) {
            double ofRow = 0;
            for (int i = 0; i < x.values.length; i++) {
                double value = cell(x.first + i, y.first + j);
                ofRow += x.values[i] * value;
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            sum += y.values[j] * ofRow;
        }
        return clamp(sum, least, greatest);
    }

    /**
     * The bilinear surface already is an average over one cell. So the box has no width up to a spacing of one cell, and
     * grows to the whole spacing at two, from where the boxes of a lattice cover the raster exactly once.
     */
    private static Weights weights(Range range, double given, double spacing) {
        double half = clamp(spacing - 1, 0, spacing / 2);
        double place = clamp(given, range.low, range.high) - range.origin;
        double from = Math.max(range.low - range.origin, place - half);
        double to = Math.min(range.high - range.origin, place + half);
        double width = to - from;
        if (width < NARROWEST) {
            int first = (int) Math.floor(place);
            return new Weights(first, new double[] {first + 1 - place, place - first});
        }
        int first = (int) Math.floor(from);
        double[] values = new double[(int) Math.ceil(to) - first + 1];
        double middle = (from + to) / 2;
        // The line of least squares through a function, at a place, is the function's mean with this linear weight.
        double tilt = 12 * (place - middle) / (width * width);
        for (int k = 0; k < values.length - 1; k++) {
            double start = Math.max(from, first + k);
            double length = Math.min(to, first + k + 1) - start;
            for (int side = -1; side <= 1; side += 2) {
                double node = start + length * (0.5 + side * GAUSS);
                double weight = length / (2 * width) * (1 + tilt * (node - middle));
                values[k] += weight * (first + k + 1 - node);
                values[k + 1] += weight * (node - first - k);
            }
        }
        return new Weights(first, values);
    }

    private double cell(int column, int row) {
        return row >= 0 && row < cells.length && column >= 0 && column < cells[row].length
                ? cells[row][column]
                : beyondEdge(column, row);
    }

    /** Beyond the edge the lesser of the last two slopes goes on (minmod), which continues a plane but not a step. */
    private double beyondEdge(int column, int row) {
        boolean sideways = column < 0 || column >= cells[0].length;
        int count = sideways ? cells[0].length : cells.length;
        int index = sideways ? column : row;
        int edge = index < 0 ? 0 : count - 1;
        int inward = index < 0 ? 1 : -1;
        double[] last = new double[Math.min(3, count)];
        for (int k = 0; k < last.length; k++) {
            last[k] = sideways ? cell(edge + k * inward, row) : cell(column, edge + k * inward);
        }
        double outer = last.length > 1 ? last[0] - last[1] : 0;
        double inner = last.length > 2 ? last[1] - last[2] : outer;
        return last[0] + Math.abs(index - edge) * clamp(outer, Math.min(0, inner), Math.max(0, inner));
    }

    private static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }
}
