package org.pointflux.output.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.ConservationLaw;

/** The peak of each variable at each probe. A level counts only while its probe is wet, since it is otherwise the bed's height. */
final class ProbePeaks {
    private final Map<String, Probe> probes;
    private final List<String> variables;
    private final int level;
    private final double wetDepth;

    /** The peaks of one probe after the other. */
    private final Peak[] peaks;

    ProbePeaks(RecordingPlan plan, ConservationLaw law, List<String> variables) {
        this.probes = plan.probes();
        this.variables = variables;
        this.level = law.levelOutput().orElse(-1);
        this.wetDepth = plan.wetDepth();
        this.peaks = Stream.generate(Peak::new)
                .limit((long) probes.size() * variables.size())
                .toArray(Peak[]::new);
    }

    void add(double[][] values, double time) {
        for (int probe = 0; probe < values.length; probe++) {
            for (int k = 0; k < variables.size(); k++) {
                if (k != level || values[probe][0] > wetDepth) {
                    peaks[probe * variables.size() + k].offer(values[probe][k], time);
                }
            }
        }
    }

    double[] save() {
        return Stream.of(peaks)
                .flatMapToDouble(peak -> DoubleStream.of(peak.value, peak.time))
                .toArray();
    }

    void restore(double[] saved) {
        for (int k = 0; k < peaks.length; k++) {
            peaks[k].offer(saved[2 * k], saved[2 * k + 1]);
        }
    }

    /** The figures by probe and variable, with the peak of what was measured up to a time. */
    Map<String, Object> figures(double end) {
        Map<String, Object> byProbe = new LinkedHashMap<>();
        probes.forEach((name, probe) -> {
            Map<String, Object> byVariable = new LinkedHashMap<>();
            for (String variable : variables) {
                Peak peak = peaks[byProbe.size() * variables.size() + byVariable.size()];
                Map<String, Object> figures = new LinkedHashMap<>();
                figures.put("value", peak.value);
                figures.put("time", peak.time);
                probe.measured()
                        .filter(series -> series.variable().equals(variable))
                        .map(series -> series.until(end).peak())
                        .ifPresent(measured -> {
                            figures.put("measured", measured.value);
                            figures.put("measured_time", measured.time);
                        });
                byVariable.put(variable, figures);
            }
            byProbe.put(name, byVariable);
        });
        return byProbe;
    }
}
