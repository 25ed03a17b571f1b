package org.pointflux.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be compiled is named, and runs as it is written. */
class RefusalTest {
    private static final double[] SHARED = new double[1];
    private static final double[] TABLE = {1, 2, 3};
    private static final List<Double> GROWING = new ArrayList<>(List.of(2.0));
    private static final ThreadLocal<double[]> SUM = ThreadLocal.withInitial(() -> new double[1]);

    private static final class Tunable implements Formula {
        private double factor = 2;

        @Override
        public void compute(double[] in, double[] out) {
            Arrays.fill(out, factor * in[0]);
        }
    }

    private static final class Counting implements Formula {
        double latest;

        @Override
        public void compute(double[] in, double[] out) {
            latest = in[0];
            Arrays.fill(out, in[0]);
        }
    }

    static Stream<Arguments> methods() {
        return Stream.of(
                Arguments.of(new Tunable(), "reads the field factor, which is not final. Declare it final."),
                Arguments.of(new Counting(), "writes to the field latest. Keep the value in a local variable"),
                refused("writes to an array that outlives the call", (in, out) -> {
                    SHARED[0] = 1;
                    Arrays.fill(out, in[0]);
                }),
                refused("may hold what an earlier call left", (in, out) -> {
                    SUM.get()[0] *= 2;
                    Arrays.fill(out, in[0]);
                }),
                refused("has a loop whose length depends on the arguments", (in, out) -> {
                    double x = Math.min(1e6, Math.abs(in[0]));
                    while (x > 1) {
                        x /= 3;
                    }
                    Arrays.fill(out, x);
                }),
                refused("may throw an exception", (in, out) -> {
                    if (in[0] == 123.456) {
                        throw new IllegalArgumentException();
                    }
                    Arrays.fill(out, in[0]);
                }),
                refused("into an int", (in, out) -> Arrays.fill(out, TABLE[Math.floorMod((int) in[0], 3)])),
                refused("takes the remainder of a double", (in, out) -> Arrays.fill(out, in[0] % in[1])),
                refused("floats or longs", (in, out) -> Arrays.fill(out, (float) in[0])),
                refused(
                        "calls java.util.Arrays.stream",
                        (in, out) -> Arrays.fill(out, Arrays.stream(in).sum())),
                refused("calls java.util.List.get", (in, out) -> Arrays.fill(out, GROWING.get(0) * in[0])));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itSaysWhyAndRunsTheMethodAsItIs(Formula formula, String reason) {
        Kernel kernel = FormulaLoop.compile(formula);
        assertThat(kernel.obstacle().orElseThrow()).contains("RefusalTest", ", at line ", reason);
        FormulaLoop loop = kernel.drive(new FormulaLoop(formula));
        assertThat(loop.isCompiled()).isFalse();
        // After some rounds, generated code moves the rows.
        for (int round = 0; round < 10; round++) {
            double[][] rows = FormulaLoop.samples(round);
            assertThat(Arrays.deepToString(loop.apply(rows)))
                    .isEqualTo(Arrays.deepToString(FormulaLoop.plainly(formula, rows)));
        }
    }

    @Test
    void itNamesTheInnermostMethodAndItsLine() {
        int line = new Throwable().getStackTrace()[0].getLineNumber();
        Formula inner = (in, out) -> Arrays.fill(out, Math.random());
        assertThat(FormulaLoop.compile(new Outer(inner)).obstacle().orElseThrow())
                .startsWith(
                        "the lambda in org.pointflux.kernel.RefusalTest.itNamesTheInnermostMethodAndItsLine, at line "
                                + (line + 1) + ", calls java.lang.Math.random.");
    }

    private record Outer(Formula inner) implements Formula {
        @Override
        public void compute(double[] in, double[] out) {
            inner.compute(in, out);
        }
    }

    /** Each loop gets another factor, so the traced one is not the one that it is held against. */
    @Test
    void codeThatDisagreesWithThePlainMethodIsNeverUsed() {
        AtomicInteger made = new AtomicInteger();
        Kernel kernel = Kernel.compile(() -> new FormulaLoop(new Scaled(made.incrementAndGet())), Vectorization.SOON);
        assertThat(kernel.obstacle().orElseThrow()).contains("disagrees with the plain method");
        assertThat(kernel.drive(new FormulaLoop(new Scaled(10))).apply(new double[][] {{3, 0, 0, 0}})[0])
                .containsOnly(30);
    }

    private record Scaled(double factor) implements Formula {
        @Override
        public void compute(double[] in, double[] out) {
            Arrays.fill(out, factor * in[0]);
        }
    }

    private static Arguments refused(String reason, Formula formula) {
        return Arguments.of(formula, reason);
    }
}
