package org.pointflux.runner.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.InputException;
import org.pointflux.api.SimulationException;
import org.pointflux.runner.Invocation;

class CaseRunTest {
    @TempDir
    Path out;

    private static CaseRun sod() {
        return CaseRun.of(Invocation.example("sod"))
                .set("cloud.across", 41)
                .set("output.formats", List.of("vtu", "csv"))
                .set("output.every", 0.1)
                .threads(1);
    }

    @Test
    void itWritesTheFilesAndReturnsTheFiguresOfTheCommand(@TempDir Path other) throws IOException {
        Result result = sod().runInto(out);
        Invocation command =
                Invocation.run("sod", other, "cloud.across=41", "output.formats=vtu,csv", "output.every=0.1");
        assertThat(result.isFinished()).isTrue();
        assertThat(result.solution().values("rho")).isEqualTo(command.column("final.csv", "rho"));
        assertThat(out.resolve("frames/solution-0002.vtu"))
                .hasSameBinaryContentAs(other.resolve("frames/solution-0002.vtu"));
        assertThat(List.of("steps", "time", "max.rho", "totals.final.0", "forces.left.0"))
                .allSatisfy(path -> assertThat(result.figure(path)).isEqualTo(command.figure(path)));
        assertThatThrownBy(() -> result.figure("step")).hasMessageContaining("Did you mean \"steps\"?");
    }

    @Test
    void aRunInMemoryAndAStoppedAndResumedOneHaveTheSameBits() throws IOException {
        List<Double> fractions = new ArrayList<>();
        Result stopped = sod().observer((progress, fraction) -> fractions.add(fraction))
                .stopWhen(() -> fractions.size() == 4)
                .runInto(out);
        assertThat(stopped.isFinished()).isFalse();
        assertThat(fractions).isSorted().last().isEqualTo(stopped.solution().time() / 0.2);
        assertThat(out.resolve("summary.json")).doesNotExist();
        assertThat(sod().resumeIn(out).solution().values())
                .isDeepEqualTo(sod().run().solution().values());
    }

    @Test
    void valuesOfAnyTypeAreOverrides() {
        Result result = sod().set("shape.0.max", new double[] {2, 0.5})
                .set("initial", Map.of("rho", "1 + x", "p", 2))
                .set("time.end", 0)
                .set("flux", "")
                .run();
        assertThat(result.figure("volume")).isCloseTo(1, within(1e-12));
        assertThat(new Sampler(result.domain(), result.solution())
                        .at(List.of(new double[] {0.77, 0.2}))
                        .values(result.solution(), "rho"))
                .containsExactly(new double[] {1.77}, within(1e-8));
    }

    @Test
    void faultsAreTheApisExceptionsWithTheirPlace() throws IOException {
        Path file = Files.writeString(
                out.resolve("tube.toml"),
                Files.readString(Invocation.example("sod")).replace("hllc", "hlc"));
        assertThatThrownBy(() -> CaseRun.of(file).run())
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.origin()).contains(file + ":17"))
                .hasMessageContaining("Did you mean \"hllc\"?");
        assertThatThrownBy(() -> sod().set("time.cfl", 2).run())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--set time.cfl: ");
        assertThatThrownBy(() -> sod().set("source.energy", -1e9).run()).isInstanceOf(SimulationException.class);
    }

    @Test
    void warningsAreKeptWhetherOrNotAnyoneListens() {
        CaseRun run = CaseRun.of(Invocation.example("wedge"))
                .set("cloud.spacing", 0.1)
                .set("time.max-steps", 3);
        Result result = run.run();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("stopped at time.max-steps"));
        assertThat(result.figure("converged")).isZero();
        List<String> heard = new ArrayList<>();
        run.messages(heard::add, note -> {}).run();
        assertThat(heard).isEqualTo(result.warnings());
    }
}
