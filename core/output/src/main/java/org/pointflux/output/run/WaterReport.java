package org.pointflux.output.run;

import java.util.List;
import java.util.Map;
import org.pointflux.api.Messages;
import org.pointflux.api.run.WaterBalance;
import org.pointflux.output.file.Summary;

/** A run's {@link WaterBalance}, for the summary and for the console. */
final class WaterReport {
    private static final double ROUND_OFF = 1e-12;

    private WaterReport() {}

    static Map<String, Object> figures(WaterBalance water) {
        return Summary.named(
                List.of("since", "initial", "final", "in", "out"),
                List.of(water.since(), water.initial(), water.present(), water.entered(), water.left()));
    }

    /** A sentence, unless no water has entered or left. */
    static String describe(WaterBalance water) {
        double entered = sum(water.entered());
        double left = sum(water.left());
        return entered + left <= ROUND_OFF * water.initial()
                ? ""
                : " Water: " + Messages.number(water.initial(), 6) + " at first, " + Messages.number(entered, 6)
                        + " in, " + Messages.number(left, 6) + " out, " + Messages.number(water.present(), 6)
                        + " at the end.";
    }

    private static double sum(Map<String, Double> volumes) {
        return volumes.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
