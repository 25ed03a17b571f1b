package org.pointflux.output.picture;

import java.util.List;

/** Colours the pixels of one scene: shaded land with its contours, the water on it, and the shoreline between them. */
final class FloodPixels {
    /** About how many contours the relief is divided by, at most. */
    private static final int CONTOURS = 20;

    // The brightness of level ground, and what light, shadow, height and a contour add to it; all were chosen by eye.
    private static final double LEVEL_GROUND = 0.68;
    private static final double LIGHT = 0.34;
    private static final double SHADOW = 0.58;
    private static final double HEIGHT = 0.14;
    private static final double CONTOUR = -0.16;

    private static final double SHORELINE_OPACITY = 0.6;

    /** The difference in height between contours, or NaN if the ground is flat. */
    final double contourInterval;

    private final double[] values;
    private final Scene.Ground ground;
    private final Scale scale;
    private final FloodPalette palette;
    private final int width;
    private final Scale heights;

    /** Whether a pixel that has been painted was wet. */
    boolean hasWater;

    FloodPixels(double[] values, Scene.Ground ground, Scale scale, FloodPalette palette, int width) {
        this.values = values;
        this.ground = ground;
        this.scale = scale;
        this.palette = palette;
        this.width = width;
        heights = Scale.spanning(List.of(ground.height()), false, palette.colors);
        contourInterval = isFlat(ground.height(), heights) ? Double.NaN : heights.step(CONTOURS);
    }

    /** A scale is made wider than values that hardly differ, so none of those comes near its ends. */
    private static boolean isFlat(double[] height, Scale heights) {
        for (double value : height) {
            if (value == heights.max()) {
                return false;
            }
        }
        return true;
    }

    /** Paints a row of the plot into an image, from a given pixel on. It leaves the pixels outside the domain as they are. */
    void paint(int row, int[] image, int first) {
        for (int column = 0; column < width; column++) {
            if (!Double.isNaN(ground.height()[row * width + column])) {
                image[first + column] = color(row * width + column, column);
            }
        }
    }

    private int color(int at, int column) {
        double[] wetness = ground.wetness();
        boolean wet = wetness[at] > 0;
        hasWater |= wet;
        if (!isAtShore(at, column, wet)) {
            return wet ? water(at) : land(at, column);
        }
        double pixelsOffshore = wetness[at] / Math.max(Double.MIN_NORMAL, slope(wetness, at, column));
        double cover = Double.isNaN(values[at]) && !wet ? 0 : Math.max(0, Math.min(1, 0.5 + pixelsOffshore));
        return Colors.mix(
                Colors.mix(land(at, column), water(at), cover),
                FloodPalette.SHORELINE,
                SHORELINE_OPACITY * Math.max(0, 1 - Math.abs(pixelsOffshore)));
    }

    private boolean isAtShore(int at, int column, boolean wet) {
        return (column > 0 && differs(at - 1, wet))
                || (column < width - 1 && differs(at + 1, wet))
                || (at >= width && differs(at - width, wet))
                || (at + width < values.length && differs(at + width, wet));
    }

    private boolean differs(int at, boolean wet) {
        return wet ? ground.wetness()[at] <= 0 : ground.wetness()[at] > 0;
    }

    private int water(int at) {
        return Double.isNaN(values[at]) ? 0xffffff : palette.water(scale.fraction(values[at]));
    }

    private int land(int at, int column) {
        double height = ground.height()[at];
        double light = ground.light()[at];
        double brightness =
                LEVEL_GROUND + (light > 0 ? LIGHT : SHADOW) * light + HEIGHT * (heights.fraction(height) - 0.5);
        double rise = slope(ground.height(), at, column) / contourInterval;
        // A plateau at a contour's height is no line, and on a cliff the lines would merge.
        if (rise > 1e-5 && rise < 0.3) {
            double contours = height / contourInterval;
            brightness += CONTOUR * Math.max(0, 1 - Math.abs(contours - Math.rint(contours)) / rise);
        }
        return palette.land(brightness);
    }

    /** How much a layer changes from one pixel to the next, in its steepest direction. */
    private double slope(double[] layer, int at, int column) {
        double across = difference(layer, column > 0 ? at - 1 : at, at, column < width - 1 ? at + 1 : at);
        double down = difference(layer, at >= width ? at - width : at, at, at + width < layer.length ? at + width : at);
        return Math.sqrt(across * across + down * down);
    }

    /** A central difference, or a one-sided one at the edge of the plot or the domain. */
    private static double difference(double[] layer, int before, int at, int after) {
        int from = Double.isNaN(layer[before]) ? at : before;
        int to = Double.isNaN(layer[after]) ? at : after;
        return (layer[to] - layer[from]) * (from == at || to == at ? 1 : 0.5);
    }
}
