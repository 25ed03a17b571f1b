package org.pointflux.output.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pointflux.solver.Effort;
import org.pointflux.solver.Simulation;

/** Tells of what slows a run down: components that are not compiled, fallbacks to low order, and steps that are redone;
 * and of boundary layers that it does not resolve. */
public final class RunWarnings {
    /**
     * A violent start redoes a few steps, so a warning needs more than this count and more than this fraction of all.
     */
    private static final int FEW_REDONE = 10;

    private static final double USUAL_REDONE = 0.1;

    private static final String FELL_BACK = "The run fell back to first-order LLF";

    private RunWarnings() {}

    /** Whether a warning is the one that counts the fallbacks. */
    public static boolean isOfFallbacks(String warning) {
        return warning.startsWith(FELL_BACK);
    }

    /** The notes for the start of a run, of which there may be none. */
    public static List<String> ofKernel(Simulation simulation) {
        List<String> notes = new ArrayList<>();
        String reason = simulation.scalarReason().orElse("");
        if (!reason.isEmpty()) {
            notes.add("Using the scalar kernel, because " + reason + ".");
        }
        simulation.obstacles().forEach((component, obstacle) -> {
            if (!reason.startsWith(component)) {
                notes.add("The run is slower, because " + component + " cannot be compiled: " + obstacle);
            }
        });
        return notes;
    }

    /** The warnings for the end of a run, of which there may be none. Every rank must ask. */
    public static List<String> of(Simulation simulation) {
        Effort effort = simulation.effort();
        List<String> warnings = new ArrayList<>();
        if (effort.fallbacks() > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    FELL_BACK + " %,d time%s in %,d steps, each time at one point for one stage,"
                            + " to keep a state admissible. There the results are not those of the chosen flux and order.",
                    effort.fallbacks(),
                    effort.fallbacks() == 1 ? "" : "s",
                    simulation.steps()));
        }
        if (effort.dampedPoints() > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "In order to converge, the run lowered the slopes at %,d point%s, where the limiter or a wake would not settle."
                            + " There the results are nearer to first order.",
                    effort.dampedPoints(),
                    effort.dampedPoints() == 1 ? "" : "s"));
        }
        if (effort.redoneSteps() > Math.max(FEW_REDONE, USUAL_REDONE * simulation.steps())) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The run redid a step %,d times in %,d steps, because the waves sped up within it, a state overshot or its error was too large."
                            + " A lower time.cfl, or for a source time.largest-step, would waste less work.",
                    effort.redoneSteps(),
                    simulation.steps()));
        }
        simulation
                .unresolvedWalls()
                .forEach(
                        wall -> warnings.add(
                                "The boundary layer on \"" + wall
                                        + "\" spans only a point or two, so its friction and heat flux are not to be trusted. Give it cloud.layers, or a smaller first height."));
        return warnings;
    }
}
