package org.pointflux.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private static final Option<Double> GAMMA =
            Option.number("gamma", "A ratio.").above(1).orElse(1.4);
    private static final Option<Integer> ACROSS =
            Option.integer("across", "A count.").atLeast(2).atMost(9).orElse(3);
    private static final Option<Double> SPACING =
            Option.number("spacing", "A length.").replacing("across");
    private static final Option<double[]> CENTER =
            Option.numbers("center", "A place.").optional();
    private static final List<Option<?>> OPTIONS = List.of(GAMMA, ACROSS, SPACING, CENTER);

    @Test
    void aValueLeftOutTakesItsDefault() {
        Settings settings = Settings.of(OPTIONS, Map.of("across", 5L));
        assertThat(settings.get(GAMMA)).isEqualTo(1.4);
        assertThat(settings.get(ACROSS)).isEqualTo(5);
        assertThat(settings.find(SPACING)).isEmpty();
    }

    @Test
    void aBadValueIsRefusedWithWhatWouldBeRight() {
        assertRefused(Map.of("gamma", 1), "gamma must be a number, above 1; it is 1.");
        assertRefused(Map.of("gamma", Double.NaN), "it is NaN");
        assertRefused(Map.of("across", 2.5), "a whole number, at least 2, at most 9");
        assertRefused(Map.of("across", 1L << 40), "a whole number");
        assertRefused(Map.of("center", List.of(1, "a")), "a list of numbers; it is [1, \"a\"]");
        assertRefused(Map.of("across", 3, "spacing", 0.1), "give across or spacing, not both");
        assertRefused(Map.of("gama", 2), "Did you mean \"gamma\"?");
    }

    @Test
    void aRequiredOptionMustBeGiven() {
        assertThatThrownBy(() -> Settings.of(List.of(Option.text("name", "A name.")), Map.of()))
                .hasMessageStartingWith("name is missing");
    }

    @Test
    void aVectorMustFitTheDimension() {
        Settings settings = Settings.of(OPTIONS, Map.of("center", List.of(1, 2)));
        assertThat(settings.vector(CENTER, 2)).containsExactly(1, 2);
        assertThatThrownBy(() -> settings.vector(CENTER, 3)).hasMessageContaining("makes 3; it has 2");
    }

    private static void assertRefused(Map<String, ?> values, String message) {
        assertThatThrownBy(() -> Settings.of(OPTIONS, values))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
