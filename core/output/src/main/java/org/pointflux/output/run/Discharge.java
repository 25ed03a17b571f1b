package org.pointflux.output.run;

import java.util.List;
import java.util.Map;
import org.pointflux.output.file.Summary;

/** The flow across one line so far: its latest value, its peak in either direction, and its integral by the trapezoidal rule. */
final class Discharge {
    /** How many numbers {@link #save} gives. */
    static final int SAVED = 3;

    double latest;
    double volume;

    /** The time of the latest value, or NaN before the first. */
    private double time = Double.NaN;

    private double peak;
    private double peakTime;

    void add(double flow, double when) {
        if (!Double.isNaN(time)) {
            volume += 0.5 * (latest + flow) * (when - time);
        }
        if (Math.abs(flow) > Math.abs(peak)) {
            peak = flow;
            peakTime = when;
        }
        latest = flow;
        time = when;
    }

    double[] save() {
        return new double[] {volume, peak, peakTime};
    }

    void restore(double[] saved, int first) {
        volume = saved[first];
        peak = saved[first + 1];
        peakTime = saved[first + 2];
    }

    /** A steady run has no time, and so neither a peak nor a volume. */
    Map<String, Object> figures(boolean steady) {
        return steady
                ? Map.of("final", latest)
                : Summary.named(
                        List.of("final", "peak", "peak_time", "volume"), List.of(latest, peak, peakTime, volume));
    }
}
