package org.pointflux.benchmarks;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One row of the table.
 *
 * @param key selects it on the command line
 * @param trial measures both sides once
 */
record Comparison(String key, String title, String unit, Function<Bench, Trial> trial) {
    private static final double PUBLISHED_ERROR = 0.003069;

    /** Two costs that were measured one after the other. The row's figure is the first over the second. */
    record Trial(double numerator, double denominator) {
        double ratio() {
            return numerator / denominator;
        }
    }

    static List<Comparison> all() {
        return List.of(
                stage("hllc"),
                stage("llf"),
                new Comparison(
                        "plugin",
                        "The example Roe plugin, with its plain method: times as fast as the baseline's HLLC",
                        "ns",
                        bench -> new Trial(
                                stageNanos(bench.baseline("hllc", 4, 25)),
                                stageNanos(bench.run(
                                        "density-wave",
                                        "cloud.refine=3",
                                        "time.end=0.2",
                                        "flux.type=roe",
                                        "--plugins=roe.jar",
                                        "output.formats=[]")))),
                new Comparison(
                        "setup",
                        "Set-up at grid 5, in baseline HLLC steps",
                        "s",
                        bench -> new Trial(
                                bench.run("density-wave", "cloud.refine=4", "time.end=0", "output.formats=[]")
                                        .getAsJsonObject("seconds")
                                        .get("setup")
                                        .getAsDouble(),
                                stepSeconds(bench.baseline("hllc", 5, 4)))),
                new Comparison(
                        "accuracy",
                        "Stepping to the paper's grid-5 error: order 1 over order 2",
                        "s",
                        bench -> new Trial(
                                secondsToTarget(bench.run("density-wave", "cloud.refine=4", "output.formats=[]")),
                                secondsToTarget(bench.run("density-wave", "scheme.order=2", "output.formats=[]")))));
    }

    private static Comparison stage(String flux) {
        return new Comparison(
                flux,
                "Euler stage at grid 4, " + flux.toUpperCase(Locale.ROOT) + ": times as fast as the baseline",
                "ns",
                bench -> new Trial(
                        stageNanos(bench.baseline(flux, 4, 25)),
                        stageNanos(bench.run(
                                "density-wave", "cloud.refine=3", "flux.type=" + flux, "output.formats=[]"))));
    }

    private static double secondsToTarget(JsonObject summary) {
        double error = summary.getAsJsonObject("error").get("l2").getAsDouble();
        if (error > 1.001 * PUBLISHED_ERROR) {
            throw new IllegalStateException("The run's error of " + error + " does not reach " + PUBLISHED_ERROR);
        }
        return summary.getAsJsonObject("seconds").get("stepping").getAsDouble();
    }

    private static double stageNanos(JsonObject report) {
        return report.get("ns_per_point_stage").getAsDouble();
    }

    private static double stepSeconds(JsonObject baseline) {
        return 4e-9 * stageNanos(baseline) * baseline.get("points").getAsDouble();
    }
}
