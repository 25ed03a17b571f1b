package org.pointflux.solver;

/** What the steps of a simulation have cost. */
public final class Effort {
    private final long stages;
    private final long redoneSteps;
    private final double seconds;

    Effort(long stages, long redoneSteps, double seconds) {
        this.stages = stages;
        this.redoneSteps = redoneSteps;
        this.seconds = seconds;
    }

    /** {@return the stages computed, those of redone steps included} */
    public long stages() {
        return stages;
    }

    /** {@return how often a step was begun again, shorter, because a later stage broke the limit} */
    public long redoneSteps() {
        return redoneSteps;
    }

    /** {@return the wall-clock time spent in steps, without the observers'} */
    public double seconds() {
        return seconds;
    }
}
