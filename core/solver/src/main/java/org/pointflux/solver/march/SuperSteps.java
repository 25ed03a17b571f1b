package org.pointflux.solver.march;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;

/**
 * Decides when a step is a <em>super-step</em>: one of {@link Gegenbauer}'s stabilised stages in place of the integrator's,
 * because diffusion would hold that to a far shorter step than the waves do.
 *
 * <p>After a time t, diffusion has left only scales that take about t to decay. A step of {@code 2 sqrt(t dt)}, with dt the
 * longest Euler step, then makes about as large an error in time as the spacing makes in space. So the steps start short, and
 * the whole scheme stays of second order.
 */
final class SuperSteps {
    private static final String AGE = "super-step age";

    /** Round-off grows as the square of the number of stages. */
    static final int MOST_STAGES = 100;

    /** The integrator is left only if that saves at least this factor. */
    private static final double LEAST_SAVING = 2;

    /** A template for all plans: none blends more terms, or needs more registers. */
    static final StagePlan WIDEST = new StagePlan(new Gegenbauer(8));

    private final StagePlan ordinary;
    private final double cfl;
    private final Context context;
    private final @Nullable StagePlan[] plans = new StagePlan[MOST_STAGES + 1];
    private boolean announced;

    /** The time t, which is set back when a super-step has failed. */
    private double age;

    SuperSteps(StagePlan ordinary, double cfl, Counters counters, Context context) {
        this.ordinary = ordinary;
        this.cfl = cfl;
        this.context = context;
        age = counters.bookmark.getOrDefault(AGE, 0.0);
    }

    /**
     * The longest super-step.
     *
     * @param stableStep the longest stable forward Euler step
     * @param waveStep the same if there were no diffusion
     */
    double longest(double stableStep, double waveStep) {
        return Math.min(
                cfl * Math.min(waveStep, stableStep * Gegenbauer.multiple(MOST_STAGES)),
                2 * Math.sqrt(age * stableStep));
    }

    /** Whether a super-step of some length would save enough. */
    boolean pays(double step, double stableStep) {
        double multiple = step / (cfl * stableStep);
        return LEAST_SAVING * Gegenbauer.stagesFor(multiple)
                <= ordinary.stages.length * ordinary.longestStep * multiple;
    }

    /** The plan with the fewest stages for a step. */
    StagePlan plan(double step, double stableStep) {
        int count = Math.min(MOST_STAGES, Gegenbauer.stagesFor(step / (cfl * stableStep)));
        if (!announced) {
            announced = true;
            context.note("Diffusion limits the time step far more than the waves do, so the run takes super-steps:"
                    + " stabilised stages of second order, in place of those of time.type.");
        }
        StagePlan plan = plans[count];
        if (plan == null) {
            plan = new StagePlan(new Gegenbauer(count));
            plans[count] = plan;
        }
        return plan;
    }

    void noteStep(double step) {
        age += step;
    }

    /** Lets the steps grow again from a length that a longer super-step has had to give way to. */
    void retreat(double step, double stableStep) {
        age = Math.min(age, 0.25 * step * step / stableStep);
    }

    void save(Map<String, Double> bookmark) {
        bookmark.put(AGE, age);
    }
}
