package org.pointflux.api.run;

/**
 * The steady equations {@code R(u) = 0} at the present state, as the solver offers them to an {@link ImplicitMethod}.
 * A step is one of backward Euler in pseudo-time, linearised: {@code (V / dt - dR/du) du = R}. Each point's {@code dt}
 * is a CFL number times its own explicit limit. The solver implements this; plugins only call it.
 */
public interface ImplicitSystem {
    /** The most Krylov iterations of one solve. The memory that a run states allows for so many. */
    int MOST_ITERATIONS = 100;

    /**
     * What a fraction of the correction would bring. Both sizes are fractions of the present residual's, with each
     * variable measured by its own scale, and are NaN if the residual is not finite.
     *
     * @param steady the size of {@code R} at the new state
     * @param unsteady the size of {@code R - V du / dt} there, which an exact step of backward Euler would make 0
     * @param damped the fraction of the points whose change was cut short, to keep them well within the admissible states
     */
    record Trial(double steady, double unsteady, double damped) {}

    /** {@return the size of the residual as a fraction of its peak; see {@link Progress#residual()}} */
    double residual();

    /**
     * Finds a correction by GMRES, with the first-order Jacobian as the preconditioner.
     *
     * @param cfl the CFL number, above 0
     * @param exact whether {@code dR/du} is that of the scheme itself, by differences, or else the first-order Jacobian
     * @param reduction the fraction to which the linear residual should fall
     * @param iterations the most iterations, up to {@link #MOST_ITERATIONS}
     * @return the fraction to which it fell, or NaN if the solve broke down
     */
    double solve(double cfl, boolean exact, double reduction, int iterations);

    /**
     * Evaluates the state that a fraction of the latest correction leads to. That state is always admissible.
     *
     * @param fraction from 0 to 1
     * @return what it would bring
     */
    Trial attempt(double fraction);

    /** Makes the state of the latest attempt the present one. */
    void accept();
}
