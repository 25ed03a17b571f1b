package org.pointflux.output.picture;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.pointflux.api.run.OutputFolder;

/** A plot of curves. */
public final class Chart {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 380;
    private static final int LEGEND_ROW = 17;
    private static final int MOST_MARKERS = 30;
    private static final Color GRID = new Color(0xe2e2e2);

    /** How a curve is drawn. */
    public enum Line {
        SOLID,
        DASHED,
        DOTS
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Curve(String name, double[][] points, int color, Line line) {}

    private final Axis x;
    private final Axis y;
    private final List<Curve> curves = new ArrayList<>();
    private List<double[]> span = List.of();

    public Chart(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    /** Whether charts can be drawn here: their layout needs fonts. */
    public static boolean isAvailable() {
        return Canvas.HAS_FONTS;
    }

    /** Adds a curve, without the points that its axes cannot show. An empty name keeps it out of the legend. */
    public Chart add(String name, double[] xs, double[] ys, int color, Line line) {
        int[] shown = IntStream.range(0, xs.length)
                .filter(i -> x.shows(xs[i]) && y.shows(ys[i]))
                .toArray();
        if (shown.length > 0) {
            curves.add(new Curve(
                    name,
                    new double[][] {
                        Arrays.stream(shown).mapToDouble(i -> xs[i]).toArray(),
                        Arrays.stream(shown).mapToDouble(i -> ys[i]).toArray()
                    },
                    color,
                    line));
        }
        return this;
    }

    /** Makes the vertical axis span a scale, whatever the curves do. */
    Chart spanning(Scale scale) {
        span = List.of(new double[] {scale.min(), scale.max()});
        return this;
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
        return sheet;
    }

    /** A vector drawing, for LaTeX. */
    public OutputFolder.Content pdf() {
        return out -> {
            // Letters as outlines need no font in the file, and no escaping.
            VectorGraphics2D page = new VectorGraphics2D() {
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

    private int height() {
        return HEIGHT
                + LEGEND_ROW
                        * (curves.stream()
                                        .mapToInt(curve -> curve.name().length() + 8)
                                        .sum()
                                / 60);
    }

    private JFreeChart chart() {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendItemLabelGenerator((dataset, k) -> curves.get(k).name());
        for (int k = 0; k < curves.size(); k++) {
            Curve curve = curves.get(k);
            data.addSeries(k, curve.points());
            renderer.setSeriesPaint(k, SeriesStyle.color(curve.color()));
            renderer.setSeriesVisibleInLegend(k, !curve.name().isEmpty());
            renderer.setSeriesLinesVisible(k, curve.line() != Line.DOTS);
            renderer.setSeriesShapesVisible(k, curve.line() == Line.DOTS || curve.points()[0].length <= MOST_MARKERS);
            renderer.setSeriesShapesFilled(k, curve.line() != Line.DASHED);
            renderer.setSeriesShape(
                    k,
                    SeriesStyle.marker(
                            curve.color(), curve.line() == Line.DOTS ? 1.5 : curve.line() == Line.DASHED ? 5.5 : 3.2));
            renderer.setSeriesStroke(
                    k,
                    new BasicStroke(
                            1.5f,
                            BasicStroke.CAP_BUTT,
                            BasicStroke.JOIN_ROUND,
                            1,
                            curve.line() == Line.DASHED ? new float[] {4, 3} : null,
                            0));
        }
        XYPlot plot = new XYPlot(data, axis(x, 0), span.isEmpty() ? axis(y, 1) : y.spanning(span), renderer);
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

    private ValueAxis axis(Axis axis, int coordinate) {
        return axis.spanning(
                curves.stream().map(curve -> curve.points()[coordinate]).toList());
    }
}
