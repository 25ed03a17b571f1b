package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginComparisonsTest {
    private static RunReport run(double stageNanos, double error) {
        return new RunReport(
                JsonParser.parseString("{ns_per_point_stage: " + stageNanos + ", error: {l2: " + error + "}}")
                        .getAsJsonObject(),
                new Processes.Result("", 0, 0, List.of()));
    }

    @Test
    void theFigureIsThePluginsStageOverThatOfHllc() {
        assertThat(PluginComparisons.stages(run(150, 0.05001), run(100, 0.05)).ratio())
                .isEqualTo(1.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.06, Double.NaN})
    void aRunWithAnotherErrorThanHllcsGetsNoFigure(double error) {
        assertThatThrownBy(() -> PluginComparisons.stages(run(150, error), run(100, 0.05)))
                .hasMessageContaining("differs from HLLC's of 0.05");
    }
}
