package org.pointflux.solver.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;

/**
 * The Runge-Kutta-Gegenbauer method of second order with any number of stages (Skaras, Saxton, Meyer and Aslam, 2021,
 * doi:10.1016/j.jcp.2020.109879). Under diffusion, its stable step grows as the square of that number.
 *
 * <p>Stage j applies the polynomial {@code 1 - b_j + b_j G_j(1 + w z)}, where G is the Gegenbauer polynomial of index 3/2, scaled
 * to 1 at 1. Unlike the Chebyshev and Legendre polynomials, it spreads a peak without negative values in up to three dimensions,
 * and it leaves room for the waves beside the negative real axis.
 *
 * @param count the number of stages, at least 2
 */
record Gegenbauer(int count) implements TimeIntegrator {
    /** The fewest stages whose whole step is some multiple of their Euler steps, or more. */
    static int stagesFor(double multiple) {
        return Math.max(2, (int) Math.ceil(0.5 * (Math.sqrt(25 + 24 * multiple) - 3)));
    }

    /** The whole step of some stages, as a multiple of the length w of their Euler steps. */
    static double multiple(int count) {
        return (count - 1) * (count + 4) / 6.0;
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public boolean isStrongStabilityPreserving() {
        return false;
    }

    /** The polynomials' recurrence of three terms. The first stage stands in for the residual of the step's start. */
    @Override
    public List<Stage> stages() {
        double w = 1 / multiple(count);
        List<Stage> stages = new ArrayList<>(List.of(Stage.of(w)));
        for (int j = 2; j <= count; j++) {
            double mu = (2.0 * j + 1) / (j + 2);
            double latest = mu * b(j) / b(j - 1);
            double[] weights = new double[j];
            weights[j - 2] = (1 - mu) * b(j) / b(j - 2);
            weights[1] -= latest * (1 - b(j - 1));
            weights[0] += 1 - latest - Arrays.stream(weights).sum();
            stages.add(Stage.of(w, weights));
        }
        return stages;
    }

    /** The second derivative of G_j at 1 over the square of its first, which makes stage j of second order. */
    private static double b(int j) {
        return j < 2 ? 1 : 4 * multiple(j) / (j * (j + 3.0));
    }
}
