package org.pointflux.output.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.pointflux.api.Messages;

/** An axis of a chart. It has the round labels of a colour bar, the same under every locale. */
public record Axis(String label, boolean logarithmic) {
    private static final double MARGIN = 0.05;

    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    public static Axis log(String label) {
        return new Axis(label, true);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 1e-99);
    }

    ValueAxis spanning(List<double[]> values) {
        Scale scale = Scale.spanning(values, logarithmic, Colors.VIRIDIS).widened(MARGIN);
        NumberAxis axis = logarithmic
                ? new LogarithmicAxis(label) {
                    @Override
                    public List<NumberTick> refreshTicks(
                            Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                        return ticks(scale, edge);
                    }
                }
                : new NumberAxis(label) {
                    @Override
                    public List<NumberTick> refreshTicks(
                            Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                        return ticks(scale, edge);
                    }
                };
        axis.setRange(scale.min(), scale.max());
        axis.setTickLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        axis.setLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        axis.setAxisLineVisible(false);
        return axis;
    }

    private static List<NumberTick> ticks(Scale scale, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return scale.ticks().stream()
                .map(tick -> new NumberTick(tick, Messages.number(tick, 10), anchor, anchor, 0))
                .toList();
    }
}
