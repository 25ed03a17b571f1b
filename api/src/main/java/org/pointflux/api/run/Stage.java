package org.pointflux.api.run;

import java.util.Arrays;

/**
 * A forward Euler step from the latest state, blended with earlier ones. With {@code u[0]} the state at the start of
 * the step, stage k makes
 *
 * <pre>{@code
 * u[k+1] = sum of weight(j) u[j] over j <= k  +  (1 - sum of weights) (u[k] + step dt L(u[k]))
 * }</pre>
 *
 * <p>If no weight is negative and they sum to less than 1, the method keeps what forward Euler keeps.
 */
public final class Stage {
    private final double step;
    private final double[] weights;

    private Stage(double step, double[] weights) {
        this.step = step;
        this.weights = weights;
    }

    /**
     * Makes a stage.
     *
     * @param step the length of its Euler step, as a positive fraction of the whole step
     * @param weights the weights of {@code u[0], u[1], ...}; those left out are 0
     * @return the stage
     */
    public static Stage of(double step, double... weights) {
        if (!(step > 0 && Double.isFinite(step)) || !Arrays.stream(weights).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A stage needs a positive step and finite weights");
        }
        return new Stage(step, weights.clone());
    }

    /** {@return the length of its Euler step, as a fraction of the whole step} */
    public double step() {
        return step;
    }

    /**
     * {@return the weight of an earlier state}
     *
     * @param state its number, 0 for the state at the start of the step
     */
    public double weight(int state) {
        return state < weights.length ? weights[state] : 0;
    }
}
