package org.pointflux.solver.problem;

import java.util.Arrays;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Share;

import org.pointflux.api.Field;
import java.util.function.IntToDoubleFunction;

/**
 * A given flow of the first conserved variable, divided among some points.
 *
 * @param rate the whole flow; it depends on time alone
 * @param fraction for each of this rank's points, how much of the flow it gets
 */
public record Inflow(String name, Field rate, IntToDoubleFunction fraction) {
    /** The shares are whole multiples of 2^-20 of the largest. Their sum is then exact, and has the same bits on any number of ranks. */
    private static final double QUANTA = 1 << 20;

    /** Divides a flow by volume times weight. Every rank must call it. */
    public static Inflow over(Operators operators, String name, Field rate, IntToDoubleFunction weight) {
        Share share = operators.cloud().share();
        double[] sizes = new double[operators.cloud().size()];
        share.own().forEach(i -> sizes[i] = operators.volume(i) * Math.max(0, weight.applyAsDouble(i)));
        double[] largest = {Arrays.stream(sizes).max().orElse(0)};
        share.ranks().max(largest);
        if (!(largest[0] > 0 && Double.isFinite(largest[0]))) {
            throw new InputException("The inflow \"" + name + "\" needs finite weights, and a positive one at some point.");
        }
        Arrays.setAll(sizes, i -> Math.rint(QUANTA * sizes[i] / largest[0]));
        double total = share.sum(i -> sizes[i]);
        return new Inflow(name, rate, i -> sizes[i] / total);
    }
}
