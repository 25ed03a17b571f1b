package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    private static final String[] CASE = {
        "cloud.across=41", "output={formats = 'vtu,csv,gif', every = 0.05, probes = [[0.6, 0.05]], width = 300}"
    };

    @TempDir
    Path out;

    private Invocation sod(Path folder, String... more) {
        return Invocation.of(
                "run",
                Invocation.example("sod"),
                folder,
                Stream.concat(Stream.of(CASE), Stream.of(more)).toArray(String[]::new));
    }

    /** Requires two folders to hold the same results, byte for byte, apart from timings. */
    static void assertSameFiles(Path found, Path expected) throws IOException {
        assertThat(results(found)).isEqualTo(results(expected));
        results(expected)
                .forEach(name -> assertThat(found.resolve(name)).hasSameBinaryContentAs(expected.resolve(name)));
    }

    private static List<Path> results(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .filter(name -> !name.toString().matches("summary.json|checkpoint.bin|.pointflux"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aFinishedRunGoesOnToALaterEndAsIfUnbroken(@TempDir Path unbroken) throws IOException {
        sod(out, "time.end=0.1").succeeded();
        Invocation extended = sod(out, "--resume", "--threads=1").succeeded();
        assertThat(extended.figure("steps")).isEqualTo(sod(unbroken).figure("steps"));
        assertSameFiles(out, unbroken);
        sod(out, "--resume").succeeded();
        assertSameFiles(out, unbroken);
    }

    @Test
    void aSteadyRunGoesOnWithMoreSteps(@TempDir Path unbroken) {
        Invocation.run("wedge", out, "cloud.spacing=0.05", "time.max-steps=20");
        assertThat(Invocation.run("wedge", out, "cloud.spacing=0.05", "--resume")
                        .read("history.csv"))
                .isEqualTo(
                        Invocation.run("wedge", unbroken, "cloud.spacing=0.05").read("history.csv"));
    }

    @Test
    void aChangedCaseIsRefusedByNameAndNothingIsLost() {
        Invocation first = sod(out).succeeded();
        sod(out, "--resume", "equation.gamma=1.3")
                .assertRefused("checkpoint.bin", "equation.gamma was 1.4, and is now 1.3");
        sod(out, "--resume", "source.mx=1").assertRefused("source.mx was not set");
        sod(out, "--resume", "time.end=0.1").assertRefused("past the case's end");
        assertThat(first.figure("time")).isEqualTo(0.2);
    }

    @Test
    void aChangedGeometryFileIsRefused() throws IOException {
        String text = Files.readString(Invocation.example("sod"));
        Files.writeString(out.resolve("tube.wkt"), "POLYGON ((0 0, 1 0, 1 0.1, 0 0.1))");
        Invocation.of(text, out, "shape=[{type = 'file', path = 'tube.wkt'}]", "time.end=0")
                .succeeded();
        Files.writeString(out.resolve("tube.wkt"), "POLYGON ((0 0, 1 0, 1 0.1, 0 0.11))");
        Invocation.of(text, out, "shape=[{type = 'file', path = 'tube.wkt'}]", "--resume")
                .assertRefused("shape.0.path was a file with the digest");
    }

    @Test
    void anyDamageToACheckpointIsRefusedByName() throws IOException {
        sod(out).succeeded();
        Path file = out.resolve("checkpoint.bin");
        byte[] good = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            int at = random.nextInt(trial < 20 ? 400 : good.length);
            byte[] bad = Arrays.copyOf(good, trial % 2 == 0 ? at : good.length);
            if (at < bad.length) {
                bad[at] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(file, bad);
            sod(out, "--resume").assertRefused(file + " cannot be used", "damaged");
        }
    }
}
