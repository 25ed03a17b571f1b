package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes in three dimensions that touch or nearly touch, and meshes with boundary layers. */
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

    /** The volumes of the curved layers are those between the polyhedra through their innermost and outermost nodes. */
    @ParameterizedTest
    @CsvSource({
        "plate-layers.msh, 1, 450, 0.4",
        "plate-layers.msh, 2, 450, 0.4",
        "ball-layers.su2, 1, 870, 8.70341894627",
        "ball-layers.su2, 2, 870, 8.70341894627",
        "bowl-layers.msh, 2, 870, 3.25628046595"
    })
    void layersOfAspectRatioTenThousandKeepTheirPointsTheirVolumeAndAUniformFlow(
            String mesh, int order, int points, double volume) throws IOException {
        Invocation run = Invocation.of(
                        """
                        equation.type = "euler"
                        time.end = 2e-4
                        initial = { rho = 1, p = 1, vx = 0.5, vy = 0.2, vz = 0.1 }
                        boundary.default.type = "farfield"
                        """,
                        out,
                        "scheme.order=" + order,
                        "cloud={ type = 'file', path = '" + Invocation.ROOT.resolve("runner/src/test/solids/" + mesh)
                                + "' }")
                .succeeded();
        assertThat(run.figure("points")).isEqualTo(points);
        assertThat(run.figure("volume")).isCloseTo(volume, within(1e-9));
        assertThat(run.figure("max.p") - run.figure("min.p")).isLessThan(1e-9);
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
