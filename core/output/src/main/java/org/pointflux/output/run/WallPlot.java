package org.pointflux.output.run;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.output.file.Csv;
import org.pointflux.output.picture.Axis;
import org.pointflux.output.picture.Chart;

/** The plot of a variable along a wall, with a colour for each side. */
final class WallPlot {
    /** A wall is drawn against x unless it is this many times as long along another axis. */
    private static final double PREFERENCE_FOR_X = 1.5;

    /** The same for the pressure coefficient, which is expected against x even on a blunt or steeply turned body. */
    private static final double PREFERENCE_FOR_CHORD = 5;

    private WallPlot() {}

    /**
     * Draws a variable.
     *
     * @param values its value at each point of the cloud
     * @param isCp whether it is the pressure coefficient, which is drawn with suction upward, and never along a wing's span
     */
    static Chart of(String wall, PointCloud cloud, List<Face> faces, String variable, double[] values, boolean isCp) {
        Chart chart = upright(wall, cloud, faces, variable, values, isCp);
        return isCp ? chart.inverted() : chart;
    }

    /**
     * Draws a variable with its greater values upward.
     *
     * @param alongChord whether to draw it along the axis that the pressure coefficient would have
     */
    static Chart upright(
            String wall, PointCloud cloud, List<Face> faces, String variable, double[] values, boolean alongChord) {
        double preference = alongChord ? PREFERENCE_FOR_CHORD : PREFERENCE_FOR_X;
        int axis = IntStream.range(0, Math.min(cloud.dimension(), alongChord ? 2 : 3))
                .boxed()
                .max(Comparator.comparingDouble(
                        candidate -> extent(cloud, faces, candidate) * (candidate == 0 ? preference : 1)))
                .orElseThrow();
        Chart chart = new Chart(Axis.linear(Csv.axes(3).get(axis)), Axis.linear(variable));
        int style = 0;
        for (WallSides.Side side : WallSides.of(cloud, faces, axis)) {
            DoubleStream.Builder xs = DoubleStream.builder();
            DoubleStream.Builder ys = DoubleStream.builder();
            for (List<Integer> stretch : side.stretches()) {
                stretch.forEach(point -> xs.add(cloud.coordinate(point, axis)));
                stretch.forEach(point -> ys.add(values[point]));
                // A value that is no number lifts the pen between stretches.
                xs.add(cloud.coordinate(stretch.get(0), axis));
                ys.add(Double.NaN);
            }
            chart.add(
                    side.name().isEmpty() ? wall : wall + ", " + side.name(),
                    xs.build().toArray(),
                    ys.build().toArray(),
                    style++,
                    cloud.dimension() == 2 ? Chart.Line.SOLID : Chart.Line.DOTS);
        }
        return chart;
    }

    private static double extent(PointCloud cloud, List<Face> faces, int axis) {
        DoubleSummaryStatistics range = faces.stream()
                .mapToDouble(face -> cloud.coordinate(face.point(), axis))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
