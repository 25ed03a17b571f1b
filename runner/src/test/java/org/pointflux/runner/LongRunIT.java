package org.pointflux.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are stopped from outside. */
class LongRunIT {
    @TempDir
    static Path unbroken;

    @TempDir
    Path out;

    /** The kernel is named so that this JVM and the program's, which starts quickly, give the same bits. */
    private static final List<String> CASE = List.of(
            "--set=cloud.refine=-1",
            "--set=scheme.kernel=scalar",
            "--set=time.end=4",
            "--threads=1",
            "--set=output={formats = 'vtu,csv', every = 0.25, probes = [[0, 0]], checkpoint-seconds = 0.05}");

    private static Object[] command(Object... more) {
        return Stream.of(
                        Stream.of(Shell.PROGRAM, "run", Invocation.example("explosion"), "--out", "."),
                        CASE.stream(),
                        Stream.of(more))
                .flatMap(part -> part)
                .toArray();
    }

    /** Runs the case in this process, and returns its messages. */
    private static String runHere(Path folder, String... more) {
        return Invocation.of(
                        "run",
                        Invocation.example("explosion"),
                        folder,
                        Stream.concat(CASE.stream(), Stream.of(more)).toArray(String[]::new))
                .succeeded()
                .err();
    }

    @BeforeAll
    static void runUnbroken() {
        runHere(unbroken);
    }

    @Tag("long")
    @Test
    void afterKillsAtAnyMomentTheRunEndsWithTheSameBits() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int frame : new int[] {0, 3, 8, 15}) {
            Process process = startUntil(frame);
            Thread.sleep(random.nextInt(30));
            process.destroyForcibly().waitFor();
        }
        assertThat(runHere(out, "--resume")).contains("Resuming at t = ");
        ResumeTest.assertSameFiles(out, unbroken);
    }

    @Test
    void aSignalToStopWritesACheckpointFirst() throws Exception {
        Process process = startUntil(1, "--set=output.checkpoint-seconds=1000");
        process.toHandle().destroy();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("Stopped at t = ", "--resume");
        assertThat(process.waitFor()).isNotZero();
        assertThat(runHere(out, "--resume")).contains("Resuming at t = ");
        ResumeTest.assertSameFiles(out, unbroken);
    }

    /** A limit on the size of files makes writes fail halfway, as a full disk does. */
    @Test
    void aFullDiskIsAnErrorAndLeavesTheLastCheckpointGood() throws Exception {
        runHere(out, "--set=time.end=1");
        Shell full = Shell.run(
                out,
                Shell.QUICK,
                Stream.concat(Stream.of("sh", "-c", "ulimit -f 30; exec \"$@\"", "sh"), Stream.of(command("--resume")))
                        .toArray());
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.output()).contains("could not be written: File too large");
        assertThat(runHere(out, "--resume")).contains("Resuming at t = 1,");
        ResumeTest.assertSameFiles(out, unbroken);
    }

    private Process startUntil(int frame, String... more) throws Exception {
        Process process = Shell.start(
                out,
                Shell.QUICK,
                command(Stream.concat(Stream.of("--resume"), Stream.of(more)).toArray()));
        while (process.isAlive()
                && !Files.exists(out.resolve(String.format(Locale.ROOT, "frames/solution-%04d.vtu", frame)))) {
            Thread.sleep(5);
        }
        return process;
    }
}
