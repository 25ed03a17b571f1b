package org.pointflux.output.picture;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.pointflux.api.run.OutputFolder;

/** A plot of curves. */
public final class Chart {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 380;
    private static final int LEGEND_ROW = 18;

    /** The widths of a legend's sample of a line, with its margins, and of an average letter. */
    private static final int LEGEND_KEY = 52;

    private static final int LEGEND_LETTER = 7;
    private static final int LONGEST_NAME = 72;
    private static final Color GRID = new Color(0xe2e2e2);

    /** How a curve is drawn. */
    public enum Line {
        SOLID,
        DASHED,
        DOTS,
        /** One of many curves that are compared, with a colour, dashes and a few markers of its own. */
        PROFILE,
        /** The same for a series of separate results, each of which has a marker. */
        SERIES,
        /** Such a series without its line. */
        MARKERS,
        /** The solution that the others should meet. */
        EXACT,
        /** Measurements, in grey. */
        MEASURED,
        /** A slope to compare with. */
        GUIDE
    }

    /** The region below a curve, which has a gap where it is NaN. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Area(double[] xs, double[] ys, Color color) {}

    private final Axis x;
    private final Axis y;
    private final List<Curve> curves = new ArrayList<>();
    private final List<Area> areas = new ArrayList<>();
    private List<double[]> span = List.of();
    private boolean inverted;

    public Chart(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    /** Whether charts can be drawn here: their layout needs fonts. */
    public static boolean isAvailable() {
        return Canvas.HAS_FONTS;
    }

    /** Adds a curve, with gaps at the points that its axes cannot show. An empty name keeps it out of the legend. */
    public Chart add(String name, double[] xs, double[] ys, int style, Line line) {
        int[] placed = IntStream.range(0, xs.length).filter(i -> x.shows(xs[i])).toArray();
        if (Arrays.stream(placed).anyMatch(i -> y.shows(ys[i]))) {
            Curve curve = new Curve(
                    shortened(name, LONGEST_NAME),
                    Arrays.stream(placed).mapToDouble(i -> xs[i]).toArray(),
                    Arrays.stream(placed)
                            .mapToDouble(i -> y.shows(ys[i]) ? ys[i] : Double.NaN)
                            .toArray(),
                    style,
                    line);
            curves.add(line == Line.PROFILE ? curve.subdivided(y.logarithmic()) : curve);
        }
        return this;
    }

    /** Fills the region below a curve, behind all curves and in front of earlier regions. */
    Chart fillBelow(double[] xs, double[] ys, Color color) {
        areas.add(new Area(xs, ys, color));
        return this;
    }

    /** Makes the vertical axis span a range, whatever the curves do. */
    public Chart spanning(double least, double greatest) {
        span = List.of(new double[] {least, greatest});
        return this;
    }

    /** Makes the vertical axis rise downward. */
    public Chart inverted() {
        inverted = true;
        return this;
    }

    /** A name without its middle, if it has more than so many letters. */
    static String shortened(String name, int most) {
        return name.length() <= most
                ? name
                : name.substring(0, most / 2) + "..." + name.substring(name.length() - most / 2 + 3);
    }

    public boolean isEmpty() {
        return curves.isEmpty();
    }

    /** A picture at twice the nominal size, which prints well. */
    public BufferedImage image() {
        return image(2 * WIDTH);
    }

    /** A picture of a given width. Without fonts it is blank. */
    BufferedImage image(int width) {
        int height = height() * width / WIDTH;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.fillRect(0, 0, width, height);
        graphics.scale((double) width / WIDTH, (double) width / WIDTH);
        if (isAvailable()) {
            chart().draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height()));
        }
        graphics.dispose();
        return image;
    }

    /** Charts in one picture, two in a row. */
    public static BufferedImage sheet(List<Chart> charts) {
        int width = charts.size() == 1 ? 900 : 700;
        List<BufferedImage> images =
                charts.stream().map(chart -> chart.image(width)).toList();
        int height = images.stream().mapToInt(BufferedImage::getHeight).max().orElseThrow();
        BufferedImage sheet = new BufferedImage(
                Math.min(2, images.size()) * width, (images.size() + 1) / 2 * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = sheet.createGraphics();
        graphics.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        IntStream.range(0, images.size())
                .forEach(k -> graphics.drawImage(images.get(k), k % 2 * width, k / 2 * height, null));
        graphics.dispose();
        return SeriesStyle.palette().reduce(sheet);
    }

    /** A vector drawing, for LaTeX. */
    public OutputFolder.Content pdf() {
        return out -> {
            // Letters as outlines need no font in the file, and no escaping.
            VectorGraphics2D page = new VectorGraphics2D() {
                /** It is kept from the library, which would search all the system's fonts for each one that it is given. */
                private Font letters = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

                @Override
                public void setFont(Font font) {
                    letters = font;
                }

                @Override
                public Font getFont() {
                    return letters;
                }

                @Override
                public void drawString(String text, float left, float baseline) {
                    fill(getFont()
                            .createGlyphVector(getFontRenderContext(), text)
                            .getOutline(left, baseline));
                }

                @Override
                public void drawString(java.text.AttributedCharacterIterator text, float left, float baseline) {
                    StringBuilder plain = new StringBuilder();
                    IntStream.range(text.getBeginIndex(), text.getEndIndex())
                            .forEach(at -> plain.append(text.setIndex(at)));
                    drawString(plain.toString(), left, baseline);
                }
            };
            // The page's unit is the millimetre.
            page.scale(0.25, 0.25);
            chart().draw(page, new Rectangle2D.Double(0, 0, WIDTH, height()));
            new PDFProcessor(true)
                    .getDocument(page.getCommands(), new PageSize(0.25 * WIDTH, 0.25 * height()))
                    .writeTo(out);
        };
    }

    /** Leaves the plot its size beside the legend, which lies below it. */
    private int height() {
        int rows = 0;
        int used = 0;
        for (Curve curve : curves) {
            int item = curve.name().isEmpty()
                    ? 0
                    : LEGEND_KEY + LEGEND_LETTER * curve.name().length();
            if (used > 0 && used + item > WIDTH) {
                rows++;
                used = 0;
            }
            used += item;
        }
        return HEIGHT + LEGEND_ROW * (rows + (x.isCrowded() ? 4 : 0));
    }

    private static XYPolygonAnnotation polygon(Area area, Scale up) {
        DoubleStream.Builder corners = DoubleStream.builder().add(area.xs[0]).add(up.min());
        for (int k = 0; k < area.xs.length; k++) {
            corners.add(area.xs[k]).add(area.ys[k] > up.min() ? Math.min(up.max(), area.ys[k]) : up.min());
        }
        corners.add(area.xs[area.xs.length - 1]).add(up.min());
        return new XYPolygonAnnotation(corners.build().toArray(), null, null, area.color);
    }

    private JFreeChart chart() {
        Scale across = x.spanning(curves.stream().map(Curve::xs).toList());
        Scale up = y.spanning(span.isEmpty() ? curves.stream().map(Curve::ys).toList() : span);
        // Java would take minutes over the dashes of a line that runs far out of the picture.
        Scale reach = up.widened(10);
        DefaultXYDataset data = new DefaultXYDataset();
        for (int k = 0; k < curves.size(); k++) {
            double[] ys = Arrays.stream(curves.get(k).ys())
                    .map(value -> Math.max(reach.min(), Math.min(reach.max(), value)))
                    .toArray();
            data.addSeries(k, new double[][] {curves.get(k).xs(), ys});
        }
        XYPlot plot = new XYPlot(data, x.over(across), y.over(up), new CurveRenderer(curves, across, up));
        areas.forEach(area -> plot.getRenderer().addAnnotation(polygon(area, up), Layer.BACKGROUND));
        plot.getDomainAxis().setVerticalTickLabels(x.isCrowded());
        plot.getRangeAxis().setInverted(inverted);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.7f));
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        JFreeChart chart = new JFreeChart(plot);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 2, 4, 16));
        chart.getLegend().setFrame(BlockBorder.NONE);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        return chart;
    }
}
