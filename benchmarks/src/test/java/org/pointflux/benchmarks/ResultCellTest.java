package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResultCellTest {
    @Test
    void aCellGivesTheMedianRatioItsRangeAndTheMediansCosts() {
        Comparison.Trial[] trials = {
            new Comparison.Trial(9, 2), new Comparison.Trial(1, 3), new Comparison.Trial(12345, 10000)
        };
        assertThat(ResultCell.of(trials, "s")).isEqualTo("**1.23** (0.333 to 4.5); 12300 / 10000 s");
    }

    @Test
    void aMissingPeerGetsNoFigure() {
        assertThat(ResultCell.of(new Comparison.Trial[] {Comparison.Trial.MISSING}, "s"))
                .isEqualTo("not installed");
    }
}
