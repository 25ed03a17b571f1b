package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** The viscous examples, against exact solutions and published results. docs/viscous.md has the sources. */
class ViscousFlowsTest {
    private static final String NO_FRAMES = "output.formats=csv";

    @TempDir
    Path folder;

    private static Invocation converged(Invocation run) {
        assertThat(run.summary("converged").getAsBoolean()).as(run.err()).isTrue();
        assertThat(run.figure("steps")).isLessThan(35);
        assertThat(run.err()).doesNotContain("warning", "cannot be compiled");
        return run;
    }

    /** Where a column rises through zero, in terms of another. */
    private static double[] upwardCrossings(double[] places, double[] values) {
        return IntStream.range(1, values.length)
                .filter(i -> values[i - 1] < 0 && values[i] >= 0)
                .mapToDouble(i -> places[i] - values[i] * (places[i] - places[i - 1]) / (values[i] - values[i - 1]))
                .toArray();
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"diffusion", "viscous-shock", "couette"})
    void theErrorIsOfSecondOrderOnScatteredPoints(String example) {
        double coarse =
                Invocation.run(example, folder, NO_FRAMES, "cloud.refine=-1").figure("error.l2");
        assertThat(Math.log(coarse / ShippedExamples.run(example).figure("error.l2")) / Math.log(2))
                .isGreaterThan(1.8);
    }

    @Tag("long")
    @Test
    void aFlatPlateHasBlasiussFriction() {
        assertBlasius(converged(ShippedExamples.run("flat-plate")), "plate", 1);
    }

    @Tag("long")
    @Test
    void itHasSoOnThePointsOfSu2sMesh() {
        Invocation run = Invocation.run(
                "flat-plate",
                folder,
                NO_FRAMES,
                "shape=",
                "cloud={type = 'file', path = '" + Invocation.data("mesh_flatplate_65x65.su2") + "'}",
                "equation.viscosity=1.4 * 0.2 * 0.3048 / 1.3e6",
                "boundary={wall.type = 'no-slip-wall', symmetry.type = 'slip-wall', outlet = {type = 'outlet', p = 1}, default.type = 'farfield'}");
        assertBlasius(converged(run), "wall", 0.3048);
    }

    private static void assertBlasius(Invocation run, String wall, double length) {
        double[] x = run.column("walls/" + wall + ".csv", "x");
        double[] cf = run.column("walls/" + wall + ".csv", "cf");
        assertThat(IntStream.range(0, x.length).filter(i -> Math.abs(x[i] / length - 0.5) <= 0.3))
                .hasSizeGreaterThan(10)
                .allSatisfy(i ->
                        assertThat(cf[i]).isCloseTo(0.664 / Math.sqrt(1.3e6 * x[i] / length), withinPercentage(3)));
    }

    @Tag("long")
    @Test
    void aCylinderHasTheDragThatSu2FindsOnTheSamePoints() {
        Invocation run = Invocation.run(
                "wake",
                folder,
                NO_FRAMES,
                "shape=",
                "cloud={type = 'file', path = '" + Invocation.data("mesh_cylinder_lam.su2") + "'}",
                "boundary={cylinder.type = 'no-slip-wall', farfield.type = 'farfield'}");
        assertThat(converged(run).figure("coefficients.cylinder.drag")).isCloseTo(1.604, withinPercentage(3));
    }

    /** Dennis and Chang find a drag of 1.522, of which 0.524 is friction. */
    @Tag("long")
    @Test
    void inAnOpenStreamItHasThePublishedDragAndWake() {
        Invocation run = converged(ShippedExamples.run("wake"));
        assertThat(run.figure("coefficients.cylinder.drag")).isBetween(1.48, 1.58);
        assertThat(run.figure("coefficients.cylinder.friction_drag")).isCloseTo(0.524, withinPercentage(3));
        double[] closures = upwardCrossings(run.column("lines/wake.csv", "x"), run.column("lines/wake.csv", "vx"));
        assertThat(closures[closures.length - 1] - 0.5).isBetween(2.15, 2.35);
    }

    /** With twice the example's spacing, and so looser bounds than its own 4% and 1.30 to 1.42. */
    @Tag("long")
    @Test
    void aCoarseCylinderShedsVorticesAtAboutThePublishedRate() {
        Invocation run = Invocation.run("shedding", folder, NO_FRAMES, "cloud.refine=-1", "time.end=180");
        double[] times = run.column("history.csv", "time");
        double[] starts = upwardCrossings(times, run.column("history.csv", "lift_cylinder"));
        double from = starts[starts.length - 3];
        double to = starts[starts.length - 1];
        double[] drag = run.column("history.csv", "drag_cylinder");
        assertThat(2 / (to - from) / 0.2).isCloseTo(0.165, withinPercentage(8));
        assertThat(IntStream.range(0, times.length)
                        .filter(i -> times[i] >= from && times[i] < to)
                        .mapToDouble(i -> drag[i])
                        .average()
                        .orElseThrow())
                .isBetween(1.25, 1.5);
        assertThat(run.figure("min.vorticity")).isCloseTo(-run.figure("max.vorticity"), withinPercentage(20));
    }

    @Tag("long")
    @Test
    void theDrivenCavityHasGhiasBackflow() {
        assertThat(converged(ShippedExamples.run("cavity")).least("lines/centre.csv", "vx") / 0.1)
                .isCloseTo(-0.327, withinPercentage(3));
    }

    @Tag("long")
    @Test
    void aSphereAsABodyOfRevolutionHasThePublishedDrag() {
        assertThat(converged(ShippedExamples.run("sphere")).figure("coefficients.sphere.drag"))
                .isCloseTo(1.09, withinPercentage(5));
    }

    @Tag("long")
    @Test
    void aCoarseSphereInThreeDimensionsHasNearlyThatDrag() {
        Invocation run = converged(Invocation.run("sphere-3d", folder, NO_FRAMES, "cloud.spacing=0.11 + 0.25 * d"));
        assertThat(run.figure("coefficients.sphere.drag")).isCloseTo(1.09, withinPercentage(8));
        assertThat(run.figure("coefficients.sphere.lift")).isCloseTo(0, within(0.02));
        assertThat(run.figure("max.vx")).isBetween(0.21, 0.24);
    }

    /** Air in SI units at a Rayleigh number of 1e4 and about Mach 1e-4. De Vahl Davis's Nusselt number is 2.243. */
    @Tag("long")
    @Test
    void aCavityHeatedFromTheSideConvectsThePublishedHeat() throws IOException {
        Invocation run = Invocation.of("""
                shape = [{ type = "rectangle", min = [0, 0], max = [0.02, 0.02] }]
                cloud = { spacing = 0.0008, layers = { boundary = ["left", "right"], first = 0.0002 } }
                flux.type = "roe"
                scheme = { order = 2, low-mach = true }
                time.type = "newton"
                initial = { rho = "101325 / 287.05 / 300", p = 101325 }
                boundary.default.type = "no-slip-wall"
                boundary.left = { type = "no-slip-wall", temperature = 306.63 }
                boundary.right = { type = "no-slip-wall", temperature = 293.37 }
                output.formats = []

                [equation]
                type = "navier-stokes"
                viscosity = "1.458e-6 * T^1.5 / (T + 110.4)"
                gas-constant = 287.05
                prandtl = 0.71
                gravity = [0, -9.81]
                """, folder);
        double conductivity = 1.846e-5 * 3.5 * 287.05 / 0.71;
        assertThat(converged(run)
                                .summary("boundary_flux.right")
                                .getAsJsonArray()
                                .get(3)
                                .getAsDouble()
                        / (conductivity * 13.26))
                .isCloseTo(2.243, withinPercentage(1.5));
    }

    /** Between a turning cylinder of radius 1 and a still one of radius 2, the speed is U (4 / r - r) / 3. */
    @Test
    void aSectorWithTurnedPeriodicSidesHasTheFlowBetweenTwoCylinders() throws IOException {
        String vertices = IntStream.rangeClosed(0, 41)
                .mapToObj(k -> k <= 20 ? new double[] {2, 0.025 * k} : new double[] {1, 0.025 * (41 - k)})
                .map(polar -> "[" + polar[0] * Math.cos(polar[1]) + ", " + polar[0] * Math.sin(polar[1]) + "]")
                .collect(Collectors.joining(", "));
        String names = "'outer', ".repeat(20) + "'end', " + "'inner', ".repeat(20) + "'start'";
        Invocation run = Invocation.of("""
                shape = [{ type = "polygon", vertices = [%s], names = [%s] }]
                cloud = { type = "scattered", spacing = 0.06 }
                equation = { type = "navier-stokes", viscosity = 0.01 }
                flux.type = "hllc"
                scheme = { order = 2, low-mach = true }
                time.type = "newton"
                define.turning = "0.05 * (4 / (x^2 + y^2) - 1) / 3"
                initial = { rho = 1, p = 1 }
                exact = { rho = 1, vx = "-turning * y", vy = "turning * x", p = 1 }
                boundary.start = { type = "periodic", with = "end" }
                boundary.inner = { type = "no-slip-wall", vx = "-0.05 * y", vy = "0.05 * x" }
                boundary.outer = { type = "no-slip-wall", temperature = 1 }
                output.formats = []
                """.formatted(vertices, names), folder);
        assertThat(converged(run).figure("error.by_variable.vy.linf")).isLessThan(0.01 * 0.05);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            viscous-shock | cloud.refine=-1 | error.l2                 | 1e-12
            couette       | time={end = 1}  | error.l2                 | 1e-12
            couette       | cloud.refine=0  | error.l2                 | 1e-7
            sphere        | cloud.refine=-1 | coefficients.sphere.drag | 1e-6
            """)
    void ranksAgreeWithThePlainRun(String example, String setting, String figure, double tolerance) {
        ThreadRanks.run(
                3,
                ranks -> CaseRun.of(Invocation.example(example))
                        .ranks(ranks)
                        .threads(1)
                        .set(setting.split("=", 2)[0], setting.split("=", 2)[1])
                        .runInto(folder.resolve("divided")));
        assertThat(new Invocation(0, "", "", folder.resolve("divided")).figure(figure))
                .isCloseTo(
                        Invocation.run(example, folder.resolve("plain"), setting)
                                .figure(figure),
                        within(tolerance));
    }
}
