package org.pointflux.geometry.raster;

/** A rectangle of a raster's cells. */
public record Window(int firstColumn, int firstRow, int columns, int rows) {
    public long cells() {
        return (long) columns * rows;
    }

    int endColumn() {
        return firstColumn + columns;
    }

    int endRow() {
        return firstRow + rows;
    }
}
