package org.pointflux.api.run;

/** A view of a running simulation. It is valid until the simulation takes its next step. */
public interface Progress {
    /** {@return the time reached} */
    double time();

    /** {@return the number of steps taken} */
    long steps();

    /** {@return the length of the latest step, or 0 before the first} */
    double stepSize();

    /** {@return a copy of the present state} */
    Solution solution();

    /** {@return the totals and extremes of the present state, which cost less than a copy of it} */
    Statistics statistics();

    /**
     * {@return how fast each conserved variable leaves through a boundary} For a wall, the entries for momentum are
     * the force on it.
     *
     * @param boundary the boundary's name
     */
    double[] boundaryFlux(String boundary);
}
