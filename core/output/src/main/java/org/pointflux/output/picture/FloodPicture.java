package org.pointflux.output.picture;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Messages;

/** Draws water over shaded terrain as a map, with coordinates along its edges. Holes, such as houses, are filled. */
final class FloodPicture {
    private static final Color HOLE = new Color(0x6e6e6e);

    private final Viewport view;
    private final List<double[]> outline;
    private final ColorBar bar;

    /** That of the latest picture. */
    private @Nullable FloodPalette palette;

    FloodPicture(Viewport view, List<double[]> outline) {
        this.view = view;
        this.outline = outline;
        this.bar = new ColorBar(view);
    }

    BufferedImage draw(double[] values, Scene.Ground ground, Scale scale, String title, String note) {
        FloodPalette colors =
                palette != null && palette.colors == scale.colors() ? palette : new FloodPalette(scale.colors());
        palette = colors;
        BufferedImage image = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = Palette.pixels(image);
        Arrays.fill(pixels, 0xffffff);
        FloodPixels plot = new FloodPixels(values, ground, scale, colors, view.plotWidth);
        try (Canvas ink = new Canvas(image, view)) {
            // The domain's pixels cover all that its rings enclose, but for the holes.
            ink.fillRings(outline, HOLE);
            for (int row = 0; row < view.plotHeight; row++) {
                plot.paint(row, pixels, (view.top + row) * view.width + view.left);
            }
            ink.segments(outline, 1.1, Canvas.DARK);
            ink.heading(title, note);
            ink.axes();
            ink.footnote(legend(ground.wetDepth(), plot.contourInterval));
            if (plot.hasWater) {
                bar.label(ink, scale);
                bar.fill((from, to, fraction) -> Arrays.fill(pixels, from, to, colors.water(fraction)));
            }
        }
        return colors.entries.reduce(image);
    }

    private static String legend(double wetDepth, double contourInterval) {
        List<String> parts = new ArrayList<>();
        if (!Double.isNaN(wetDepth)) {
            parts.add("wet where deeper than " + Messages.number(wetDepth, 3));
        }
        if (!Double.isNaN(contourInterval)) {
            parts.add("contours every " + Messages.number(contourInterval));
        }
        return String.join(", ", parts);
    }
}
