package org.pointflux.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloodOutcomeTest {
    private static final Processes.Result ANUGA = new Processes.Result("""
            WARNING: Could not import mpi4py - defining sequential interface
            {"cells": 14324, "steps": 6025, "time": 600.0, "levels": [22.88, 20.19]}
            """, 20, 20, List.of());

    @Test
    void runsThatAgreeToCentimetresAreCompared() {
        assertThat(ours(14_600, 600, "20.22").differenceFrom(FloodOutcome.ofAnuga(ANUGA)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "14324, 600, 19.4, levels",
        "14324, 600, NaN, levels",
        "13000, 600, 20.19, cells",
        "14324, 513, 20.19, times"
    })
    void aWrongOrSmallerRunCannotWin(int points, double time, String level, String reason) {
        assertThat(ours(points, time, level).differenceFrom(FloodOutcome.ofAnuga(ANUGA)))
                .hasValueSatisfying(difference -> assertThat(difference).contains(reason));
    }

    private static FloodOutcome ours(int points, double time, String level) {
        String summary = "{points: " + points + ", steps: 3000, time: " + time + "}";
        return FloodOutcome.of(
                new RunReport(JsonParser.parseString(summary).getAsJsonObject(), ANUGA),
                "x,y,level\n0,0,22.9\n3,0,21\n6,0," + level,
                "x, y\n1, 0\n5, 1");
    }
}
