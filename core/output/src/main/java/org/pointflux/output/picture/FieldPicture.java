package org.pointflux.output.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.List;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

/** Draws values on a cloud as filled colours, with the outline, a colour bar and captions. */
final class FieldPicture implements Picture {
    private final Viewport view;
    private final Domain domain;
    private final ColorBar bar;
    private final FloodPicture flood;

    /** The outline in black on white. */
    private final BufferedImage backdrop;

    /** Does the work that all pictures of one domain share. */
    FieldPicture(Domain domain, Bounds window, Slice slice, int width) {
        this.domain = domain;
        view = new Viewport(window, slice, width, /* hasAxes= */ false);
        bar = new ColorBar(view);
        List<double[]> outline = slice.outline(domain);
        flood = new FloodPicture(new Viewport(window, slice, width, /* hasAxes= */ true), outline);
        backdrop = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(Palette.pixels(backdrop), 0xffffff);
        try (Canvas ink = new Canvas(backdrop, view)) {
            ink.segments(outline, 1.5, Canvas.DARK);
        }
    }

    @Override
    public Sampler sampler(PointCloud cloud) {
        return new Raster(view, domain, cloud);
    }

    @Override
    public BufferedImage draw(Scene scene, Scale scale, String title, String note) {
        return scene.ground()
                .map(ground -> flood.draw(scene.values(), ground, scale, title, note))
                .orElseGet(() -> draw(scene.values(), scale, title, note));
    }

    private BufferedImage draw(double[] values, Scale scale, String title, String note) {
        BufferedImage lines = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
        int[] ink = Palette.pixels(lines);
        System.arraycopy(Palette.pixels(backdrop), 0, ink, 0, ink.length);
        label(lines, scale, title, note);
        BufferedImage image = new BufferedImage(
                view.width,
                view.height,
                BufferedImage.TYPE_BYTE_INDEXED,
                scale.colors().palette());
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        // Java compiles a method that is called for each row far sooner than one long loop.
        for (int y = 0; y < view.height; y++) {
            shade(indices, ink, y);
        }
        for (int row = 0; row < view.plotHeight; row++) {
            fill(indices, ink, values, scale, row);
        }
        bar.fill((from, to, fraction) -> Arrays.fill(indices, from, to, level(fraction)));
        return image;
    }

    private void shade(byte[] indices, int[] ink, int y) {
        for (int at = y * view.width; at < (y + 1) * view.width; at++) {
            indices[at] = Colors.grey(ink[at] & 255);
        }
    }

    private void fill(byte[] indices, int[] ink, double[] values, Scale scale, int row) {
        int first = (view.top + row) * view.width + view.left;
        for (int column = 0; column < view.plotWidth; column++) {
            double value = values[row * view.plotWidth + column];
            if (!Double.isNaN(value) && (ink[first + column] & 255) > 128) {
                indices[first + column] = level(scale.fraction(value));
            }
        }
    }

    private void label(BufferedImage lines, Scale scale, String title, String note) {
        try (Canvas ink = new Canvas(lines, view)) {
            ink.captions(title, note);
            bar.label(ink, scale);
        }
    }

    private static byte level(double fraction) {
        return (byte) Math.max(0, Math.min(Colors.LEVELS - 1, (int) (fraction * Colors.LEVELS)));
    }
}
