package org.pointflux.solver.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadTeamTest {
    @ParameterizedTest
    @CsvSource({"1, 5", "3, 2", "3, 17"})
    void everyTaskRunsOnceInEveryRound(int threads, int tasks) {
        AtomicIntegerArray runs = new AtomicIntegerArray(tasks);
        try (ThreadTeam team = new ThreadTeam(threads, tasks)) {
            for (int round = 1; round <= 50; round++) {
                team.run((thread, task) -> runs.incrementAndGet(task));
                assertThat(IntStream.range(0, tasks).map(runs::get)).containsOnly(round);
            }
        }
    }

    @Test
    void theFailureOfTheLowestTaskIsPassedOnAndThenForgotten() {
        try (ThreadTeam team = new ThreadTeam(3, 12)) {
            assertThatThrownBy(() -> team.run((thread, task) -> {
                        if (task % 5 == 4) {
                            throw new IllegalStateException("task " + task);
                        }
                    }))
                    .hasMessage("task 4");
            AtomicInteger done = new AtomicInteger();
            team.run((thread, task) -> done.incrementAndGet());
            assertThat(done).hasValue(12);
        }
    }
}
