package org.pointflux.api.run;

/**
 * The steady equations {@code R(u) = 0} at the present state, as the solver offers them to an {@link ImplicitMethod}.
 * A step is one of backward Euler in pseudo-time, linearised: {@code (V / dt - dR/du) du = R}. Each point's {@code dt}
 * is a CFL number times its own explicit limit. The solver implements this; plugins only call it.
 */
public interface ImplicitSystem {
    /** The most Krylov iterations of one solve. The memory that a run states allows for so many. */
    int MOST_ITERATIONS = 60;

    /** {@return the size of the residual as a fraction of its peak; see {@link Progress#residual()}} */
    double residual();

    /**
     * Finds a correction by GMRES, with the first-order Jacobian as the preconditioner.
     *
     * @param cfl the CFL number, above 0
     * @param exactness from 0 to 1, the share of the scheme's own {@code dR/du} in the matrix. The rest is the first-order
     *     Jacobian, which is more dissipative.
     * @param reduction the fraction to which the linear residual should fall
     * @param iterations the most iterations, up to {@link #MOST_ITERATIONS}
     * @return the fraction to which it fell, or NaN if the solve broke down
     */
    double solve(double cfl, double exactness, double reduction, int iterations);

    /**
     * Evaluates the state that a fraction of the latest correction leads to. That state is always admissible: a point
     * takes less where it must.
     *
     * @param fraction from 0 to 1
     * @return the size of {@code R - V du / dt} there, which an exact step of backward Euler would make 0, as a fraction
     *     of the size of the present {@code R}; NaN if it is not finite
     */
    double attempt(double fraction);

    /** Makes the state of the latest attempt the present one. */
    void accept();

    /**
     * Scales the slopes of second order at all points, and undoes any {@link #dampSlopes}. The run cannot end as converged
     * until the share is 1 again, as it is at first. The scheme has no slopes at order 1, and ignores it.
     *
     * @param share from 0, which makes the scheme first order, to 1
     */
    void keepSlopes(double share);

    /**
     * Halves the slopes at the points with the greatest residuals. That ends the cycles of a limiter, and calms a
     * wake that has no steady state at second order. The run says at how many points it was done.
     */
    void dampSlopes();
}
