package org.pointflux.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        heading(title, note);
        Bounds window = view.window();
        footnote(extent(window, view.slice.across()) + ", " + extent(window, view.slice.up())
                + (window.dimension() < 3
                        ? ""
                        : ", at " + "xyz".charAt(view.slice.axis()) + " = " + Messages.number(view.slice.place())));
    }

    void heading(String title, String note) {
        text(title, view.left, view.scaled(36), 0, 21, DARK);
        text(note, view.width - view.scaled(24), view.scaled(36), 1, 18, DARK);
    }

    void footnote(String text) {
        text(text, view.left, view.height - view.scaled(14), 0, 14, MUTED);
    }

    /** Writes coordinates in full along the lower and left edges of a plot in the plane. */
    void axes() {
        int tick = view.scaled(5);
        int bottom = view.top + view.plotHeight;
        for (double place : ticks(0, view.plotWidth)) {
            graphics.setColor(MUTED);
            graphics.fillRect((int) x(place), bottom, 1, tick);
            text(Messages.number(place, 12), x(place), bottom + view.scaled(20), 0.5, 14, MUTED);
        }
        AffineTransform upright = graphics.getTransform();
        for (double place : ticks(1, view.plotHeight)) {
            graphics.setColor(MUTED);
            graphics.fillRect(view.left - tick, (int) y(place), tick, 1);
            String label = Messages.number(place, 12);
            // A long label at an end would run into the title, or into the other axis's labels.
            double overhang = Math.max(view.top - y(place), y(place) - bottom) + 0.5 * view.scaled(9 * label.length());
            if (overhang > view.scaled(20)) {
                continue;
            }
            graphics.translate(view.left - view.scaled(10), (int) Math.round(y(place)));
            graphics.rotate(-Math.PI / 2);
            text(label, 0, 0, 0.5, 14, MUTED);
            graphics.setTransform(upright);
        }
    }

    /** Round coordinates along an axis of so many pixels, as many as leave room for their labels. */
    private List<Double> ticks(int axis, int pixels) {
        Scale scale = new Scale(view.window().min(axis), view.window().max(axis), false, Colors.VIRIDIS);
        for (int most = 8; ; most--) {
            List<Double> ticks = scale.ticks(most);
            int letters = ticks.stream()
                    .mapToInt(place -> Messages.number(place, 12).length())
                    .max()
                    .orElse(0);
            if (most == 1 || pixels * scale.step(most) / view.window().length(axis) > view.scaled(9 * letters + 24)) {
                return ticks;
            }
        }
    }

    /** Fills each closed ring that some segments form, within the window. */
    void fillRings(List<double[]> segments, Color color) {
        Map<Point2D, Point2D> next = new HashMap<>();
        segments.forEach(segment -> next.put(corner(segment, 0), corner(segment, 2)));
        graphics.setClip(view.left, view.top, view.plotWidth, view.plotHeight);
        graphics.setColor(color);
        for (double[] segment : segments) {
            Point2D start = corner(segment, 0);
            Path2D ring = new Path2D.Double();
            ring.moveTo(start.getX(), start.getY());
            for (Point2D corner = next.remove(start); corner != null; corner = next.remove(corner)) {
                ring.lineTo(corner.getX(), corner.getY());
                if (corner.equals(start)) {
                    graphics.fill(ring);
                }
            }
        }
        graphics.setClip(null);
    }

    /** One end of a segment in the picture, rounded so that ends which differ by round-off are equal. */
    private Point2D corner(double[] segment, int first) {
        return new Point2D.Float((float) x(segment[first]), (float) y(segment[first + 1]));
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
