package org.pointflux.solver;

/** What the steps of a simulation have cost. */
public final class Effort {
    private final long stages;
    private final long redoneSteps;
    private final double seconds;

    private final long fallbacks;
    private final long dampedPoints;

    Effort(long stages, long redoneSteps, long fallbacks, long dampedPoints, double seconds) {
        this.dampedPoints = dampedPoints;
        this.fallbacks = fallbacks;
        this.stages = stages;
        this.redoneSteps = redoneSteps;
        this.seconds = seconds;
    }

    /** {@return the stages computed, those of redone steps included; for an implicit method, the evaluations of the residual} */
    public long stages() {
        return stages;
    }

    /** {@return how often a step was begun again, shorter, because a stage broke the limit or overshot, or the error was too large} */
    public long redoneSteps() {
        return redoneSteps;
    }

    /** {@return how often a point's edges took the low-order flux for a stage, because it would not have been admissible} */
    public long fallbacks() {
        return fallbacks;
    }

    /** {@return at how many points an implicit method has lowered the slopes of second order, in order to converge} */
    public long dampedPoints() {
        return dampedPoints;
    }

    /** {@return the wall-clock time spent in steps, without the observers'} */
    public double seconds() {
        return seconds;
    }
}
