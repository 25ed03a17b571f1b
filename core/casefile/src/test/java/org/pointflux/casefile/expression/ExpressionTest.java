package org.pointflux.casefile.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource({
        "x + t, true",
        "(t > 1) * (t < 2), true",
        "0 * x + sin(t), true",
        "0 ^ t, true",
        "x + 0 * t, false",
        "x * 0 / 2 * sin(t), false",
        "cos(t * (1 - 1)), false"
    })
    void timeMattersUnlessItIsMultipliedByZero(String text, boolean matters) {
        Field field = Scope.of(Map.of()).compile(text);
        assertThat(field.dependsOnTime()).isEqualTo(matters);
        assertThat(Double.isNaN(field.at(new double[] {1}, Double.NaN))).isEqualTo(matters);
    }

    private static Scope scope(Map<String, String> texts) {
        Map<String, Scope.Definition> definitions = new HashMap<>();
        texts.forEach((name, text) -> definitions.put(name, compiler -> compiler.accept(text)));
        return Scope.of(definitions);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x^2; -9
            1/2; 0.5
            2^3^2; 512
            2^-1; 0.5
            8 - 4 - 2; 2
            12 / y / 3; 1
            mod(-1, x); 2
            min(x, y, t); 0.5
            if(x < y && t >= 0.5, 1.5D1, 0); 15
            x > y || y == 4; 1
            cos(pi) + z; -1
            r * t; 2.5
            """)
    void anExpressionMeansWhatItDoesOnPaper(String expression, double value) {
        assertThat(scope(Map.of("r", "sqrt(r2)", "r2", "x^2 + y^2"))
                        .compile(expression)
                        .at(new double[] {3, 4}, 0.5))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2x; needs an operator
            0 < x < 1; cannot be chained
            sin(x, y); takes 1 argument
            sine(x); Did you mean "sinh"
            System.exit(0); unknown name
            a; a -> b -> a
            """)
    void aFaultIsExplained(String expression, String message) {
        assertThatThrownBy(() -> scope(Map.of("a", "b", "b", "a")).compile(expression))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void expressionsPastTheLimitsAreRefused() {
        Map<String, String> doubling = new HashMap<>(Map.of("a0", "x"));
        IntStream.range(0, 45).forEach(k -> doubling.put("a" + (k + 1), "a" + k + " + a" + k));
        assertThatThrownBy(() -> scope(doubling).compile("a45")).hasMessageContaining("more than 2000 terms");
        assertThatThrownBy(() -> scope(Map.of()).compile("(".repeat(5000)))
                .hasMessageContaining("nested more than 100 deep");
    }
}
