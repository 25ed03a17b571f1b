package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/**
 * Plane Couette flow. The stress is mu U / H = 0.05 throughout, and friction makes the heat mu U^2 / H = 0.025 for each area
 * of wall. The dynamic pressure is 0.25.
 */
class WallFrictionTest {
    private static final String COUETTE = """
            shape = [{ type = "rectangle", min = [0, 0], max = [0.5, 1] }]
            cloud = { spacing = 0.1 }
            equation = { type = "navier-stokes", viscosity = 0.1 }
            flux = { type = "hllc" }
            scheme = { order = 2, kernel = "scalar" }
            time = { type = "newton", tolerance = 1e-5 }
            initial = { rho = 1, vx = "0.5 * y", p = 1 }
            boundary.left = { type = "periodic", with = "right" }
            boundary.bottom = { type = "no-slip-wall", temperature = 1 }
            boundary.top = { type = "no-slip-wall", temperature = 1, vx = 0.5 }
            output.reference = { rho = 2, speed = 0.5 }
            """;

    private static final String BRIEFLY = "time={ end = 0.2 }";

    @TempDir
    Path folder;

    @Test
    void twoCooledWallsFeelOppositeStressesAndShareTheHeat() throws IOException {
        Invocation run = Invocation.of(COUETTE, folder).succeeded();
        assertEverywhere(run, "bottom", "shear_stress", 0.05);
        assertEverywhere(run, "bottom", "cf", 0.2);
        assertEverywhere(run, "top", "cf", -0.2);
        assertEverywhere(run, "bottom", "heat_flux", 0.0125);
        assertEverywhere(run, "top", "heat_flux", 0.0125);
        assertThat(header(run, "top")).endsWith(",cp,cf,heat_flux,shear_stress");
        assertThat(folder.resolve("out/walls/top-friction.png")).isNotEmptyFile();
        assertThat(run.figure("coefficients.bottom.friction_drag")).isCloseTo(0.1, withinPercentage(1));
        assertThat(run.figure("coefficients.bottom.pressure_drag")).isCloseTo(0, within(1e-9));
        assertThat(run.out()).contains("pressure_drag", "friction_drag 0.");
    }

    @Test
    void aSlidingAdiabaticWallTakesNoHeatAndLeavesItAllToTheOther() throws IOException {
        Invocation run =
                Invocation.of(COUETTE, folder, "boundary.top.temperature=").succeeded();
        assertThat(run.column("walls/top.csv", "heat_flux")).containsOnly(0);
        assertEverywhere(run, "bottom", "heat_flux", 0.025);
    }

    @Test
    void theSignFollowsTheStreamOrElseTheLift() throws IOException {
        Invocation against = Invocation.of(COUETTE, folder, "time={ end = 0 }", "output.reference.angle=170");
        assertEverywhere(against.succeeded(), "bottom", "cf", -0.2);
        Invocation across = Invocation.of(COUETTE, folder, "time={ end = 0 }", "output.reference.angle=-90");
        assertEverywhere(across.succeeded(), "bottom", "cf", 0.2);
        across = Invocation.of(COUETTE, folder, "time={ end = 0 }", "output.reference.angle=90");
        assertEverywhere(across.succeeded(), "bottom", "cf", -0.2);
    }

    /** Between coaxial cylinders of radii 1 and 2, the stress is mu U / (r ln 2). */
    @Test
    void theStressInAnAnnulusFallsWithTheRadius() throws IOException {
        Invocation run = Invocation.of(
                        COUETTE,
                        folder,
                        "equation.axisymmetric=true",
                        "shape.0.min=[0, 1]",
                        "shape.0.max=[0.5, 2]",
                        "initial.vx=0.5 * (y - 1)",
                        "output.reference=")
                .succeeded();
        assertEverywhere(run, "bottom", "shear_stress", 0.05 / Math.log(2));
        assertEverywhere(run, "top", "shear_stress", -0.025 / Math.log(2));
        assertThat(header(run, "top")).endsWith(",p,heat_flux,shear_stress");
    }

    @Test
    void inThreeDimensionsTheStressIsAMagnitude() throws IOException {
        Invocation run = Invocation.of(
                        COUETTE,
                        folder,
                        "shape=[{ type = \"box\", min = [0, 0, 0], max = [1, 1, 1] }]",
                        "cloud.spacing=0.25",
                        "boundary.front={ type = \"periodic\", with = \"back\" }",
                        "boundary.top={ type = \"no-slip-wall\", vx = -0.3, vz = 0.4 }",
                        "initial={ rho = 1, p = 1, vx = \"-0.3 * y\", vz = \"0.4 * y\" }",
                        "time={ end = 0 }")
                .succeeded();
        assertEverywhere(run, "bottom", "cf", 0.2);
        assertEverywhere(run, "top", "cf", 0.2);
        assertThat(Files.readString(folder.resolve("out/walls/top.vtu"), StandardCharsets.ISO_8859_1))
                .contains("Name=\"cf\"");
    }

    @Test
    void aSlipWallGainsNoColumnAndKeepsThePlotOfItsName() throws IOException {
        Invocation run = Invocation.of(
                        COUETTE,
                        folder,
                        BRIEFLY,
                        "boundary.top=",
                        "boundary.bottom-friction={ type = \"slip-wall\", where = \"y > 0.99 && x > -1\" }",
                        "boundary.left=",
                        "boundary.default={ type = \"outflow\" }")
                .succeeded();
        assertThat(header(run, "bottom-friction")).endsWith(",p,cp");
        assertThat(folder.resolve("out/walls").toFile().list((any, name) -> name.endsWith(".png")))
                .hasSize(3);
    }

    @Test
    void aGasWithoutViscosityHasOnlyPressureDrag() throws IOException {
        Invocation run = Invocation.of(
                        COUETTE,
                        folder,
                        "time={ end = 0 }",
                        "equation={ type = \"euler\" }",
                        "initial.vx=0",
                        "boundary={ default = { type = \"slip-wall\" } }",
                        "output.reference.p=0.5",
                        "output.fields.cf=rho")
                .succeeded();
        assertThat(run.figure("coefficients.right.pressure_drag")).isCloseTo(2, within(1e-12));
        assertThat(run.figure("coefficients.right.friction_drag")).isZero();
        assertThat(run.out()).contains("drag").doesNotContain("_drag");
    }

    @Test
    void aStudysReportSplitsOnlyTheDragOfAWallWithFriction() throws IOException {
        Path file = Files.writeString(folder.resolve("couette.toml"), COUETTE);
        Invocation study = Invocation.of(
                        "study",
                        file,
                        folder.resolve("study"),
                        "time={ end = 0 }",
                        "boundary.top={ type = \"slip-wall\" }",
                        "--vary=equation.viscosity=0.1,0.2")
                .succeeded();
        assertThat(study.column("details.csv", "coefficients.bottom.friction_drag"))
                .containsExactly(new double[] {0.1, 0.2}, within(1e-3));
        assertThat(study.read("report.html")).contains("bottom.friction_drag").doesNotContain("top.pressure_drag");
    }

    @Test
    void ranksAndAResumedRunGiveThePlainRunsTable() throws IOException {
        Invocation plain = Invocation.of(COUETTE, folder, BRIEFLY, "initial.vx=0.5 * y + 0.1 * sin(4 * pi * x)")
                .succeeded();
        ThreadRanks.run(3, ranks -> wavy().ranks(ranks).runInto(folder.resolve("divided")));
        wavy().stopWhen(() -> true).runInto(folder.resolve("resumed"));
        wavy().resumeIn(folder.resolve("resumed"));
        // The second time, no step is left to take.
        wavy().resumeIn(folder.resolve("resumed"));
        for (String other : new String[] {"divided", "resumed"}) {
            for (String table : new String[] {"walls/top.csv", "walls/bottom.csv"}) {
                DividedRunTest.assertAgree(new Invocation(0, "", "", folder.resolve(other)), plain, table, 1e-10);
            }
        }
    }

    private CaseRun wavy() {
        return CaseRun.of(folder.resolve("given.toml"))
                .set("time", "{ end = 0.2 }")
                .set("initial.vx", "0.5 * y + 0.1 * sin(4 * pi * x)")
                .set("output.formats", "csv")
                .threads(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cf", "heat_flux", "shear_stress"})
    void aFieldWithTheNameOfAWallsColumnIsRefused(String name) throws IOException {
        Invocation.of(COUETTE + "output.fields." + name + " = \"rho\"", folder)
                .assertRefused("given.toml:12", "the name " + name + " belongs to");
    }

    private static String header(Invocation run, String wall) {
        return run.read("walls/" + wall + ".csv").lines().findFirst().orElseThrow();
    }

    private static void assertEverywhere(Invocation run, String wall, String column, double expected) {
        assertThat(Arrays.stream(run.column("walls/" + wall + ".csv", column)))
                .as(wall + ": " + column)
                .isNotEmpty()
                .allSatisfy(value -> assertThat(value).isCloseTo(expected, withinPercentage(1)));
    }
}
