package org.pointflux.study.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One line of a table in the paper, without its grid. Its fields are the columns of published.csv. */
record Experiment(String name, String domain, String adjacency, String norm, String variant) {
    private static final String DERIVATIVE = "derivative";
    private static final Map<String, String> REGIONS =
            Map.of("derivative-max-outer", "x^2 + y^2 >= 4", "derivative-max-inner", "x^2 + y^2 < 4");

    /** The name of its case file. */
    String caseName() {
        return (isDerivative() ? DERIVATIVE : name) + "-" + domain + ".toml";
    }

    boolean isDerivative() {
        return name.startsWith(DERIVATIVE);
    }

    /** The figure of a study's row that the paper prints. */
    String figure() {
        return REGIONS.containsKey(name) ? "linf" : "l2";
    }

    /** What {@code --set} must be given. A number after the adjacency is its degree. */
    List<String> settings(int grid) {
        String[] parts = adjacency.split("-", 2);
        List<String> settings = new ArrayList<>(
                List.of("cloud.refine=" + (grid - 1), "adjacency.type=" + parts[0], "norm.type=" + norm));
        if (parts.length > 1) {
            settings.add("adjacency.degree=" + parts[1]);
        }
        settings.addAll(
                isDerivative()
                        ? List.of("study.function=" + variant, "study.dx=" + variant + "x")
                        : List.of("flux.type=" + variant));
        if (REGIONS.containsKey(name)) {
            settings.add("study.where=" + REGIONS.get(name));
        }
        return settings;
    }

    List<String> cells() {
        return List.of(name, domain, adjacency, norm, variant);
    }

    /** What sets it apart from the others of its name and domain. */
    String label() {
        return isDerivative() ? adjacency + ", " + norm + ", " + variant : variant;
    }
}
