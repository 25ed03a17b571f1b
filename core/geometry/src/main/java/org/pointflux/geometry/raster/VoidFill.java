package org.pointflux.geometry.raster;

import java.util.Arrays;

/**
 * Fills the cells without data from the nearest cells with data in their row and column. Between two such cells the
 * value is linear, so a hole in a plane is filled exactly. Nearer cells count for more, and no new extreme arises.
 */
public final class VoidFill {
    private final double[][] cells;

    /** For each column, the nearest rows with data above and below the row under way. They may lie beyond the ends. */
    private final int[] above;

    private final int[] below;
    private double sum;
    private double weight;

    private VoidFill(double[][] cells) {
        this.cells = cells;
        above = new int[cells[0].length];
        below = new int[cells[0].length];
    }

    /** Replaces each NaN in some rows, of which at least one cell must have data. */
    public static void apply(double[][] cells) {
        // The first sweep fills every row and column that has any data, and so the second reaches all other cells.
        VoidFill fill = new VoidFill(cells);
        if (!fill.sweep()) {
            fill.sweep();
        }
    }

    /** Returns whether all cells now have data. */
    private boolean sweep() {
        Arrays.fill(above, -1);
        Arrays.fill(below, -1);
        boolean complete = true;
        for (int row = 0; row < cells.length; row++) {
            complete &= fillRow(row);
        }
        return complete;
    }

    private boolean fillRow(int row) {
        double[] values = cells[row];
        boolean complete = true;
        int left = -1;
        int right = -1;
        for (int column = 0; column < values.length; column++) {
            if (!Double.isNaN(values[column])) {
                left = column;
                above[column] = row;
                continue;
            }
            while (right < values.length && (right <= column || Double.isNaN(values[right]))) {
                right++;
            }
            while (below[column] < cells.length && (below[column] <= row || Double.isNaN(at(column, below[column])))) {
                below[column]++;
            }
            sum = 0;
            weight = 0;
            add(at(left, row), column - left, at(right, row), right - column);
            add(at(column, above[column]), row - above[column], at(column, below[column]), below[column] - row);
            values[column] = weight > 0 ? sum / weight : Double.NaN;
            complete &= weight > 0;
        }
        return complete;
    }

    /** Adds the estimate along one axis, from two cells at some distances. Its weight is the inverse of its likely error. */
    private void add(double before, double back, double after, double ahead) {
        if (Double.isNaN(before) != Double.isNaN(after)) {
            double distance = Double.isNaN(before) ? ahead : back;
            sum += (Double.isNaN(before) ? after : before) / (distance * distance);
            weight += 1 / (distance * distance);
        } else if (!Double.isNaN(before)) {
            sum += 2 * (before * ahead + after * back) / ((back + ahead) * back * ahead);
            weight += 2 / (back * ahead);
        }
    }

    private double at(int column, int row) {
        return row < 0 || row >= cells.length || column < 0 || column >= above.length ? Double.NaN : cells[row][column];
    }
}
