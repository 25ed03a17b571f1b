package org.pointflux.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** What one run of pointflux, or of the baseline, said of itself, and what it cost. */
record RunReport(JsonObject figures, Processes.Result process) {
    /** A figure, by a path such as {@code seconds.setup}. */
    double get(String path) {
        JsonElement element = figures;
        for (String step : path.split("\\.", -1)) {
            element = element.getAsJsonObject().get(step);
        }
        return element.getAsDouble();
    }

    double stageNanos() {
        return get("ns_per_point_stage");
    }

    double edgeNanos() {
        return stageNanos() * get("points") / get("edges");
    }
}
