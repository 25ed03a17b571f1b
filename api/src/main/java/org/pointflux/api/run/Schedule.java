package org.pointflux.api.run;

/**
 * Keeps the time steps in pace with boundary values and sources that change in time, which the waves know nothing of.
 *
 * <p>With a schedule, the stages see times that lie a {@link #margin} inside their step. So a value that switches where
 * two steps meet is the old one throughout the first, and the new one throughout the second.
 */
@FunctionalInterface
public interface Schedule {
    /**
     * {@return the latest time at which the next step may end} A resumed run has the same bits only if this depends
     * on the arguments alone. Under MPI every rank is asked, and all must answer alike.
     *
     * @param time when the step begins
     * @param step the length that it would have without a schedule
     */
    double stepEnd(double time, double step);

    /**
     * {@return how near to a time a switch counts as at that time} It allows for the round-off in a formula.
     *
     * @param time the time
     */
    static double margin(double time) {
        return 64 * Math.ulp(time);
    }
}
