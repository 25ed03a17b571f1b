package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes in three dimensions that touch or nearly touch. */
class SolidsTest {
    @TempDir
    Path out;

    private Invocation run(String name, int order, String... settings) {
        return Invocation.of(
                        "run",
                        Invocation.ROOT.resolve("runner/src/test/faults/" + name + ".toml"),
                        out,
                        Stream.concat(Stream.of("output.formats=csv", "scheme.order=" + order), Stream.of(settings))
                                .toArray(String[]::new))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"1, lattice", "2, lattice", "1, scattered", "2, scattered"})
    void twoRoomsKeepTheirPressuresThoughTheWallIsATenthOfTheSpacing(int order, String cloud) {
        Invocation run = run("two-rooms", order, "cloud.type=" + cloud);
        double[] x = run.column("final.csv", "x");
        assertThat(run.column("final.csv", "p"))
                .containsExactly(Arrays.stream(x).map(at -> at < 0.505 ? 2 : 1).toArray(), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aBuildingStandsOnTheFloorAndTheAirPressesOnItsRoof(int order) {
        Invocation run = run("building", order);
        assertThat(run.figure("volume")).isCloseTo(3700, within(1e-6));
        assertThat(run.figure("forces.building.2")).isCloseTo(-101325 * 50, within(1e-3));
        assertThat(run.figure("forces.back.2")).isCloseTo(-101325 * 350, within(1e-3));
    }
}
