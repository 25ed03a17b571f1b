package org.pointflux.output.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.pointflux.output.picture.Chart.Line;

/**
 * Draws curves so that each can be made out where they coincide. Profiles get a few markers, each at places of its own.
 * In a series every point has a marker, and one that would hide another is drawn as a ring around it.
 */
@SuppressWarnings("serial") // never stored
final class CurveRenderer extends XYLineAndShapeRenderer {
    /** A plain curve with more points has no markers. */
    private static final int MOST_MARKERS = 30;

    /** About how many markers all profiles have together; each has from 2 to 8. */
    private static final int STAGGERED_MARKERS = 54;

    /** Points nearer than this fraction of both axes hide each other. */
    private static final double NEAR = 0.008;

    private static final double RADIUS = 3.2;
    private static final double RING_STEP = 2.2;
    private static final int MOST_RINGS = 5;

    private final List<Curve> curves;
    private final Scale across;
    private final Scale up;
    private final List<BitSet> marked;

    /** The superclass gives the legend the marker of a curve's first point, which may be missing or a ring. */
    private boolean inLegend;

    CurveRenderer(List<Curve> curves, Scale across, Scale up) {
        this.curves = curves;
        this.across = across;
        this.up = up;
        this.marked = IntStream.range(0, curves.size()).mapToObj(this::markers).toList();
        setDrawSeriesLineAsPath(true);
        setLegendLine(new Line2D.Double(-14, 0, 14, 0));
        setLegendItemLabelGenerator((dataset, k) -> curves.get(k).name());
        setDefaultOutlineStroke(SeriesStyle.stroke(1));
        setAutoPopulateSeriesOutlineStroke(false);
        IntStream.range(0, curves.size()).forEach(this::dress);
    }

    private void dress(int k) {
        Curve curve = curves.get(k);
        Line line = curve.line();
        setSeriesVisibleInLegend(k, !curve.name().isEmpty());
        setSeriesLinesVisible(k, line != Line.DOTS && line != Line.MARKERS);
        setSeriesShapesVisible(k, !marked.get(k).isEmpty());
        setSeriesShapesFilled(k, line != Line.DASHED);
        setSeriesShape(
                k, SeriesStyle.marker(curve.style(), line == Line.DOTS ? 1.5 : line == Line.DASHED ? 5.5 : RADIUS));
        setSeriesPaint(
                k,
                switch (line) {
                    case EXACT -> Color.BLACK;
                    case MEASURED -> Canvas.MUTED;
                    case GUIDE -> Color.GRAY;
                    default -> SeriesStyle.color(curve.style());
                });
        setSeriesStroke(
                k,
                switch (line) {
                    case DASHED -> SeriesStyle.stroke(1.5, 4, 3);
                    case PROFILE, SERIES -> SeriesStyle.stroke(1.3, SeriesStyle.dashes(curve.style()));
                    case EXACT, MEASURED -> SeriesStyle.stroke(1);
                    case GUIDE -> SeriesStyle.stroke(1, 1.5f + 4 * curve.style(), 3);
                    default -> SeriesStyle.stroke(1.5);
                });
    }

    /** The points of a curve that have a marker. */
    private BitSet markers(int k) {
        Curve curve = curves.get(k);
        BitSet points = new BitSet();
        int length = curve.xs().length;
        if (curve.line() == Line.EXACT || curve.line() == Line.GUIDE) {
            return points;
        }
        if (curve.line() == Line.PROFILE) {
            int count = profilesBefore(curves.size());
            int each = Math.max(2, Math.min(8, STAGGERED_MARKERS / count));
            for (int m = 0; m < each; m++) {
                double place = (m + (profilesBefore(k) + 0.5) / count) / each;
                double x = curve.xs()[0] + place * (curve.xs()[length - 1] - curve.xs()[0]);
                IntStream.range(0, length)
                        .filter(i -> curve.xs()[i] >= x)
                        .findFirst()
                        .ifPresent(points::set);
            }
        } else if (length <= MOST_MARKERS
                || !List.of(Line.SOLID, Line.DASHED, Line.MEASURED).contains(curve.line())) {
            points.set(0, length);
        }
        return points;
    }

    private int profilesBefore(int end) {
        return (int) curves.subList(0, end).stream()
                .filter(curve -> curve.line() == Line.PROFILE)
                .count();
    }

    @Override
    public boolean getItemShapeVisible(int series, int item) {
        return inLegend ? !marked.get(series).isEmpty() : marked.get(series).get(item);
    }

    @Override
    public boolean getItemShapeFilled(int series, int item) {
        return super.getItemShapeFilled(series, item) && hidden(series, item) == 0;
    }

    @Override
    public Shape getItemShape(int series, int item) {
        int rings = Math.min(MOST_RINGS, hidden(series, item));
        return rings == 0
                ? super.getItemShape(series, item)
                : SeriesStyle.marker(curves.get(series).style(), RADIUS + RING_STEP * rings);
    }

    @Override
    public LegendItem getLegendItem(int dataset, int series) {
        inLegend = true;
        LegendItem item = super.getLegendItem(dataset, series);
        inLegend = false;
        return item;
    }

    /** How many markers of earlier series lie at the place of one. */
    private int hidden(int series, int item) {
        Curve curve = curves.get(series);
        if (inLegend || (curve.line() != Line.MARKERS && curve.line() != Line.SERIES)) {
            return 0;
        }
        return (int) IntStream.range(0, series)
                .filter(other -> marked.get(other).stream()
                        .anyMatch(i -> isNear(across, curves.get(other).xs()[i], curve.xs()[item])
                                && isNear(up, curves.get(other).ys()[i], curve.ys()[item])))
                .count();
    }

    private static boolean isNear(Scale scale, double a, double b) {
        return Math.abs(scale.fraction(a) - scale.fraction(b)) < NEAR;
    }
}
