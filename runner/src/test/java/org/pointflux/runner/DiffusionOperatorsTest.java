package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffusionOperatorsTest {
    private static final String HEAT = """
            shape = [{ type = "rectangle", min = [0, 0], max = [1, 1] }]
            cloud = { across = 6 }
            equation = { type = "advection", velocity = [1, 0], diffusivity = 0.1 }
            scheme = { kernel = "scalar" }
            time = { end = 0.01 }
            initial = { u = "x" }
            boundary.default = { type = "outflow" }
            """;

    @TempDir
    Path folder;

    @Test
    void diffusionGetsCellsAtFirstOrderAndItsAbsenceDoesNot() throws IOException {
        assertThat(Invocation.of(HEAT, folder).succeeded().read("case.toml")).contains("\"voronoi\"");
        assertThat(Invocation.of(HEAT, folder, "equation.diffusivity=")
                        .succeeded()
                        .read("case.toml"))
                .contains("\"laplacian\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            operators.type = "laplacian" | Use operators.type = "voronoi".
            adjacency.type = "nearest"   | Remove [adjacency]
            norm.type = "uniform"        | Remove [norm]
            """)
    void thePapersOperatorsAreRefusedAtTheirLine(String line, String advice) throws IOException {
        Invocation.of(HEAT + line, folder).assertRefused("given.toml:8", "diffusion needs cells", advice);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theOperatorsAloneNeedNoSoundEquationButARunNamesItsFault() throws IOException {
        String broken = HEAT.replace("advection", "advecton");
        Path file = Files.writeString(folder.resolve("broken.toml"), broken);
        Invocation.of("operators", file, folder.resolve("operators")).succeeded();
        Invocation.of(broken, folder).assertRefused("given.toml:3", "Did you mean \"advection\"?");
    }
}
