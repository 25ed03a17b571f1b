package org.pointflux.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Bounds;

/** Draws lines and text on an image. On a system without fonts, the text is left out. */
final class Canvas implements AutoCloseable {
    static final Color DARK = new Color(0x222222);
    static final Color MUTED = new Color(0x6a6a6a);
    static final boolean HAS_FONTS = hasFonts();

    final Graphics2D graphics;

    private final Viewport view;

    Canvas(BufferedImage image, Viewport view) {
        this.view = view;
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Writes text. The anchor is the fraction of its width that lies left of x. */
    void text(String text, double x, double y, double anchor, double size, Color color) {
        if (HAS_FONTS) {
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, view.scaled(size)));
            graphics.setColor(color);
            graphics.drawString(
                    text, (float) (x - anchor * graphics.getFontMetrics().stringWidth(text)), (float) y);
        }
    }

    /** Writes the title, a note to its right, and the extent of the window below. */
    void captions(String title, String note) {
        text(title, view.left, view.scaled(36), 0, 21, DARK);
        text(note, view.width - view.left, view.scaled(36), 1, 18, DARK);
        Bounds window = view.window();
        text(
                extent(window, view.slice.across()) + ", " + extent(window, view.slice.up())
                        + (window.dimension() < 3
                                ? ""
                                : ", at " + "xyz".charAt(view.slice.axis()) + " = "
                                        + Messages.number(view.slice.place())),
                view.left,
                view.height - view.scaled(14),
                0,
                14,
                MUTED);
    }

    /** Draws segments given as x, y, x, y, within the window. */
    void segments(List<double[]> segments, double thickness, Color color) {
        Path2D path = new Path2D.Double();
        for (double[] segment : segments) {
            path.moveTo(x(segment[0]), y(segment[1]));
            path.lineTo(x(segment[2]), y(segment[3]));
        }
        graphics.setClip(view.left - 2, view.top - 2, view.plotWidth + 4, view.plotHeight + 4);
        graphics.setStroke(
                new BasicStroke((float) (thickness * view.unit), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setColor(color);
        graphics.draw(path);
        graphics.setClip(null);
    }

    double x(double coordinate) {
        return view.left + view.column(coordinate);
    }

    double y(double coordinate) {
        return view.top + view.row(coordinate);
    }

    @Override
    public void close() {
        graphics.dispose();
    }

    private static String extent(Bounds window, int axis) {
        int digits = 4 + (int) Math.log10(1 + Math.abs(window.min(axis)) / window.length(axis));
        return "xyz".charAt(axis) + " from " + Messages.number(window.min(axis), digits) + " to "
                + Messages.number(window.max(axis), digits);
    }

    private static boolean hasFonts() {
        try {
            Graphics2D probe = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            return probe.getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 12))
                            .stringWidth("0")
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        }
    }
}
