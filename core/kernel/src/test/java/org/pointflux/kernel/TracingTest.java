package org.pointflux.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The ways of writing a method that the random ones do not have. */
class TracingTest {
    private static final double[][] ROW = {{3, 5, 7, 11}};

    private enum Side {
        LEFT,
        RIGHT
    }

    @Test
    void lambdasThatCaptureAlikeAreToldApart() {
        double factor = Double.parseDouble("2");
        Formula times = (in, out) -> Arrays.fill(out, in[0] * factor);
        Formula plus = (in, out) -> Arrays.fill(out, in[0] + factor);
        assertThat(compiled(times).apply(ROW)[0]).containsOnly(6);
        assertThat(compiled(plus).apply(ROW)[0]).containsOnly(5);
    }

    @Test
    void lambdasOfNumbersAreToldApartByTheirResults() {
        DoubleUnaryOperator square = x -> x * x;
        DoubleUnaryOperator cube = x -> x * x * x;
        assertThat(compiled(new Composed(square, cube)).apply(ROW)[0]).containsExactly(9, 27, 0);
    }

    /** These differ at one number only, which no sample has. To guess would be to risk a wrong answer there. */
    @Test
    void lambdasThatNoSampleTellsApartAreRefused() {
        List<Operator> alike = List.of(x -> x, x -> x == 123.456 ? 0 : x);
        Operator second = alike.get(1);
        Formula formula = (in, out) -> Arrays.fill(out, second.apply(in[0]));
        Kernel kernel = FormulaLoop.compile(formula);
        assertThat(kernel.obstacle().orElseThrow()).contains("cannot be told apart");
        assertThat(kernel.drive(new FormulaLoop(formula)).apply(new double[][] {{123.456, 0, 0, 0}})[0])
                .containsOnly(0);
    }

    @Test
    void anArrayThatIsChangedLaterIsReadAfresh() {
        double[] setting = {2};
        FormulaLoop loop = compiled((in, out) -> Arrays.fill(out, setting[0] * in[0]));
        assertThat(loop.apply(ROW)[0]).containsOnly(6);
        setting[0] = 10;
        assertThat(loop.apply(ROW)[0]).containsOnly(30);
    }

    @Test
    void enumsImmutableListsAndThreadLocalScratchSpaceCompile() {
        ThreadLocal<double[]> scratch = ThreadLocal.withInitial(() -> new double[2]);
        List<Side> sides = List.of(Side.RIGHT, Side.LEFT);
        FormulaLoop loop = compiled((in, out) -> {
            double[] work = scratch.get();
            for (int k = 0; k < sides.size(); k++) {
                work[k] = switch (sides.get(k)) {
                    case LEFT -> in[0];
                    case RIGHT -> in[1];
                };
            }
            Arrays.fill(out, work[0] - work[1]);
        });
        assertThat(loop.apply(ROW)[0]).containsOnly(2);
    }

    @Test
    void anIterationThatMayStopEarlyCompiles() {
        FormulaLoop loop = compiled((in, out) -> {
            double root = in[0];
            for (int turn = 0; turn < 20 && Math.abs(root * root - in[0]) > 1e-9; turn++) {
                root = 0.5 * (root + in[0] / root);
            }
            Arrays.fill(out, root);
        });
        assertThat(loop.apply(new double[][] {{49, 0, 0, 0}})[0][0]).isBetween(7.0, 7 + 1e-10);
    }

    /** The sum of k x for k up to 500 needs several passes. */
    @Test
    void aLongMethodIsCutIntoPasses() {
        FormulaLoop loop = compiled((in, out) -> {
            double sum = 0;
            for (int k = 1; k <= 500; k++) {
                sum += k * in[0];
            }
            Arrays.fill(out, sum);
        });
        assertThat(loop.apply(ROW)[0]).containsOnly(3 * 500 * 501 / 2.0);
    }

    private interface Operator {
        double apply(double x);
    }

    private record Composed(DoubleUnaryOperator first, DoubleUnaryOperator second) implements Formula {
        @Override
        public void compute(double[] in, double[] out) {
            out[0] = first.applyAsDouble(in[0]);
            out[1] = second.applyAsDouble(in[0]);
            out[2] = 0;
        }
    }

    private static FormulaLoop compiled(Formula formula) {
        Kernel kernel = FormulaLoop.compile(formula);
        assertThat(kernel.obstacle()).isEmpty();
        return kernel.drive(new FormulaLoop(formula));
    }
}
