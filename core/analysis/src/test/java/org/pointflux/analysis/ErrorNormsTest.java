package org.pointflux.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Field;
import org.pointflux.api.run.Solution;

class ErrorNormsTest {
    private static final Solution UNIFORM = Square.gas(Field.constant(1), Field.constant(1));

    @Test
    void aConstantErrorIsWeightedByTheArea() {
        // The density is off by 3, and the energy by 1.6 / (1.4 - 1) = 4, on an area of 4.
        Solution other = Square.gas(Field.constant(4), Field.constant(2.6));
        ErrorNorms norms = ErrorNorms.between(UNIFORM, other);
        assertThat(new double[] {norms.l1(), norms.l2(), norms.linf()})
                .containsExactly(new double[] {28, 10, 4}, within(1e-12));
        Map<String, ErrorNorms> each = ErrorNorms.byVariable(UNIFORM, other);
        assertThat(each.keySet()).containsExactly("rho", "vx", "vy", "p");
        assertThat(each.get("p").l2()).isCloseTo(3.2, within(1e-12));
        assertThat(each.get("vx")).isEqualTo(ErrorNorms.ZERO);
    }

    @Test
    void aVariableWithNoExactValueHasNoError() {
        Solution vacuum = UNIFORM.with(0, new double[4][Square.OPERATORS.cloud().size()]);
        assertThat(ErrorNorms.byVariable(UNIFORM, vacuum).get("vx")).isEqualTo(ErrorNorms.ZERO);
        assertThat(ErrorNorms.byVariable(UNIFORM, vacuum).get("rho").linf()).isEqualTo(1);
    }

    @Test
    void solutionsOnDifferentCloudsAreRefused() {
        Solution finer = Solution.sample(Square.operators(13), Square.GAS, 0, (position, time, state) -> {});
        assertThatThrownBy(() -> ErrorNorms.between(UNIFORM, finer)).isInstanceOf(IllegalArgumentException.class);
    }
}
