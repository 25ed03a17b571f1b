package org.pointflux.casefile.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.ScalarFunction;

class FunctionExpressionTest {
    /** The standard atmosphere gives 1.7894e-5 Pa s at sea level. */
    @Test
    void sutherlandsLawGivesTheViscosityOfAirThroughADefinition() {
        ScalarFunction air = function("1.458e-6 * shape", Map.of("shape", "T^1.5 / (T + s)", "s", "110.4"));
        assertThat(air.applyAsDouble(288.15)).isCloseTo(1.7894e-5, withinPercentage(0.005));
        assertThat(air.constantValue()).isEmpty();
    }

    @Test
    void powersThatBecomeRootsAgreeWithPow() {
        for (int eighths = -70; eighths <= 70; eighths++) {
            double exponent = eighths / 8.0;
            assertThat(function("if(T > 0, -(1 + T)^" + exponent + ", 0)", Map.of())
                            .applyAsDouble(2.7))
                    .isCloseTo(-Math.pow(3.7, exponent), withinPercentage(1e-12));
        }
        assertThat(function("T^3 + 2^T", Map.of()).applyAsDouble(-2)).isEqualTo(-7.75);
    }

    @Test
    void anExpressionOfConstantsIsKnownToBeConstantEvenBesideADefinitionOfTheVariablesName() {
        assertThat(function("u / reynolds", Map.of("u", "2", "reynolds", "8", "T", "300"))
                        .constantValue())
                .hasValue(0.25);
    }

    @ParameterizedTest
    @CsvSource({"sqrt(T)", "root"})
    void aDefinitionOfTheVariablesNameIsAmbiguous(String expression) {
        assertThatThrownBy(() -> function(expression, Map.of("T", "300", "root", "sqrt(T)")))
                .hasMessageContaining("T is ambiguous: mu is a function of T, and [define] has a T too");
    }

    @ParameterizedTest
    @CsvSource({"T * x, place", "z, place", "t^1.5, the time t", "height, place"})
    void placeAndTimeAreRefused(String expression, String cause) {
        assertThatThrownBy(() -> function(expression, Map.of("height", "1 + y")))
                .hasMessageContaining("mu may depend only on T and constants")
                .hasMessageContaining("depends on " + cause);
    }

    @Test
    void anUnknownNameIsAnsweredWithThoseThatMayBeUsed() {
        assertThatThrownBy(() -> function("density", Map.of("s", "1"))).hasMessageEndingWith("Available: T, e, pi, s.");
    }

    private static ScalarFunction function(String expression, Map<String, String> texts) {
        Map<String, Scope.Definition> definitions = new HashMap<>();
        texts.forEach((name, text) -> definitions.put(name, compiler -> compiler.accept(text)));
        return Scope.of(definitions).function("mu", expression, "T", new HashSet<>());
    }
}
