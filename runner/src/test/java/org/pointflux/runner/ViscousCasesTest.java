package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a case file gives viscosity and diffusivity. */
class ViscousCasesTest {
    /** A uniform shear of 10 per second in air at sea level, whose viscosity is 1.7894e-5 Pa s. */
    private static final String AIR = """
            shape = [{ type = "rectangle", min = [0, 0], max = [1, 1] }]
            cloud = { across = 5 }
            equation = { type = "navier-stokes", gas-constant = 287.05, viscosity = "1.458e-6 * T^1.5 / (T + s)" }
            define = { s = 110.4 }
            flux = { type = "hllc" }
            time = { end = 0 }
            initial = { rho = 1, vx = "10 * y", p = "287.05 * 288.15" }
            boundary.left = { type = "periodic" }
            boundary.default = { type = "no-slip-wall", vx = "10 * y" }
            """;

    private static final String SHOCK = """
            shape = [{ type = "interval", min = [-0.5], max = [0.5] }]
            cloud = { across = 51 }
            equation = { type = "navier-stokes", viscosity = 0.1, prandtl = 0.75 }
            flux = { type = "hllc" }
            scheme = { order = 2 }
            time = { end = 0.05 }
            exact = { type = "becker", mach = 2, speed = -1 }
            boundary.default = { type = "state" }
            """;

    @TempDir
    Path folder;

    @Test
    void sutherlandsLawIsCompiledAndGivesTheStressOfAir() throws IOException {
        Invocation run = Invocation.of(AIR, folder).succeeded();
        assertThat(run.column("walls/bottom.csv", "shear_stress")[2]).isCloseTo(1.7894e-4, withinPercentage(0.01));
        assertThat(run.out() + run.err()).doesNotContain("cannot be compiled");
        assertThat(run.read("case.toml")).contains("viscosity = \"1.458e-6 * T^1.5 / (T + s)\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            define.T=300 | T is ambiguous
            define.s=x   | depends on place
            define.s=-300 | must be finite and not negative
            """)
    void aFaultThatADefinitionCausesNamesTheViscositysLine(String setting, String cause) throws IOException {
        Invocation.of(AIR, folder, setting).assertRefused("given.toml:3", cause);
    }

    @ParameterizedTest
    @CsvSource({"100 - s, it is -10.4", "s / 0, it is Infinity"})
    void aConstantThatIsNegativeOrNotFiniteIsRefusedAtItsLine(String constant, String value) throws IOException {
        Invocation.of(AIR.replace("1.458e-6 * T^1.5 / (T + s)", constant), folder)
                .assertRefused("given.toml:3", "viscosity must be", value);
    }

    /** Beside a slip wall, viscosity flattens the shear. The temperature hardly changes, so the last two rows agree. */
    @Test
    void aStudySweepsTheViscosityFromZeroToAnExpression() throws IOException {
        Path file = Files.writeString(folder.resolve("air.toml"), AIR);
        Invocation study = Invocation.of(
                        "study",
                        file,
                        folder.resolve("study"),
                        "boundary.default={ type = \"slip-wall\" }",
                        "scheme={ order = 2, kernel = \"scalar\" }",
                        "time.end=1e-3",
                        "--vary=equation.viscosity=0,2,pow(T / 288.15, 0.7) * 2")
                .succeeded();
        double[] loss = Arrays.stream(study.column("details.csv", "max.vx"))
                .map(v -> 10 - v)
                .toArray();
        assertThat(loss[1]).isGreaterThan(loss[0] + 0.05);
        assertThat(loss[2]).isCloseTo(loss[1], withinPercentage(0.1));
    }

    @Test
    void beckersShockIsMetAtSecondOrder() throws IOException {
        Invocation coarse = Invocation.of(SHOCK, folder).succeeded();
        assertThat(coarse.out() + coarse.err()).doesNotContain("cannot be compiled");
        double error = coarse.figure("error.l1");
        assertThat(Invocation.of(SHOCK, folder, "cloud.across=101").succeeded().figure("error.l1"))
                .isLessThan(error / 3);
    }
}
