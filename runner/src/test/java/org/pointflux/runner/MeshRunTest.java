package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on users' meshes: their groups, the walls inside them, and their boundary layers. */
class MeshRunTest {
    private static final String GAS = """
            equation.type = "euler"
            initial = { rho = 1, p = 1 }
            boundary.default.type = "slip-wall"
            time.end = 0.5
            """;

    @TempDir
    Path folder;

    private Invocation run(String mesh, String... settings) throws IOException {
        Path path = Invocation.ROOT.resolve("cloud-file/src/test/meshes").resolve(mesh);
        return Invocation.of(
                GAS,
                folder,
                Stream.concat(Stream.of("cloud={type = 'file', path = '" + path + "'}"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    @Test
    void aCurvesSecondGroupTakesACondition() throws IOException {
        Invocation run = run("two.msh", "boundary={all.type = 'state', wall.type = 'slip-wall'}", "initial.vx=0.5")
                .succeeded();
        assertThat(run.summary("forces").getAsJsonObject().keySet()).containsExactly("wall");
        assertThat(run.figure("min.vx")).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aPlateInsideTheMeshIsRefusedByNameUnlessTheCaseSaysWhatItIs() throws IOException {
        run("baffle.msh").assertRefused("\"plate\" lies inside the mesh");
        assertThat(run("baffle.msh", "cloud.ignore=plate").succeeded().figure("points"))
                .isEqualTo(57);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aWallInsideTheMeshHoldsThePressuresApart(int order) throws IOException {
        Invocation run = run(
                        "rooms.msh",
                        "scheme.order=" + order,
                        "initial.p=if(x < 1, 2, 1)",
                        "boundary.partition.type=slip-wall",
                        "boundary.fence.type=slip-wall")
                .succeeded();
        assertThat(run.largest("vx")).isLessThan(1e-12);
        assertThat(run.figure("forces.partition.0")).isCloseTo(1, within(1e-6));
    }

    @Test
    void aStretchedMeshRunsWithTheDefaults() {
        Invocation run = Invocation.of(
                        "operators", Invocation.ROOT.resolve("runner/src/test/faults/stretched.toml"), folder)
                .succeeded();
        assertThat(run.figure("points")).isEqualTo(126);
        assertThat(run.figure("volume")).isCloseTo(0.1, within(1e-12));
    }
}
