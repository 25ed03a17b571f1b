package org.pointflux.testkit;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One claim about a component, ready to be tried. */
public final class Check {
    private final String name;
    private final Runnable body;

    Check(String name, Runnable body) {
        this.name = name;
        this.body = body;
    }

    /** {@return the claim, in a few words} */
    public String name() {
        return name;
    }

    /**
     * Tries the claim.
     *
     * @throws AssertionError with the inputs and results, if it does not hold
     */
    public void run() {
        body.run();
    }

    static void require(boolean holds, Supplier<String> message) {
        if (!holds) {
            throw new AssertionError(message.get());
        }
    }

    /** Whether two lists agree to a tolerance, and are finite. */
    static boolean agree(double[] a, double[] b, double tolerance) {
        return IntStream.range(0, a.length).allMatch(k -> Math.abs(a[k] - b[k]) <= tolerance);
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
