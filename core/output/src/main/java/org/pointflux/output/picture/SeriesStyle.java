package org.pointflux.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;

/**
 * The colours, dashes and markers of a chart's curves. Their counts have no common factor, so neighbours differ in all
 * three, and no two of the first 70 series share both colour and marker, or 30 both colour and dash.
 */
final class SeriesStyle {
    /** The first six are Okabe and Ito's, which suit colour-blind readers. Black is kept for the exact solution. */
    private static final List<Integer> COLORS =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x5d3a9b, 0x8c510a, 0x8a9a00, 0xb2004b);

    private static final List<float[]> DASHES =
            List.of(new float[] {}, new float[] {7, 3}, new float[] {6, 2.5f, 1.5f, 2.5f});

    private static final int TINTS = 20;

    private SeriesStyle() {}

    static Color color(int index) {
        return new Color(COLORS.get(index % COLORS.size()));
    }

    /** Greys, and each colour with the tints that the smoothed edges of its lines have on white. */
    static Palette palette() {
        return new Palette(
                256 - TINTS * COLORS.size(),
                COLORS.stream()
                        .flatMapToInt(color -> IntStream.range(0, TINTS)
                                .map(tint -> Colors.mix(color, 0xffffff, (double) tint / TINTS))));
    }

    /** The lengths of a series' dashes and gaps; none for a solid line. */
    static float[] dashes(int index) {
        return DASHES.get(index % DASHES.size());
    }

    static BasicStroke stroke(double width, float... dashes) {
        return new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    static Shape marker(int index, double radius) {
        float size = (float) radius;
        return switch (index % 7) {
            case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case 1 -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
            case 2 -> ShapeUtils.createDiamond(1.25f * size);
            case 3 -> ShapeUtils.createUpTriangle(1.1f * size);
            case 4 -> ShapeUtils.createDownTriangle(1.1f * size);
            case 5 -> ShapeUtils.createDiagonalCross(0.9f * size, 0.25f * size);
            default -> ShapeUtils.createRegularCross(1.25f * size, 0.3f * size);
        };
    }
}
