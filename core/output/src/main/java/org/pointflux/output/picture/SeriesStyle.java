package org.pointflux.output.picture;

import java.awt.Color;
import java.util.List;

/** The colours and markers of a chart's curves. The colours are Okabe and Ito's, which suit colour-blind readers. */
final class SeriesStyle {
    private static final List<Integer> COLORS =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

    private SeriesStyle() {}

    static Color color(int index) {
        return new Color(COLORS.get(index % COLORS.size()));
    }

    /** A circle, square, diamond or triangle. With the colours, that tells 28 series apart. */
    static java.awt.Shape marker(int index, double radius) {
        return switch (index % 4) {
            case 0 -> new java.awt.geom.Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case 1 -> new java.awt.geom.Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
            case 2 -> org.jfree.chart.util.ShapeUtils.createDiamond((float) (1.25 * radius));
            default -> org.jfree.chart.util.ShapeUtils.createUpTriangle((float) (1.1 * radius));
        };
    }
}
