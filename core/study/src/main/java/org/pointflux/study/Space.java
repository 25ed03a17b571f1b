package org.pointflux.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pointflux.api.Context;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.output.file.Summary;

/**
 * The operators that some rows share.
 *
 * @param seconds the time that they took to build
 * @param context has the times of the stages of that, and its counts
 */
record Space(Operators operators, double spacing, double seconds, Context context) {
    static Space build(Trial trial, Context context) {
        long start = System.nanoTime();
        Operators operators = trial.setup.space().operators(context);
        double seconds = Rehearsal.since(start);
        return new Space(operators, trial.setup.space().meanSpacing(operators.cloud()), seconds, context);
    }

    /** Begins the record of a row. */
    Measurement describe() {
        Measurement record = new Measurement();
        PointCloud cloud = operators.cloud();
        record.put("points", cloud.size());
        record.put("edges", operators.graph().edges());
        record.put("spacing", spacing);
        // The cost of a row is that of its operators, unless it goes on to take steps.
        record.put("seconds", seconds);
        record.put("setup_seconds", seconds);
        context.seconds().forEach((stage, time) -> record.put("setup_seconds_" + stage, time));
        return record;
    }

    /**
     * Begins the summary of a row, whose own context has timed the rest of its set-up.
     *
     * @param used the operators as the row used them, which may be revolved
     */
    Summary summary(Operators used, Context own) {
        Map<String, Double> stages = new LinkedHashMap<>(context.seconds());
        stages.putAll(own.seconds());
        double further =
                own.seconds().values().stream().mapToDouble(time -> time).sum();
        Summary summary = new Summary(used, context, seconds + further);
        summary.put("setup_seconds", stages);
        own.counts().forEach(summary::put);
        return summary;
    }
}
