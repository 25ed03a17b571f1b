package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checkpoints that commit d35e628 wrote. They hold no coordinates, so they resume only while each case still gives the
 * same points in the same order.
 */
class StoredCheckpointTest {
    private static final Path STORED = Invocation.ROOT.resolve("runner/src/test/stored/version-1");

    @TempDir
    Path out;

    private Invocation resume(Path stored, String end) {
        Invocation run = Invocation.of("run", stored.resolve("case.toml"), out, "--resume", "time.end=" + end)
                .succeeded();
        assertThat(run.err()).contains("Resuming at t = 0.05");
        return run;
    }

    @Test
    void aTubeEndsAsAnUnbrokenRunDoes(@TempDir Path unbroken) throws IOException {
        Files.copy(STORED.resolve("checkpoint.bin"), out.resolve("checkpoint.bin"));
        assertThat(resume(STORED, "0.1").column("final.csv", "rho"))
                .containsExactly(
                        Invocation.of("run", STORED.resolve("case.toml"), unbroken, "time.end=0.1")
                                .column("final.csv", "rho"),
                        within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"polygon", "scattered", "mesh", "stretched", "solid", "bodies", "shore"})
    void eachValueReturnsToItsPlaceAndTheRunGoesOn(String name) throws IOException {
        Path stored = STORED.resolve(name);
        Files.copy(stored.resolve("checkpoint.bin"), out.resolve("checkpoint.bin"));
        Invocation released = new Invocation(0, "", "", stored);
        Invocation restored = resume(stored, "0.05");
        for (String column :
                released.read("final.csv").lines().findFirst().orElseThrow().split(",", -1)) {
            assertThat(restored.column("final.csv", column))
                    .as(column)
                    .containsExactly(released.column("final.csv", column), within(1e-12));
        }
        assertThat(resume(stored, "0.2").figure("time")).isEqualTo(0.2);
    }

    @Test
    void aHistoryKeepsTheOrderOfItsColumns() throws IOException {
        Path stored = STORED.resolve("shore");
        Invocation.of("run", stored.resolve("case.toml"), out, "time.end=0").succeeded();
        for (String file : List.of("checkpoint.bin", "history.csv")) {
            Files.copy(stored.resolve(file), out.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
        Invocation run = resume(stored, "0.06");
        assertThat(run.read("history.csv")).startsWith(Files.readString(stored.resolve("history.csv")));
        // The water is 0.75 deep at the left wall, which is 0.6 long, and does not reach the right one.
        assertThat(Arrays.stream(run.column("history.csv", "force_left_x")))
                .allMatch(force -> Math.abs(force + 0.5 * 9.81 * 0.75 * 0.75 * 0.6) < 0.2);
        assertThat(run.column("history.csv", "force_right_x")).containsOnly(new double[] {0}, within(1e-6));
    }
}
