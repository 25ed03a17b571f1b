package org.pointflux.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "0.30000000000000004, 0.3", "1234567, 1234570", "-0.00001234, -1.234e-5", "1e12, 1e12"})
    void numbersAreBrief(double value, String text) {
        assertThat(Messages.number(value)).isEqualTo(text);
    }

    @Test
    void aPlaceFarFromTheOriginKeepsTheDigitsThatFindIt() {
        assertThat(Messages.place(new double[] {5_000_000.25, 1e-17})).isEqualTo("(5000000.25, 0)");
    }

    @Test
    void anUnknownNameGetsTheNearestAndTheWholeList() {
        List<String> known = List.of("llf", "hllc", "hll");
        assertThat(Messages.unknown("flux", "hlc", known))
                .isEqualTo("unknown flux \"hlc\". Did you mean \"hllc\"? Available: hll, hllc, llf.");
        assertThat(Messages.unknown("flux", "godunov", known)).doesNotContain("Did you mean");
    }
}
