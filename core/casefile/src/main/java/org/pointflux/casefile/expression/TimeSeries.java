package org.pointflux.casefile.expression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.pointflux.api.Field;
import org.pointflux.kernel.place.TimeFunction;

/** A function of time that is linear between its rows, and constant before and after them. Two rows at one time make a jump. */
public final class TimeSeries implements Field {
    /**
     * Between two corners, no row is further from a straight line than this fraction of the range of values. So a smooth
     * curve has about 40 corners a period, however densely it was sampled.
     */
    private static final double STRAIGHT = 1e-3;

    /** The rows whose range of values is kept together, so that a long span is bounded quickly. */
    private static final int BLOCK = 256;

    private final double[] times;
    private final double[] values;
    private final Interval[] blocks;

    /** The times of the rows at which it bends or jumps. To the time step they are switches. */
    private final double[] corners;

    private final TimeFunction function = new TimeFunction(this::interpolate);

    /** Takes at least one row, with times that never fall. */
    public TimeSeries(double[] times, double[] values) {
        this.times = times.clone();
        this.values = values.clone();
        this.blocks = new Interval[values.length / BLOCK];
        Arrays.setAll(blocks, block -> {
            DoubleSummaryStatistics range =
                    Arrays.stream(values, block * BLOCK, (block + 1) * BLOCK).summaryStatistics();
            return new Interval(range.getMin(), range.getMax());
        });
        this.corners = corners(times, values);
    }

    @Override
    public double at(double[] position, double time) {
        return function.at(position, time);
    }

    @Override
    public boolean dependsOnTime() {
        return true;
    }

    /** The time of each row. */
    public double[] times() {
        return times.clone();
    }

    /** The value of each row. */
    public double[] values() {
        return values.clone();
    }

    public double start() {
        return times[0];
    }

    public double end() {
        return times[times.length - 1];
    }

    /** Bounds its values over a span of time. */
    Interval bound(Interval span) {
        Interval ends = Interval.between(interpolate(span.low()), interpolate(span.high()));
        int last = countUpTo(times, span.high());
        int row = countUpTo(times, span.low());
        while (row < last) {
            if (row % BLOCK == 0 && row + BLOCK <= last) {
                ends = ends.with(blocks[row / BLOCK].low()).with(blocks[row / BLOCK].high());
                row += BLOCK;
            } else {
                ends = ends.with(values[row++]);
            }
        }
        return ends;
    }

    /** A number for the piece between two corners that a span of time lies in, or NaN if it holds a corner. */
    double piece(Interval span) {
        int piece = countUpTo(corners, span.low());
        return piece == countUpTo(corners, span.high()) ? piece : Double.NaN;
    }

    private double interpolate(double time) {
        int next = countUpTo(times, time);
        if (next == 0 || next == times.length) {
            return Double.isNaN(time) ? time : values[Math.max(0, next - 1)];
        }
        double fraction = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + fraction * (values[next] - values[next - 1]);
    }

    /** How many of some sorted numbers are no greater than a limit. */
    private static int countUpTo(double[] sorted, double limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Extends each piece for as long as some line from its start passes near all its rows (the "swinging door" method). */
    private static double[] corners(double[] times, double[] values) {
        double tolerance = STRAIGHT
                * (Arrays.stream(values).max().orElseThrow()
                        - Arrays.stream(values).min().orElseThrow());
        DoubleStream.Builder corners = DoubleStream.builder().add(times[0]);
        int start = 0;
        double leastSlope = Double.NEGATIVE_INFINITY;
        double greatestSlope = Double.POSITIVE_INFINITY;
        for (int row = 1; row < times.length; row++) {
            double slope = (values[row] - values[start]) / (times[row] - times[start]);
            boolean jump = times[row] == times[row - 1];
            if (jump || slope < leastSlope || slope > greatestSlope) {
                start = jump ? row : row - 1;
                corners.add(times[start]);
                leastSlope = Double.NEGATIVE_INFINITY;
                greatestSlope = Double.POSITIVE_INFINITY;
            }
            if (!jump) {
                double rise = values[row] - values[start];
                leastSlope = Math.max(leastSlope, (rise - tolerance) / (times[row] - times[start]));
                greatestSlope = Math.min(greatestSlope, (rise + tolerance) / (times[row] - times[start]));
            }
        }
        return corners.add(times[times.length - 1]).build().distinct().toArray();
    }
}
