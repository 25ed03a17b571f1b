package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunReportTest {
    @Test
    void figuresAreFoundByPathAndATimePerPointBecomesOnePerEdge() {
        RunReport report = new RunReport(
                JsonParser.parseString("{points: 100, edges: 400, ns_per_point_stage: 60, seconds: {setup: 1.5}}")
                        .getAsJsonObject(),
                new Processes.Result("", 0, 0, List.of()));
        assertThat(report.get("seconds.setup")).isEqualTo(1.5);
        assertThat(report.edgeNanos()).isEqualTo(15);
    }
}
