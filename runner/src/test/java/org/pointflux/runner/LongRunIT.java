package org.pointflux.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are stopped from outside. */
class LongRunIT {
    @TempDir
    static Path unbroken;

    @TempDir
    Path out;

    private static Object[] command(Object... more) {
        return Stream.concat(
                        Stream.of(
                                Shell.PROGRAM,
                                "run",
                                Invocation.example("explosion"),
                                "--out",
                                ".",
                                "--set=cloud.refine=0",
                                "--set=time.end=4",
                                "--set=output={formats = 'vtu,csv', every = 0.25, probes = [[0, 0]], checkpoint-seconds = 0.05}"),
                        Stream.of(more))
                .toArray();
    }

    @BeforeAll
    static void runUnbroken() throws Exception {
        Shell.run(unbroken, Map.of(), command()).succeeded();
    }

    @Test
    void afterKillsAtAnyMomentTheRunEndsWithTheSameBits() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int frame : new int[] {0, 3, 8, 15}) {
            Process process = startUntil(frame);
            Thread.sleep(random.nextInt(30));
            process.destroyForcibly().waitFor();
        }
        assertThat(Shell.run(out, Map.of(), command("--resume")).succeeded()).contains("Resuming at t = ");
        ResumeTest.assertSameFiles(out, unbroken);
    }

    @Test
    void aSignalToStopWritesACheckpointFirst() throws Exception {
        Process process = startUntil(1, "--set=output.checkpoint-seconds=1000");
        process.toHandle().destroy();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("Stopped at t = ", "--resume");
        assertThat(process.waitFor()).isNotZero();
        assertThat(Shell.run(out, Map.of(), command("--resume")).succeeded()).contains("Resuming at t = ");
        ResumeTest.assertSameFiles(out, unbroken);
    }

    /** A limit on the size of files makes writes fail halfway, as a full disk does. */
    @Test
    void aFullDiskIsAnErrorAndLeavesTheLastCheckpointGood() throws Exception {
        Shell.run(out, Map.of(), command("--set=time.end=1")).succeeded();
        Shell full = Shell.run(
                out,
                Map.of(),
                Stream.concat(Stream.of("sh", "-c", "ulimit -f 120; exec \"$@\"", "sh"), Stream.of(command("--resume")))
                        .toArray());
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.output()).contains("could not be written: File too large");
        assertThat(Shell.run(out, Map.of(), command("--resume")).succeeded()).contains("Resuming at t = 1,");
        ResumeTest.assertSameFiles(out, unbroken);
    }

    private Process startUntil(int frame, String... more) throws Exception {
        Process process = Shell.start(
                out,
                Map.of(),
                command(Stream.concat(Stream.of("--resume"), Stream.of(more)).toArray()));
        while (process.isAlive()
                && !Files.exists(out.resolve(String.format(Locale.ROOT, "frames/solution-%04d.vtu", frame)))) {
            Thread.sleep(5);
        }
        return process;
    }
}
