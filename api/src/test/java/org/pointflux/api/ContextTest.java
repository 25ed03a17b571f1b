package org.pointflux.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContextTest {
    @Test
    void aSumHasTheSameBitsOnAnyNumberOfThreads() {
        double[] values = new SplittableRandom(1).doubles(100_000, -1e8, 1e8).toArray();
        assertThat(IntStream.of(1, 2, 7)
                        .mapToDouble(threads -> Context.of(threads, warning -> {})
                                .sum(
                                        values.length,
                                        (from, to) ->
                                                Arrays.stream(values, from, to).sum()))
                        .distinct())
                .singleElement()
                .satisfies(
                        sum -> assertThat(sum).isCloseTo(Arrays.stream(values).sum(), within(1e-3)));
    }

    @Test
    void theFailureOfTheLowestTaskIsPassedOn() {
        assertThatThrownBy(() -> Context.of(4, warning -> {}).forEach(100, task -> {
                    if (task >= 10) {
                        throw new InputException("task " + task);
                    }
                }))
                .hasMessage("task 10");
    }
}
