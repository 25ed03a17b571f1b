package org.pointflux.output.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

/** Draws values on a cloud as filled colours, with the outline, a colour bar and captions. */
final class FieldPicture implements Picture {
    private final Viewport view;
    private final Domain domain;

    /** The outline in black on white. */
    private final BufferedImage backdrop;

    /** Does the work that all pictures of one domain share. */
    FieldPicture(Domain domain, Bounds window, Slice slice, int width) {
        this.domain = domain;
        view = new Viewport(window, slice, width);
        backdrop = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(pixels(backdrop), 0xffffff);
        try (Canvas ink = new Canvas(backdrop, view)) {
            ink.segments(slice.outline(domain), 1.5, Canvas.DARK);
        }
    }

    @Override
    public Sampler sampler(PointCloud cloud) {
        return new Raster(view, domain, cloud);
    }

    @Override
    public BufferedImage draw(double[] values, Scale scale, String title, String note) {
        BufferedImage lines = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
        int[] ink = pixels(lines);
        System.arraycopy(pixels(backdrop), 0, ink, 0, ink.length);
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
        for (int y = 0; y < barHeight(); y++) {
            int at = (barTop() + y) * view.width + barLeft();
            Arrays.fill(indices, at, at + view.scaled(20), level(1 - (y + 0.5) / barHeight()));
        }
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
            int right = barLeft() + view.scaled(20);
            for (double tick : scale.ticks()) {
                int y = barTop() + (int) Math.round((1 - scale.fraction(tick)) * (barHeight() - 1));
                ink.graphics.setColor(Canvas.DARK);
                ink.graphics.fillRect(right, y, view.scaled(5), 1);
                ink.text(Messages.number(tick, 10), right + view.scaled(9), y + view.scaled(5), 0, 15, Canvas.DARK);
            }
        }
    }

    private static byte level(double fraction) {
        return (byte) Math.max(0, Math.min(Colors.LEVELS - 1, (int) (fraction * Colors.LEVELS)));
    }

    private int barLeft() {
        return view.width - view.scaled(106);
    }

    private int barTop() {
        return view.scaled(62);
    }

    private int barHeight() {
        return view.height - view.scaled(114);
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
