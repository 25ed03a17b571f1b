package org.pointflux.output.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;

/** Draws a cloud: its points, its edges if they can be told apart, and each boundary in a colour of its own. */
public final class CloudPicture {
    private static final int MOST_EDGES = 60_000;
    private static final int MOST_NAMES = 12;
    private static final Color INTERIOR = new Color(0x44546a);
    private static final Color EDGE = new Color(0xd0d7e2);

    private CloudPicture() {}

    /** Draws the part of a cloud that lies in a window; in space, the layer through its middle. */
    public static BufferedImage draw(Domain domain, Operators operators, Bounds window, int width) {
        PointCloud cloud = operators.cloud();
        if (cloud.dimension() == 1) {
            return new Chart(Axis.linear("x"), Axis.linear("volume"))
                    .add(
                            cloud.size() + " points",
                            operators.sample((position, time) -> position[0], 0),
                            IntStream.range(0, cloud.size())
                                    .mapToDouble(operators::volume)
                                    .toArray(),
                            0,
                            Chart.Line.DOTS)
                    .image(width);
        }
        Viewport view = new Viewport(window, Slice.through(window), width, /* hasAxes= */ false);
        BufferedImage image = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
        try (Canvas canvas = new Canvas(image, view)) {
            canvas.graphics.fillRect(0, 0, view.width, view.height);
            canvas.captions(cloud.size() + " points", operators.graph().edges() + " edges");
            if (cloud.dimension() == 2 && operators.graph().edges() <= MOST_EDGES) {
                canvas.segments(edges(operators), 0.5, EDGE);
            }
            canvas.segments(view.slice.outline(domain), 0.8, Canvas.MUTED);
            for (int i = 0; i < cloud.size(); i++) {
                dot(canvas, view, cloud, i, 0.4, INTERIOR);
            }
            List<String> names = cloud.boundaries();
            for (Face face : cloud.faces()) {
                dot(canvas, view, cloud, face.point(), 0.65, SeriesStyle.color(names.indexOf(face.boundary())));
            }
            for (int k = 0; k < Math.min(MOST_NAMES, names.size()); k++) {
                canvas.text(
                        names.get(k),
                        view.width - view.scaled(112),
                        view.scaled(80 + 24 * k),
                        0,
                        16,
                        SeriesStyle.color(k));
            }
        }
        return image;
    }

    private static List<double[]> edges(Operators operators) {
        PointCloud cloud = operators.cloud();
        List<double[]> segments = new ArrayList<>();
        for (int i = 0; i < cloud.size(); i++) {
            for (int e = operators.graph().firstEdge(i); e < operators.graph().endEdge(i); e++) {
                int j = operators.graph().target(e);
                segments.add(new double[] {
                    cloud.coordinate(i, 0), cloud.coordinate(i, 1), cloud.coordinate(j, 0), cloud.coordinate(j, 1)
                });
            }
        }
        return segments;
    }

    private static void dot(Canvas canvas, Viewport view, PointCloud cloud, int point, double spacings, Color color) {
        double[] position = cloud.position(point);
        if (view.slice.isNear(cloud, point, 0.5) && view.window().contains(position, 1e-6 * cloud.spacing(point))) {
            double pixels = view.column(position[0] + spacings * cloud.spacing(point)) - view.column(position[0]);
            double size = Math.max(2 * spacings, Math.min(12 * spacings * view.unit, pixels));
            canvas.graphics.setColor(color);
            canvas.graphics.fill(new Ellipse2D.Double(
                    canvas.x(position[0]) - size / 2, canvas.y(position[1]) - size / 2, size, size));
        }
    }
}
