package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The section [limiter], with the other features. The solver's own tests hold what a limiter does. */
class LimiterTest {
    @TempDir
    Path folder;

    /** Godunov's theorem: a linear scheme of second order oscillates at a jump. */
    @Test
    void aStudyComparesLimitersAndOnlyTheUnlimitedSchemeOvershoots() throws IOException {
        String square = """
                [[shape]]
                type = "interval"
                min = 0
                max = 1
                [equation]
                type = "advection"
                velocity = [1]
                [scheme]
                order = 2
                [time]
                end = 0.2
                [exact]
                u = "abs(x - t - 0.3) < 0.155"
                [boundary.default]
                type = "state"
                """;
        Invocation limited = Invocation.of(square, folder).succeeded();
        assertThat(limited.figure("max.u")).isBetween(0.99, 1.005);
        assertThat(limited.read("case.toml")).containsPattern("\\[limiter]\\s+type = \"barth\"");
        double limitedError = limited.figure("error.l2");

        Invocation unlimited =
                Invocation.of(square, folder, "limiter.type=none").succeeded();
        assertThat(unlimited.figure("max.u")).isGreaterThan(1.03);

        Invocation study = Invocation.of(
                        "study",
                        folder.resolve("given.toml"),
                        folder.resolve("study"),
                        "--vary=limiter.type=barth,none")
                .succeeded();
        assertThat(study.column("results.csv", "l2"))
                .containsExactly(new double[] {limitedError, unlimited.figure("error.l2")}, within(1e-6));
    }

    @Test
    void aLimiterIsCheckedAtFirstOrderTooAndSaidToHaveNoEffect() {
        Invocation.of("run", Invocation.example("sod"), folder, "limiter.type=bath")
                .assertRefused("unknown limiter \"bath\". Did you mean \"barth\"?");
        assertThat(Invocation.run("sod", folder, "time.end=0", "limiter.type=none")
                        .err())
                .contains("no effect at order 1");
        assertThat(Invocation.run("sod", folder, "time.end=0").err()).doesNotContain("limiter");
    }

    @Test
    void aCheckpointThatNamesNoLimiterGoesOnWithBarthAlone() throws IOException {
        Path stored = Invocation.ROOT.resolve("runner/src/test/stored/version-1/polygon");
        Files.copy(stored.resolve("checkpoint.bin"), folder.resolve("checkpoint.bin"));
        Invocation.of("run", stored.resolve("case.toml"), folder, "--resume", "limiter.type=none")
                .assertRefused("limiter.type was \"barth\", and is now \"none\"");
        assertThat(Invocation.of("run", stored.resolve("case.toml"), folder, "--resume", "limiter.type=barth")
                        .succeeded()
                        .err())
                .contains("Resuming at");
    }

    @Test
    void pluginsCheckTakesALimitersName() {
        assertThat(Invocation.execute(folder, "plugins", "check", "barth")
                        .succeeded()
                        .out())
                .contains("ok    no face passes the neighbours' values", "All checks passed.");
    }
}
