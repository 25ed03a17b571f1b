package org.pointflux.output.picture;

import java.util.Arrays;
import org.pointflux.api.space.Bounds;

/** Where a window on the plane lies in a picture, with room for a title above and a colour bar to the right. */
final class Viewport {
    private static final double REFERENCE_WIDTH = 900;

    /** Pixels for one pixel of a picture of the reference width. */
    final double unit;

    final int width;
    final int height;
    final int left;
    final int top;
    final int plotWidth;
    final int plotHeight;

    /** The height that is kept below the plot for the labels of an axis. */
    final int axisRoom;

    final Slice slice;

    private final Bounds window;
    private final double pixelsPerLength;

    /** The plot has the same size with axes as without. */
    Viewport(Bounds window, Slice slice, int wantedWidth, boolean hasAxes) {
        this.slice = slice;
        this.window = window;
        unit = Math.max(0.7, wantedWidth / REFERENCE_WIDTH);
        left = scaled(hasAxes ? 32 : 24);
        axisRoom = hasAxes ? scaled(14) : 0;
        int room = wantedWidth - scaled(24) - scaled(130);
        pixelsPerLength = room / Math.max(window.length(slice.across()), window.length(slice.up()));
        plotWidth = Math.max(1, (int) Math.round(pixelsPerLength * window.length(slice.across())));
        plotHeight = Math.max(1, (int) Math.round(pixelsPerLength * window.length(slice.up())));
        int body = Math.max(plotHeight, scaled(170));
        top = scaled(56) + (body - plotHeight) / 2;
        width = Math.max(scaled(420), wantedWidth - room + plotWidth);
        height = scaled(56) + body + axisRoom + scaled(46);
    }

    int scaled(double pixels) {
        return (int) Math.round(pixels * unit);
    }

    Bounds window() {
        return window;
    }

    /** The column in the plot, where a pixel's centre is at a half. */
    double column(double x) {
        return (x - window.min(slice.across())) * pixelsPerLength;
    }

    double row(double y) {
        return (window.max(slice.up()) - y) * pixelsPerLength;
    }

    double[] position(int column, int row) {
        double[] position = new double[window.dimension()];
        Arrays.fill(position, slice.place());
        position[slice.across()] = window.min(slice.across()) + (column + 0.5) / pixelsPerLength;
        position[slice.up()] = window.max(slice.up()) - (row + 0.5) / pixelsPerLength;
        return position;
    }
}
