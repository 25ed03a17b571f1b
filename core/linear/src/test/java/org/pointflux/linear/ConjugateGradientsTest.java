package org.pointflux.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;

class ConjugateGradientsTest {
    private static final Context CONTEXT = Context.of(1, warning -> {});

    /** A symmetric tridiagonal matrix with a constant off its diagonal. */
    private record Tridiagonal(int size, IntToDoubleFunction diagonal, double beside) implements LinearOperator {
        @Override
        public void apply(double[] x, double[] product) {
            Arrays.setAll(
                    product,
                    i -> diagonal.applyAsDouble(i) * x[i]
                            + beside * ((i > 0 ? x[i - 1] : 0) + (i < size - 1 ? x[i + 1] : 0)));
        }
    }

    private static final LinearOperator POISSON = new Tridiagonal(50, i -> 2, -1);

    private static Convergence solve(LinearOperator matrix, Preconditioner preconditioner, double[] x, int iterations) {
        double[] ones = new double[x.length];
        Arrays.fill(ones, 1);
        return new ConjugateGradients(matrix, preconditioner, CONTEXT).solve(ones, x, 1e-12, iterations);
    }

    private static double[] parabola() {
        return IntStream.rangeClosed(1, 50).mapToDouble(i -> 0.5 * i * (51 - i)).toArray();
    }

    @Test
    void aUniformLoadOnAStringGivesAParabola() {
        double[] x = new double[50];
        assertThat(solve(POISSON, Preconditioner.identity(), x, 50).reached()).isTrue();
        assertThat(x).containsExactly(parabola(), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void itTakesAnIterationForEachDistinctEigenvalue(int eigenvalues) {
        LinearOperator diagonal = new Tridiagonal(100, i -> 1 + i % eigenvalues, 0);
        assertThat(solve(diagonal, Preconditioner.identity(), new double[100], 100))
                .isEqualTo(new Convergence(true, eigenvalues));
    }

    @Test
    void theInverseAsPreconditionerLeavesOneIteration() {
        Preconditioner inverse = (residual, correction) -> Arrays.setAll(correction, i -> residual[i] / (1 + i));
        assertThat(solve(new Tridiagonal(100, i -> 1 + i, 0), inverse, new double[100], 100))
                .isEqualTo(new Convergence(true, 1));
    }

    @Test
    void theSolutionAsInitialGuessNeedsNoIteration() {
        assertThat(solve(POISSON, Preconditioner.identity(), parabola(), 50)).isEqualTo(new Convergence(true, 0));
    }

    @Test
    void runningOutOfIterationsAndBreakingDownAreReported() {
        assertThat(solve(POISSON, Preconditioner.identity(), new double[50], 3)).isEqualTo(new Convergence(false, 3));
        assertThat(solve(POISSON, (residual, correction) -> Arrays.fill(correction, 0), new double[50], 50)
                        .reached())
                .isFalse();
        assertThat(solve(new Tridiagonal(50, i -> 0, 0), Preconditioner.identity(), new double[50], 50)
                        .reached())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void aRightHandSideThatIsNotFiniteNeverConverges(double value) {
        double[] b = new double[50];
        b[7] = value;
        assertThat(new ConjugateGradients(POISSON, Preconditioner.identity(), CONTEXT)
                        .solve(b, new double[50], 1e-12, 50)
                        .reached())
                .isFalse();
    }

    @Test
    void vectorsOfAnotherLengthAreRefused() {
        assertThatThrownBy(() -> solve(POISSON, Preconditioner.identity(), new double[49], 50))
                .hasMessage("The matrix has 50 rows, but the vectors have 49 and 49");
    }
}
