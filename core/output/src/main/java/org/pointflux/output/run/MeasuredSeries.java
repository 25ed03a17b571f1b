package org.pointflux.output.run;

import java.util.stream.IntStream;

/** Measurements of one variable, at times that never fall. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record MeasuredSeries(String variable, double[] times, double[] values) {
    /** The rows from time 0 to an end. */
    public MeasuredSeries until(double end) {
        int[] rows = IntStream.range(0, times.length)
                .filter(row -> times[row] >= 0 && times[row] <= end)
                .toArray();
        return new MeasuredSeries(
                variable,
                IntStream.of(rows).mapToDouble(row -> times[row]).toArray(),
                IntStream.of(rows).mapToDouble(row -> values[row]).toArray());
    }

    Peak peak() {
        Peak peak = new Peak();
        IntStream.range(0, times.length).forEach(row -> peak.offer(values[row], times[row]));
        return peak;
    }
}
