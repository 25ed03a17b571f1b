package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** Whole floods, against measurements and exact solutions. */
class FloodsTest {
    private static final String POND = """
            shape = [{ type = "rectangle", min = [0, 0], max = [100, 50] }]
            cloud.spacing = 10
            equation = { type = "shallow-water", manning = 0.03 }
            time.end = 20
            initial.h = 0
            boundary.default.type = "slip-wall"
            """;

    @TempDir
    Path folder;

    @Tag("long")
    @Test
    void monaisGaugesPeakAsMeasuredAndTheWaveRunsUpItsValley() throws IOException {
        Invocation run = besideItsData("monai");
        double[][] measured = {{5, 0.03694, 18.35}, {7, 0.03895, 17}, {9, 0.04535, 16.85}};
        for (double[] gauge : measured) {
            String peak = "peaks.gauge" + (int) gauge[0] + ".level.";
            assertThat(run.figure(peak + "value")).isCloseTo(gauge[1], withinPercentage(12));
            assertThat(run.figure(peak + "time")).isCloseTo(gauge[2], within(0.4));
        }
        assertThat(run.figure("max.runup")).isBetween(0.07, 0.11);
    }

    @Tag("long")
    @Test
    void merewethersFloodReachesTheFiveObservedLevels() throws IOException {
        Invocation run = besideItsData("merewether");
        Map.of(4, 23.01, 3, 23.14, 0, 19.98, 1, 18.38, 2, 23.36)
                .forEach((mark, level) ->
                        assertThat(run.figure("peaks." + mark + ".level.value")).isCloseTo(level, within(0.3)));
        assertThat(run.figure("balance")).isLessThan(1e-10);
        assertThat(run.figure("boundary_flux.open.0")).isCloseTo(19.7, withinPercentage(1));
    }

    /** The order is 1.7 to one decimal, and the exact speed is 0.7004. */
    @Tag("long")
    @Test
    void thackersBowlConvergesAndItsFilmsDoNotRunAway() {
        Invocation coarse = Invocation.run("thacker", folder, "cloud.across=51");
        Invocation fine = ShippedExamples.run("thacker");
        String error = "error.by_variable.h.l1";
        assertThat(coarse.figure(error) / fine.figure(error)).isGreaterThan(Math.pow(2, 1.65));
        assertThat(coarse.figure("max.fastest")).isBetween(0.7, 1.5 * 0.7004);
        assertThat(fine.figure("max.fastest")).isBetween(0.7, 1.5 * 0.7004);
    }

    /** By the trapezoid rule, the hydrograph brings 63,000 cubic metres in 600 s. */
    @Test
    void theTemplateRunsFromItsOwnFilesAndResumesAndDividesWithTheSameBits() {
        Invocation.execute(folder, "init", "flood", "--out", folder.toString()).succeeded();
        Path flood = folder.resolve("flood.toml");
        String[] coarse = {"cloud.spacing=20", "output.formats=csv", "time.end=600"};
        Invocation plain =
                Invocation.of("run", flood, folder.resolve("plain"), coarse).succeeded();
        assertThat(plain.summary("water_balance.in")
                        .getAsJsonObject()
                        .get("boundary.upstream")
                        .getAsDouble())
                .isCloseTo(63_000, withinPercentage(1e-10));

        Invocation.of("run", flood, folder.resolve("resumed"), coarse[0], coarse[1], "time.end=300")
                .succeeded();
        Invocation resumed = Invocation.of(
                        "run", flood, folder.resolve("resumed"), coarse[0], coarse[1], coarse[2], "--resume")
                .succeeded();
        assertThat(resumed.read("final.csv")).isEqualTo(plain.read("final.csv"));
        assertThat(resumed.summary("water_balance")).isEqualTo(plain.summary("water_balance"));

        ThreadRanks.run(3, ranks -> {
            CaseRun run = CaseRun.of(flood).ranks(ranks).threads(1);
            Stream.of(coarse).map(setting -> setting.split("=", 2)).forEach(pair -> run.set(pair[0], pair[1]));
            return run.runInto(folder.resolve("divided"));
        });
        DividedRunTest.assertSameResult(new Invocation(0, "", "", folder.resolve("divided")), plain, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"where = 'hypot(x - 33, y - 24) < 1'", "center = [33, 24]", "center = [0, 0], radius = 30"})
    void anInflowIsExactEvenIfItsRegionHoldsNoPoint(String region) throws IOException {
        Invocation run = Invocation.of(POND, folder, "inflow=[{ rate = 'if(t < 7, 3, 0)', " + region + " }]")
                .succeeded();
        assertThat(run.figure("water_balance.final")).isCloseTo(21, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            inflow=[{ rate = 1 }]                                 | either where or center
            inflow=[{ rate = 1, center = [500, 0] }]              | outside the domain
            inflow=[{ rate = 1, where = 'x > 500' }]              | holds nowhere
            inflow=[{ rate = 'x', where = 'x > 50' }]             | cannot depend on place
            inflow=[{ rate = 1, where = 'x > t' }]                | cannot depend on t
            boundary.left={ type = 'discharge', rate = '1 + y' }  | cannot depend on place
            boundary.left={ type = 'discharge', rate = -1 }       | not negative
            """)
    void aFlowThatCannotBeDeliveredIsRefused(String setting, String cause) throws IOException {
        Invocation.of(POND, folder, setting).assertRefused(cause);
    }

    /** Runs one of the cases that need other people's files, in a copy of their folder. */
    private Invocation besideItsData(String name) throws IOException {
        Path data = Invocation.data("").resolveSibling("flood").resolve(name);
        Path site = folder.resolve(name);
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = site.resolve(data.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        Path file = Files.copy(Invocation.example("floods/" + name), site.resolve("case.toml"));
        return Invocation.of("run", file, folder.resolve("out"), "output.formats=[]")
                .succeeded();
    }
}
