package org.pointflux.geometry.raster;

import org.pointflux.api.Messages;

/**
 * The cells of a raster, with north up. Columns count from the west and rows from the north, and a whole number is the
 * centre of a cell.
 *
 * @param west the x of the first column's outer edge
 * @param north the y of the first row's outer edge
 */
public record Grid(int columns, int rows, double west, double north, double cellWidth, double cellHeight) {
    public double column(double x) {
        return (x - west) / cellWidth - 0.5;
    }

    public double row(double y) {
        return (north - y) / cellHeight - 0.5;
    }

    public double x(double column) {
        return west + (column + 0.5) * cellWidth;
    }

    public double y(double row) {
        return north - (row + 0.5) * cellHeight;
    }

    public double east() {
        return west + columns * cellWidth;
    }

    public double south() {
        return north - rows * cellHeight;
    }

    /** Whether its numbers are small enough to be longitude and latitude. A global grid may pass a pole by half a cell. */
    public boolean couldBeDegrees() {
        return Math.max(Math.abs(x(0)), Math.abs(x(columns - 1))) <= 360
                && Math.max(Math.abs(y(0)), Math.abs(y(rows - 1))) <= 90;
    }

    /** Its corners, for a message. */
    public String extent() {
        return "from " + Messages.place(new double[] {west, south()}) + " to "
                + Messages.place(new double[] {east(), north});
    }

    /** The grid whose south-western value lies where this one has its south-western corner. */
    Grid centredOnCorner() {
        return new Grid(columns, rows, west - cellWidth / 2, north - cellHeight / 2, cellWidth, cellHeight);
    }
}
