package org.pointflux.solver.march;

import org.jspecify.annotations.Nullable;

import java.util.Map;
import java.util.TreeMap;

/** The counts of a simulation: with its state, all that it needs to go on as if it had never stopped. */
public final class Counters {
    /** All that the simulation resumed with, which includes what its marcher {@linkplain Marcher#save saved}. */
    final Map<String, Double> bookmark;

    public double stepSize;
    double peakResidual;

    /** The step that the error control proposes next, or 0 if the error has never limited one. */
    double accurateStep;

    /** The {@link MassLedger}'s: the total that there should be, and all that was there at the start or has entered. */
    double expectedMass;

    double suppliedMass;

    /** Null unless the law is water, and the run follows time. */
    public @Nullable WaterBooks water;

    public long steps;
    public long stages;
    public long redoneSteps;
    public long fallbacks;
    public long nanos;

    /** At how many points an implicit method has damped the slopes. It is counted anew on resuming. */
    public long dampedPoints;

    /** Reads the counts of {@link #asMap}; one that is missing is 0. */
    public Counters(Map<String, Double> counts) {
        stepSize = counts.getOrDefault("step size", 0.0);
        peakResidual = counts.getOrDefault("peak residual", 0.0);
        accurateStep = counts.getOrDefault("accurate step", 0.0);
        expectedMass = counts.getOrDefault("expected mass", 0.0);
        suppliedMass = counts.getOrDefault("supplied mass", 0.0);
        steps = counts.getOrDefault("steps", 0.0).longValue();
        stages = counts.getOrDefault("stages", 0.0).longValue();
        redoneSteps = counts.getOrDefault("redone steps", 0.0).longValue();
        fallbacks = counts.getOrDefault("fallbacks", 0.0).longValue();
        nanos = counts.getOrDefault("nanoseconds", 0.0).longValue();
        bookmark = Map.copyOf(counts);
    }

    public Map<String, Double> asMap() {
        Map<String, Double> counts = new TreeMap<>(Map.of(
                "step size",
                stepSize,
                "peak residual",
                peakResidual,
                "accurate step",
                accurateStep,
                "expected mass",
                expectedMass,
                "supplied mass",
                suppliedMass,
                "steps",
                (double) steps,
                "stages",
                (double) stages,
                "redone steps",
                (double) redoneSteps,
                "fallbacks",
                (double) fallbacks,
                "nanoseconds",
                (double) nanos));
        if (water != null) {
            water.save(counts);
        }
        return counts;
    }
}
