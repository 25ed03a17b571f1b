package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A resume that finds files shorter than its checkpoint believes. */
class PowerCutTest {
    private static final List<String> TABLES = List.of("history.csv", "probes.csv");

    @TempDir
    Path out;

    private static Invocation sod(Path folder, double end) {
        return Invocation.of(
                        "run",
                        Invocation.example("sod"),
                        folder,
                        "cloud.across=41",
                        "output={formats = 'vtu,gif', every = 0.05, probes = [[0.6, 0.05]], width = 300, history-steps = 1}",
                        "time.end=" + end,
                        "--resume")
                .succeeded();
    }

    private void cut(String name, long size) throws IOException {
        try (FileChannel file = FileChannel.open(out.resolve(name), StandardOpenOption.WRITE)) {
            file.truncate(size);
        }
    }

    @Test
    void whatBelongsToTheCheckpointsOwnTimeIsWrittenAgain(@TempDir Path unbroken) throws IOException {
        sod(out, 0.1);
        for (String name : List.of("history.csv", "probes.csv", "frames/solution-0002.vtu", "solution.pvd")) {
            cut(name, Files.size(out.resolve(name)) - 20);
        }
        cut("frames/rho-0002.png", 0);
        sod(out, 0.2);
        sod(unbroken, 0.2);
        ResumeTest.assertSameFiles(out, unbroken);
    }

    @Test
    void anEarlierFrameThatIsShortIsNamedAndLeftOut() throws IOException {
        sod(out, 0.1);
        cut("frames/solution-0001.vtu", 0);
        cut("frames/rho-0000.png", 100);
        Invocation resumed = sod(out, 0.2);
        assertThat(resumed.err()).contains("frames/solution-0001.vtu", "frames/rho-0000.png");
        assertThat(resumed.read("solution.pvd"))
                .contains("0000", "0002", "0003", "0004")
                .doesNotContain("solution-0001");
        assertThat(out.resolve("frames/solution-0001.vtu")).doesNotExist();
        assertThat(sod(out, 0.25).err()).doesNotContain("warning");
    }

    @Test
    void aTableThatIsCutOrZeroedAnywhereGoesOnWithWholeRows(@TempDir Path unbroken) throws IOException {
        Invocation whole = sod(unbroken, 0.3);
        SplittableRandom random = new SplittableRandom(1);
        sod(out, 0.05);
        for (int trial = 0; trial < 5; trial++) {
            for (String table : TABLES) {
                byte[] bytes = Files.readAllBytes(out.resolve(table));
                int kept = trial == 0 ? 9 : random.nextInt(bytes.length);
                Files.write(
                        out.resolve(table),
                        Arrays.copyOf(Arrays.copyOf(bytes, kept), trial % 2 == 0 ? kept : bytes.length));
            }
            Invocation resumed = sod(out, Math.round(5.0 * (trial + 2)) / 100.0);
            for (String table : TABLES) {
                assertThat(resumed.err()).contains(table + " is shorter");
                assertThat(whole.read(table).lines().toList())
                        .containsSubsequence(resumed.read(table).lines().toList());
                assertThat(resumed.column(table, "time")).contains(resumed.figure("time"));
            }
        }
    }
}
